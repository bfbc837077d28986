import { gather } from '../../../model/int-arrays.ts';
import type { SourceColumn } from '../../source-table.ts';
import type { Column } from '../data/table.ts';

/** A column's values at these rows; -1 gives null. */
export function pickColumn(
  { field, rows }: Column,
  picked: Int32Array,
  name = field.name,
): SourceColumn {
  return { name, values: field.symbols.values, rows: gather(rows, picked), format: field.format };
}
