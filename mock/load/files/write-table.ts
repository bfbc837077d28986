import type { SourceTable } from '../source-table.ts';
import { FileError } from './file-error.ts';
import type { FileFormat, ReadSettings } from './file-format.ts';
import { writeDelimited } from './text/write-delimited.ts';

export interface WriteSettings extends ReadSettings {
  /** For a QVD's header: milliseconds since 1970. */
  readonly createdAt?: number;
}

/**
 * A file as STORE writes it: a QVD unless the format says otherwise, whatever the name.
 * `format.table` is the table's name in a QVD's header.
 */
export async function writeTable(
  name: string,
  table: SourceTable,
  format: FileFormat,
  settings: WriteSettings,
): Promise<Uint8Array> {
  const { type = 'qvd' } = format;
  if (type === 'txt' || type === 'csv') return writeDelimited(table, format, settings);
  if (type !== 'qvd')
    throw new FileError(name, `cannot store the file type ${type}; use qvd or txt`);
  const tableName = format.table ?? name.replace(/^.*[/\\]|\.[^.]*$/g, '');
  const { writeQvd } = await import('./qvd/write-qvd.ts');
  return writeQvd(name, table, tableName, settings);
}
