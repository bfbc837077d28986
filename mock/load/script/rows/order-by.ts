import { collatorFor } from '../../../expression/collator-for.ts';
import { bucketsOf, gather, sequence } from '../../../model/int-arrays.ts';
import { numberPart } from '../../../model/value.ts';
import type { SourceColumn, SourceTable } from '../../source-table.ts';
import type { Reload } from '../reload.ts';
import { fail } from '../script-error.ts';
import type { SortKey } from '../syntax/load-ast.ts';
import { sortInSteps } from './sort-in-steps.ts';

/** Numbers come before text, and (inferred) nulls after it. Ties keep their order. */
export async function orderBy(
  table: SourceTable,
  keys: readonly SortKey[],
  reload: Reload,
): Promise<SourceTable> {
  const { budget } = reload;
  let order = sequence(table.rowCount);
  for (const { field, descending } of keys.toReversed()) {
    const column =
      table.columns.find(({ name }) => name === field) ??
      table.columns[Number(field) - 1] ??
      fail('field', `Field '${field}' not found for ORDER BY`);
    const ranks = await ranksOf(column, reload);
    const last = ranks.length;
    const rowRanks = gather(column.rows, order).map((index) => {
      const rank = index < 0 ? last : ranks[index]!;
      return descending ? last - rank : rank;
    });
    order = gather(order, bucketsOf(rowRanks, last + 1).positions);
    await budget.spend(table.rowCount);
  }
  const columns: SourceColumn[] = [];
  for (const column of table.columns) {
    columns.push({ ...column, rows: gather(column.rows, order) });
    await budget.spend(table.rowCount / 16);
  }
  return { ...table, columns };
}

async function ranksOf(
  { values }: SourceColumn,
  { environment, budget }: Reload,
): Promise<Int32Array> {
  const collator = collatorFor(environment.locale.collation);
  const compare = (first: number, second: number): number => {
    const a = values[first]!;
    const b = values[second]!;
    if (typeof a === 'string') return typeof b === 'string' ? collator.compare(a, b) : 1;
    return typeof b === 'string' ? -1 : numberPart(a) - numberPart(b);
  };
  const sorted = await sortInSteps(sequence(values.length), compare, budget.pacer);
  const ranks = new Int32Array(values.length);
  sorted.forEach((index, rank) => (ranks[index] = rank));
  return ranks;
}
