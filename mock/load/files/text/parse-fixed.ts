import type { SourceColumn, SourceTable } from '../../source-table.ts';
import { checkTableSize } from '../check-table-size.ts';
import { FileError } from '../file-error.ts';
import type { FileFormat, ReadSettings } from '../file-format.ts';
import { afterLines, linesOf, stripBlanks } from './lines.ts';
import { TextColumn } from './text-column.ts';

const MAX_TAB_SIZE = 256;

/** Fixed-width text has no fields of its own: its columns are the positions that the LOAD names. */
export async function parseFixed(
  name: string,
  text: string,
  format: FileFormat,
  settings: ReadSettings,
): Promise<SourceTable> {
  if (!format.positions?.length) {
    throw new FileError(name, 'the file type fix needs fields given by position, such as @1:10');
  }
  const columns = [...new Set(format.positions)].map((position) => {
    const [, from, to] = /^@([1-9]\d*):(\d+|n)T?$/i.exec(position) ?? [];
    if (!from) {
      throw new FileError(
        name,
        `${position} is not supported; use text positions like @1:10 or @11:n`,
      );
    }
    const end = Number.isNaN(Number(to)) ? undefined : Number(to);
    return { position, start: Number(from) - 1, end, column: new TextColumn() };
  });
  const { pacer, rowLimit = Infinity } = settings;
  const records = recordsOf(text, format);
  if (format.labels !== 'none') records.next();
  let rowCount = 0;
  for (const record of records) {
    if (rowCount >= rowLimit) break;
    for (const { start, end, column } of columns) {
      const padded = record.slice(start, end);
      const value = settings.verbatim ? padded : stripBlanks(padded);
      column.set(rowCount, value, 0, value.length);
    }
    checkTableSize(name, ++rowCount, columns.length, text.length);
    if (pacer?.tick()) await pacer.pause();
  }
  const finished: SourceColumn[] = [];
  for (const { position, column } of columns)
    finished.push(await column.finish(position, rowCount, settings));
  return { rowCount, columns: finished };
}

/** Inferred: the lines of one record are joined with nothing between, and a byte is a character. */
function* recordsOf(
  text: string,
  { header, record, comment, tabSize }: FileFormat,
): Generator<string> {
  const body = afterLines(text, header?.unit === 'lines' ? header.size : 0);
  const size = Math.max(record?.size ?? 1, 1);
  if (record?.unit === 'bytes') {
    for (let at = 0; at < body.length; at += size) yield body.slice(at, at + size);
    return;
  }
  let [joined, count] = ['', 0];
  for (const line of linesOf(body)) {
    if ((size === 1 && line === '') || (comment && line.startsWith(comment))) continue;
    if (line) joined += tabSize ? expandTabs(line, Math.min(tabSize, MAX_TAB_SIZE)) : line;
    if (++count < size) continue;
    yield joined;
    [joined, count] = ['', 0];
  }
  if (count > 0) yield joined;
}

const expandTabs = (line: string, size: number): string =>
  line.split('\t').reduce((done, part) => done + ' '.repeat(size - (done.length % size)) + part);
