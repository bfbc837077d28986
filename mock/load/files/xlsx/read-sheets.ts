import { strToU8, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { Pacer } from '../../pacer.ts';
import { checkTableSize } from '../check-table-size.ts';
import { FileError, reasonOf } from '../file-error.ts';
import { refuseForeign, sniffKind, ZIP } from '../refuse-foreign.ts';
import type { Grid } from './grid-to-table.ts';
import { type Piece, sharedStrings, sheetPieces, sheetXml } from './sheet-pieces.ts';
import { damagedWorkbook, unpackWorkbook, type WorkbookParts } from './unpack-workbook.ts';

const BYTES_PER_CELL = 12;

export interface Sheet {
  readonly name: string;
  readonly grid: Grid;
}

/**
 * The library gets each sheet in pieces. Given a whole one it takes no break, fills the rectangle up
 * to the farthest cell, and from about 150,000 rows on runs out of stack.
 */
export async function readSheets(
  name: string,
  bytes: Uint8Array,
  pacer = new Pacer(),
): Promise<Sheet[]> {
  refuseForeign(name, bytes, ZIP);
  if (!sniffKind(bytes)) throw new FileError(name, 'this is not an xlsx workbook');
  const parts = await unpackWorkbook(name, bytes, pacer);
  const shared = sharedStrings(parts.strings?.xml);
  const names = (await readPiece(name, parts)).map(({ sheet }) => sheet);
  const grids = names.map((): unknown[][] => []);
  for (const [path, xml] of parts.sheets) {
    for (const piece of blaming(name, sheetPieces(xml, shared))) {
      const { rowNumbers, width } = piece;
      checkTableSize(name, rowNumbers.length, width, bytes.length);
      await pacer.prepare(piece.sheet.length + rowNumbers.length * width * BYTES_PER_CELL);
      (await readPiece(name, parts, { path, ...piece })).forEach(({ data }, sheet) => {
        const grid = grids[sheet]!;
        data.forEach((row, at) => {
          while (grid.length < rowNumbers[at]! - 1) grid.push([]);
          grid.push(row.map(withWholeSeconds));
        });
      });
    }
  }
  for (const grid of grids) {
    const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
    checkTableSize(name, grid.length, width, bytes.length);
    for (const row of grid) {
      while (row.length < width) row.push(null);
      if (pacer.tick()) await pacer.pause();
    }
  }
  return names.map((sheet, at) => ({ name: sheet, grid: grids[at]! }));
}

/** Reads the workbook as if it had no rows but the piece's. */
async function readPiece(
  name: string,
  { frame, sheets, strings }: WorkbookParts,
  piece?: Piece & { readonly path: string },
): Promise<{ sheet: string; data: unknown[][] }[]> {
  const files = new Map(frame);
  for (const path of sheets.keys())
    files.set(path, strToU8(path === piece?.path ? piece.sheet : sheetXml('')));
  if (strings) files.set(strings.path, strToU8(piece?.strings ?? '<sst></sst>'));
  try {
    const zip = zipSync(Object.fromEntries(files), { level: 0 });
    return await readWorkbook(new Blob([new Uint8Array(zip)]), { trim: false });
  } catch (error) {
    const inSheet = (row: string): string => String(piece?.rowNumbers[Number(row) - 1] ?? row);
    throw damagedWorkbook(name, reasonOf(error).replace(/(?<=\brow )\d+/g, inSheet));
  }
}

function* blaming(name: string, pieces: Iterable<Piece>): Generator<Piece> {
  try {
    yield* pieces;
  } catch (error) {
    throw damagedWorkbook(name, error);
  }
}

/** The library rounds down, which can turn 10:30:00 into 10:29:59.999. */
const withWholeSeconds = (cell: unknown): unknown =>
  cell instanceof Date && cell.getUTCMilliseconds() === 999 ? new Date(cell.getTime() + 1) : cell;
