import type { SourceTable } from '../../source-table.ts';
import { FileError } from '../file-error.ts';
import type { ReadSettings } from '../file-format.ts';
import { lineAt } from '../text/lines.ts';
import { parseDelimited } from '../text/parse-delimited.ts';
import { RecordScanner, type CellSink, type Dialect } from '../text/record-scanner.ts';
import { findDelimiter, sampleRows } from './find-delimiter.ts';
import { extent, findHeader, type SampleRow } from './find-header.ts';
import { keepRows } from './keep-rows.ts';
import { tidySheet } from './tidy-sheet.ts';

/** Excel's way to state the separator. */
const SEPARATOR_LINE = /^"?sep=([^\r\n])"?[ ,;\t]*(?:[\r\n]|$)/i;

export async function looseDelimited(
  name: string,
  text: string,
  settings: ReadSettings,
): Promise<SourceTable> {
  const stated = SEPARATOR_LINE.exec(text)?.[1];
  const delimiter = stated ?? findDelimiter(name, text);
  const header = findHeader(name, [...sampleRows(name, text, delimiter, stated ? 1 : 0)]);
  const dialect: Dialect = {
    delimiter,
    quoting: 'msq',
    header: { size: header.line - 1, unit: 'lines' },
  };
  const rows = filledRows(name, text, dialect, header);
  const whole = keepRows(await parseDelimited(name, text, dialect, settings), rows);

  const columns = whole.columns.filter(
    ({ values }, at) => header.texts[at] || values.some((value) => value !== ''),
  );
  return tidySheet(name, { ...whole, columns }, settings.locale, delimiter);
}

/** Which records below the header hold anything. Each of those must fit the header. */
function filledRows(name: string, text: string, dialect: Dialect, header: SampleRow): number[] {
  const scanner = new RecordScanner(name, text, dialect);
  const width = extent(header);
  const rows: number[] = [];
  let lastFilled: number;
  const note: CellSink = (column, _, start, end) => {
    if (end > start) lastFilled = column + 1;
  };
  scanner.next(note);
  for (let row = 0; ; row++) {
    lastFilled = 0;
    const count = scanner.next(note);
    if (count === 0) return rows;
    if (lastFilled === 0) continue;
    if (count < width || lastFilled > header.texts.length) {
      const line = lineAt(text, scanner.recordStart);
      const cause =
        count > width
          ? 'a value that holds the separator needs quotes'
          : scanner.next(note) > 0
            ? 'a value is missing or a row is broken in two'
            : 'the file is cut short or ends in a note';
      throw new FileError(
        name,
        `the header has ${width} columns, but this row ${count}: ${cause}`,
        line,
      );
    }
    rows.push(row);
  }
}
