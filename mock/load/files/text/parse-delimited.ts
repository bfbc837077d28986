import { Pacer } from '../../pacer.ts';
import type { SourceColumn, SourceTable } from '../../source-table.ts';
import { checkTableSize } from '../check-table-size.ts';
import type { FileFormat, ReadSettings } from '../file-format.ts';
import { uniqueNames } from '../unique-names.ts';
import { RecordScanner, type CellSink } from './record-scanner.ts';
import { TextColumn } from './text-column.ts';

/**
 * Delimited text as a table. Inferred: values that a short row lacks are null, and those beyond
 * the last label are dropped.
 */
export async function parseDelimited(
  name: string,
  text: string,
  format: FileFormat,
  settings: ReadSettings,
): Promise<SourceTable> {
  const { pacer = new Pacer(), rowLimit = Infinity } = settings;
  const scanner = new RecordScanner(name, text, { ...format, verbatim: settings.verbatim });
  const labels = format.labels === 'none' ? undefined : (scanner.nextTexts() ?? []);
  const columns = labels?.map(() => new TextColumn()) ?? [];
  let rowCount = 0;
  const store: CellSink = (column, source, start, end) => {
    if (!labels && column === columns.length) columns.push(new TextColumn());
    columns[column]?.set(rowCount, source, start, end);
  };
  while (rowCount < rowLimit && scanner.next(store) > 0) {
    rowCount++;
    if (!pacer.tick()) continue;
    checkTableSize(name, rowCount, columns.length, text.length);
    await pacer.pause();
  }
  checkTableSize(name, rowCount, columns.length, text.length);

  const names = uniqueNames(labels ?? columns.map(() => ''), (column) => `@${column + 1}`);
  const finished: SourceColumn[] = [];
  for (const [at, column] of columns.entries())
    finished.push(await column.finish(names[at]!, rowCount, settings));
  return { rowCount, columns: finished };
}
