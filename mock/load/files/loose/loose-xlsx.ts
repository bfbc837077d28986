import type { SourceTable } from '../../source-table.ts';
import { FileError } from '../file-error.ts';
import type { ReadSettings } from '../file-format.ts';
import { gridToTable, isEmptyCell } from '../xlsx/grid-to-table.ts';
import { readSheets } from '../xlsx/read-sheets.ts';
import { findHeader, SAMPLE_SIZE, STATE_THE_FORMAT } from './find-header.ts';
import { tidySheet } from './tidy-sheet.ts';

const sampleText = (cell: unknown): string =>
  String(cell instanceof Date ? cell.getTime() : (cell ?? '')).trim();

/** The one sheet that holds a table. Beside it, sheets of one column count as notes. */
export async function looseXlsx(
  name: string,
  bytes: Uint8Array,
  settings: ReadSettings,
): Promise<SourceTable> {
  const filled = (await readSheets(name, bytes)).filter(({ grid }) => grid.length > 0);
  const wide = filled.filter(({ grid }) => grid[0]!.length > 1);
  const sheets = wide.length > 0 ? wide : filled;
  if (sheets.length > 1) {
    const choices = sheets.map((sheet) => `'${sheet.name}'`).join(' or ');
    throw new FileError(name, `the table could be on sheet ${choices}; ${STATE_THE_FORMAT}`);
  }
  const rows = (sheets[0]?.grid ?? [])
    .map((cells, at) => ({ cells, line: at + 1 }))
    .filter(({ cells }) => !cells.every(isEmptyCell));
  const sample = rows
    .slice(0, SAMPLE_SIZE)
    .map(({ cells, line }) => ({ line, texts: cells.map(sampleText) }));
  const header = findHeader(name, sample);
  const [labels, ...body] = rows
    .filter(({ line }) => line >= header.line)
    .map(({ cells }) => cells);
  return tidySheet(name, await gridToTable(name, labels, body, settings), settings.locale);
}
