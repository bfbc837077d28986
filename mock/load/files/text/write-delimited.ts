import { toText } from '../../../expression/coerce.ts';
import { Pacer } from '../../pacer.ts';
import type { SourceTable } from '../../source-table.ts';
import type { FileFormat, ReadSettings } from '../file-format.ts';
import { encodeFile } from './chunks.ts';

/** UTF-8 with a byte-order mark and CRLF, as an engine stores text. Null is an empty value. */
export async function writeDelimited(
  table: SourceTable,
  format: FileFormat,
  { locale, pacer = new Pacer() }: ReadSettings,
): Promise<Uint8Array> {
  const delimiter = format.delimiter === 'spaces' ? ' ' : format.delimiter || ',';
  const quote = (text: string): string =>
    text.includes(delimiter) || /["\r\n]|^[ ']| $/.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const columns: { rows: Int32Array; texts: string[] }[] = [];
  let size = 0;
  for (const { values, rows } of table.columns) {
    const texts: string[] = [];
    for (const value of values) {
      texts.push(quote(toText(value, locale)));
      if (pacer.tick()) await pacer.pause();
    }
    for (const index of rows) size += delimiter.length + (index < 0 ? 0 : texts[index]!.length);
    columns.push({ rows, texts });
    if (pacer.tick(rows.length / 16)) await pacer.pause();
  }
  await pacer.prepare(size);

  function* lines(): Generator<string> {
    const labels = table.columns.map(({ name }) => quote(name)).join(delimiter);
    yield format.labels === 'none' ? '\ufeff' : `\ufeff${labels}\r\n`;
    for (let row = 0; row < table.rowCount; row++) {
      // A reader would pass over an empty line.
      yield `${columns.map(({ texts, rows }) => texts[rows[row]!] ?? '').join(delimiter) || '""'}\r\n`;
    }
  }
  return encodeFile(lines(), String, pacer);
}
