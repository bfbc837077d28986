import { toText } from '../../../expression/coerce.ts';
import type { SourceColumn, SourceTable } from '../../source-table.ts';
import { CellColumn } from '../cell-column.ts';
import { FileError } from '../file-error.ts';
import type { ReadSettings } from '../file-format.ts';
import { uniqueNames } from '../unique-names.ts';

/** A sheet's cells from A1 on, in rows of equal length. An empty cell is null. */
export type Grid = readonly (readonly unknown[])[];

/** On the heap, where no value comes twice. */
const BYTES_PER_CELL = 100;

export const isEmptyCell = (cell: unknown): boolean => String(cell ?? '').trim() === '';

function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/**
 * Without labels the fields are A, B and so on; a column whose label is empty is F and its number.
 * Inferred: such a column is left out if it has no values either.
 */
export async function gridToTable(
  name: string,
  labels: Grid[number] | undefined,
  rows: Grid,
  settings: ReadSettings,
): Promise<SourceTable> {
  const read = (cells: readonly unknown[], column: number, how: ReadSettings): CellColumn => {
    const gathered = new CellColumn(cells.length, how);
    if (cells.every((cell, row) => gathered.set(row, cell))) return gathered;
    throw new FileError(name, `column ${columnLetters(column)} holds a value that is out of range`);
  };
  const { locale } = settings;
  const labelText = (label: unknown, column: number): string =>
    toText(read([label], column, { locale }).finish('').values[0] ?? '', locale);
  const names = labels
    ? uniqueNames(labels.map(labelText), (column) => `F${column + 1}`)
    : (rows[0] ?? []).map((_, column) => columnLetters(column));

  const columns: SourceColumn[] = [];
  for (const [column, field] of names.entries()) {
    await settings.pacer?.prepare(rows.length * BYTES_PER_CELL);
    const cells = rows.map((row) => row[column]);
    if (labels && isEmptyCell(labels[column]) && cells.every(isEmptyCell)) continue;
    columns.push(read(cells, column, settings).finish(field));
  }
  return { rowCount: rows.length, columns };
}
