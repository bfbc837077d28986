import readWorkbook from 'read-excel-file/universal';
import { Pacer } from '../../pacer.ts';
import { FileError } from '../file-error.ts';
import { refuseForeign, sniffKind, ZIP } from '../refuse-foreign.ts';
import { checkWorkbookSize, damagedWorkbook } from './check-workbook-size.ts';
import type { Grid } from './grid-to-table.ts';

export interface Sheet {
  readonly name: string;
  readonly grid: Grid;
}

export async function readSheets(
  name: string,
  bytes: Uint8Array,
  pacer = new Pacer(),
): Promise<Sheet[]> {
  refuseForeign(name, bytes, ZIP);
  if (!sniffKind(bytes)) throw new FileError(name, 'this is not an xlsx workbook');
  await checkWorkbookSize(name, bytes, pacer);
  try {
    const sheets = await readWorkbook(new Blob([new Uint8Array(bytes)]), { trim: false });
    for (const { data } of sheets) {
      for (const row of data as unknown[][])
        row.forEach((cell, at) => (row[at] = withWholeSeconds(cell)));
    }
    return sheets.map(({ sheet, data }) => ({ name: sheet, grid: data }));
  } catch (error) {
    throw damagedWorkbook(name, error);
  }
}

/** The library rounds down, which can turn 10:30:00 into 10:29:59.999. */
const withWholeSeconds = (cell: unknown): unknown =>
  cell instanceof Date && cell.getUTCMilliseconds() === 999 ? new Date(cell.getTime() + 1) : cell;
