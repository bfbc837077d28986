import type { SourceTable } from '../../source-table.ts';
import { FileError } from '../file-error.ts';
import type { FileFormat, ReadSettings } from '../file-format.ts';
import { gridToTable, isEmptyCell } from './grid-to-table.ts';
import { readSheets, type Sheet } from './read-sheets.ts';

export async function readXlsx(
  name: string,
  bytes: Uint8Array,
  format: FileFormat,
  settings: ReadSettings,
): Promise<SourceTable> {
  const sheets = await readSheets(name, bytes, settings.pacer);
  const sheet = format.table === undefined ? sheets[0] : sheetNamed(sheets, format.table);
  if (!sheet) {
    const names = sheets.map((other) => `'${other.name}'`).join(', ');
    throw new FileError(name, `there is no sheet '${format.table ?? ''}'; the sheets are ${names}`);
  }
  // Inferred: the header counts from row 1, and empty rows matter only once the table has begun.
  const below = sheet.grid.slice(format.header?.size ?? 0);
  const first = below.findIndex((row) => !row.every(isEmptyCell));
  const rows = first < 0 ? [] : below.slice(first);
  return format.labels === 'none'
    ? gridToTable(name, undefined, rows, settings)
    : gridToTable(name, rows[0] ?? [], rows.slice(1), settings);
}

/** Scripts that were written for xls files say `Sheet1$`. */
const sheetNamed = (sheets: readonly Sheet[], wanted: string): Sheet | undefined =>
  sheets.find(({ name }) =>
    [name, `${name}$`].some((n) => n.toLowerCase() === wanted.toLowerCase()),
  );
