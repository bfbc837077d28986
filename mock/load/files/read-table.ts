import type { SourceTable } from '../source-table.ts';
import { FileError } from './file-error.ts';
import type { FileFormat, ReadSettings } from './file-format.ts';
import { fileType } from './file-type.ts';
import { dataText } from './text/data-text.ts';
import { parseDelimited } from './text/parse-delimited.ts';
import { parseFixed } from './text/parse-fixed.ts';

/** A file as a LOAD statement reads it. `name` gives the default type and appears in errors. */
export async function readTable(
  name: string,
  bytes: Uint8Array,
  format: FileFormat,
  settings: ReadSettings,
): Promise<SourceTable> {
  const type = format.type ?? fileType(name);
  if (type === 'txt' || type === 'fix') await settings.pacer?.prepare(bytes.length);
  switch (type) {
    case 'txt':
      return parseDelimited(name, dataText(name, bytes, format), format, settings);
    case 'fix':
      return parseFixed(name, dataText(name, bytes, format), format, settings);
    case 'qvd':
      return (await import('./qvd/read-qvd.ts')).readQvd(name, bytes, settings);
    case 'ooxml':
      return (await import('./xlsx/read-xlsx.ts')).readXlsx(name, bytes, format, settings);
    default:
      throw new FileError(
        name,
        `the file type ${type} is not supported; use txt, fix, qvd or ooxml`,
      );
  }
}
