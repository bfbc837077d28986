import { rowsToTable, type Row } from '../../rows-to-table.ts';
import type { SourceTable } from '../../source-table.ts';
import { FileError, reasonOf } from '../file-error.ts';
import type { ReadSettings } from '../file-format.ts';
import { parseJson } from '../read-json.ts';
import { linesOf } from '../text/lines.ts';
import { withForeignDates } from './foreign-dates.ts';

/** An array of rows, an object with one such array, or one row a line. */
export async function looseJson(
  name: string,
  written: string,
  settings: ReadSettings,
): Promise<SourceTable> {
  const text = /\d{16}/.test(written) ? quoteLongIntegers(written) : written;
  const isLines = /\.(jsonl|ndjson)$/i.test(name) || /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(text);
  const rows = isLines ? await parseLines(name, text) : rowsIn(name, await parseJson(name, text));
  const { rowCount, columns } = toTable(name, rows, settings);
  return {
    rowCount,
    columns: columns.map((column) => withForeignDates(name, column, settings.locale)),
  };
}

function toTable(name: string, rows: unknown[], settings: ReadSettings): SourceTable {
  try {
    return rowsToTable(rows as Row[], settings);
  } catch (error) {
    throw new FileError(name, reasonOf(error));
  }
}

/** A double would round long ids and so merge them. */
const quoteLongIntegers = (json: string): string =>
  json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.e+-]*/gi, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );

async function parseLines(name: string, text: string): Promise<unknown[]> {
  const rows: unknown[] = [];
  let number = 0;
  for (const line of linesOf(text)) {
    number++;
    if (line.trim()) rows.push(await parseJson(name, line, number));
  }
  return rows;
}

function rowsIn(name: string, json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  const arrays = Object.entries(json ?? {}).filter(([, value]) => Array.isArray(value));
  if (arrays.length === 1) return arrays[0]![1] as unknown[];
  const found = arrays.map(([key]) => `'${key}'`).join(' or ');
  throw new FileError(name, found ? `the rows could be ${found}` : 'there is no array of rows');
}
