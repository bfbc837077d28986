import type { AssociationScore, FieldScores } from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import { checkReplyCells } from '../../layout/pages.ts';
import type { Field } from '../../model/field.ts';
import type { Table } from '../../model/table.ts';
import { type ColumnCounts, columnCounts, share } from './column-counts.ts';
import { fieldsShown } from './table-view.ts';

interface Column extends ColumnCounts {
  readonly table: Table;
  readonly field: Field;
}

/** How well each field of one table would link to each field of the other. */
export function associationScores(doc: Workspace, one: Table, other: Table): AssociationScore[] {
  const columnsOf = (table: Table): Column[] =>
    fieldsShown(doc.model, table, false).map((field) => ({
      table,
      field,
      ...columnCounts(table, field),
    }));
  const [firsts, seconds] = [columnsOf(one), columnsOf(other)];
  checkReplyCells(doc, firsts.length * seconds.length);
  return firsts.flatMap((first) =>
    seconds.map((second) => {
      doc.services.deadline.check();
      return {
        qFieldPairName: `${first.field.name}/${second.field.name}`,
        qScoreSummary: summary(first, second),
        qField1Scores: scores(first, second),
        qField2Scores: scores(second, first),
      };
    }),
  );
}

/** The sum of -1, -2, -4, -8 and -16 for those of these that hold. */
function summary(first: Column, second: Column): number {
  const flaws = [
    first.field.isNumeric !== second.field.isNumeric,
    first.table.rowCount === 0,
    first.distinct === 0,
    second.table.rowCount === 0,
    second.distinct === 0,
  ];
  return flaws.reduce((sum, holds, bit) => (holds ? sum - 2 ** bit : sum), 0);
}

function scores(
  { table, field, frequencies, nonNulls, distinct }: Column,
  other: Column,
): FieldScores {
  let [values, rows] = [0, 0];
  frequencies.forEach((frequency, element) => {
    if (!frequency || !other.frequencies[other.field.symbols.indexOf(field.symbols.at(element))])
      return;
    values++;
    rows += frequency;
  });
  return {
    qFieldName: field.name,
    qCardinalRatio: share(distinct, table.rowCount),
    qSymbolScore: share(values, distinct),
    qRowScore: share(rows, nonNulls),
  };
}
