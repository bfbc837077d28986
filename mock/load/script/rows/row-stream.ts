import type { Evaluator } from '../../../expression/functions/function-table.ts';
import type { SourceColumn, SourceTable } from '../../source-table.ts';

export interface StreamColumn {
  readonly name: string;
  /** The value in the current row. */
  readonly read: Evaluator;
  /** Present while the column is a source's own, so that it can be stored by its dictionary. */
  readonly origin?: { readonly column: SourceColumn; readonly cursor: { row: number } };
}

/**
 * Rows, one at a time. A step does a bounded piece of work, which may give no row, so that the
 * reader can pause. A step that throws Pending can be taken again.
 */
export interface RowStream {
  readonly columns: readonly StreamColumn[];
  /** The least number of rows that it is certain to give. */
  readonly leastRows: number;
  step(): 'row' | 'none' | 'end';
}

export function streamOf({ rowCount, columns }: SourceTable): RowStream {
  const cursor = { row: -1 };
  return {
    columns: columns.map((column) => {
      const { name, values, rows } = column;
      const read: Evaluator = () => {
        const index = rows[cursor.row]!;
        return index < 0 ? null : values[index]!;
      };
      return { name, read, origin: { column, cursor } };
    }),
    leastRows: rowCount,
    step: () => (++cursor.row < rowCount ? 'row' : 'end'),
  };
}
