import { CellColumn } from '../../files/cell-column.ts';
import type { FileFormat, ReadSettings } from '../../files/file-format.ts';
import { afterLines } from '../../files/text/lines.ts';
import { uniqueNames } from '../../files/unique-names.ts';
import type { SourceColumn, SourceTable } from '../../source-table.ts';
import type { Budget } from '../budget.ts';
import type { Reload } from '../reload.ts';
import { fail } from '../script-error.ts';

/** Unlike a file's, inline values may be in single quotes, and a missing one is empty, not null. */
export async function parseInline(
  text: string,
  format: FileFormat,
  settings: ReadSettings,
  reload: Reload,
): Promise<SourceTable> {
  if ((format.type ?? 'txt') !== 'txt' || format.delimiter === '') {
    fail(
      'unsupported',
      `Inline data is supported as delimited text only, not as ${format.type ?? 'text without a delimiter'}`,
    );
  }
  const { environment, budget } = reload;
  const { pacer } = budget;
  const records: string[][] = [];
  for (const record of splitRecords(
    withoutHeader(text, format),
    format,
    settings.verbatim,
    budget,
  )) {
    reload.checkRoom(records.push(record) - 1, records[0]!.length);
    if (pacer.tick(record.length)) await pacer.pause();
  }
  const width = records[0]?.length ?? 0;
  const labels =
    format.labels === 'none'
      ? Array<string>(width).fill('')
      : records.shift()?.map((cell) => cell.trim());
  const long = records.find((record) => record.slice(width).some(Boolean));
  if (long) {
    const values = long.join(', ');
    environment.warn(
      `An INLINE row has more values than its ${width} field(s), so the rest is dropped: ${values}`,
    );
  }
  const columns: SourceColumn[] = [];
  for (const [at, name] of uniqueNames(labels ?? [], (column) => `@${column + 1}`).entries()) {
    const column = new CellColumn(records.length, { ...settings, verbatim: true });
    for (const [row, record] of records.entries()) {
      column.set(row, record[at] ?? '');
      if (pacer.tick()) await pacer.pause();
    }
    columns.push(column.finish(name));
  }
  return { rowCount: records.length, columns };
}

function withoutHeader(text: string, { header }: FileFormat): string {
  const lines = text.replace(/\r\n?/g, '\n').replace(/^[ \t]*\n/, '');
  if (header?.unit === 'lines') return afterLines(lines, header.size);
  return lines.slice(header?.size);
}

function* splitRecords(
  text: string,
  format: FileFormat,
  verbatim: boolean | undefined,
  budget: Budget,
): Generator<string[]> {
  const { delimiter = ',', comment } = format;
  const escaped = delimiter.replace(/[^\w\s]/g, '\\$&');
  const separator = delimiter === 'spaces' ? '[ \\t]+' : escaped;
  const blank = delimiter === 'spaces' ? '' : `(?:(?!${separator})[ \\t])*`;
  const breaks = format.quoting === 'msq' ? '' : '\\n';
  const inQuotes = (quote: string): string =>
    `${quote}(?:[^${quote}${breaks}]|${quote}${quote})*${quote}`;
  // Quotes count only where they enclose the whole value, so `'s-Hertogenbosch` stays as it is.
  const quoted = new RegExp(
    `${blank}(${inQuotes('"')}|${inQuotes("'")})${blank}(?=${separator}|\\n|$)`,
    'y',
  );
  const boundary = new RegExp(`${separator}|\\n|$`, 'g');
  const source =
    delimiter === 'spaces'
      ? text
          .split('\n')
          .map((line) => line.trim())
          .join('\n')
      : text;

  let record: string[] = [];
  let startsQuoted = false;
  for (let at = 0, done = false; !done; at = boundary.lastIndex) {
    quoted.lastIndex = at;
    const inner = format.quoting === 'none' ? undefined : quoted.exec(source)?.[1];
    boundary.lastIndex = inner ? quoted.lastIndex : at;
    const { 0: ending, index } = boundary.exec(source)!;
    const bare = source.slice(at, index);
    const unquoted = inner?.slice(1, -1).replaceAll(inner[0]!.repeat(2), inner[0]!);
    if (record.length === 0) startsQuoted = !!inner;
    budget.check('fields', record.push(unquoted ?? (verbatim ? bare : bare.trim())));
    done = ending === '';
    if (ending !== '\n' && !done) continue;
    const [head] = record as [string];
    const skipped = (record.length === 1 && !head.trim()) || (comment && head.startsWith(comment));
    if (startsQuoted || !skipped) yield record;
    record = [];
  }
}
