import type { FileDataFormat } from '../../../spec/generated/types.ts';
import type { Result } from '../../../spec/method-types.ts';
import { toText } from '../../expression/coerce.ts';
import type { Locale } from '../../expression/locale.ts';
import {
  decodeText,
  markedCodePage,
  unmarkedUtf16,
  validUtf8,
} from '../../load/files/decode-text.ts';
import type { FileFormat } from '../../load/files/file-format.ts';
import { fileType } from '../../load/files/file-type.ts';
import { findDelimiter } from '../../load/files/loose/find-delimiter.ts';
import { readQvdHeader } from '../../load/files/read-qvd-header.ts';
import { readTable } from '../../load/files/read-table.ts';
import { QVD, refuseForeign, sniffKind, ZIP } from '../../load/files/refuse-foreign.ts';
import type { Pacer } from '../../load/pacer.ts';
import type { SourceTable } from '../../load/source-table.ts';
import { apiType, delimiterInfo, fileFormat, formatSpec, UTF8 } from './data-format.ts';

/** Inferred: Qlik does not say how long a preview is. */
const PREVIEW_ROWS = 50;
/** The rows of a text file that tell its fields. */
const SAMPLE_ROWS = 10_000;
const WINDOWS_1252 = 1252;

/** A file as a data load editor looks into it. It is read just as a LOAD would read it. */
export class DataFile {
  readonly #url: string;
  readonly #bytes: Uint8Array;
  readonly #locale: Locale;
  readonly #pacer: Pacer;

  constructor(url: string, bytes: Uint8Array, locale: Locale, pacer: Pacer) {
    this.#pacer = pacer;
    this.#url = url;
    this.#bytes = bytes;
    this.#locale = locale;
  }

  guessFormat(): FileDataFormat {
    const [url, bytes] = [this.#url, this.#bytes];
    const kind = sniffKind(bytes);
    const type = kind === QVD ? 'qvd' : kind === ZIP ? 'ooxml' : fileType(url);
    const format: FileDataFormat = {
      qType: apiType(type),
      ...(type === 'ooxml' && { qLabel: 'embedded labels' }),
      qDelimiter: { qNumber: 0 },
      qCodePage: 0,
      qHeaderSize: 0,
      qRecordSize: 0,
      qTabSize: 0,
    };
    if (type !== 'txt') return format;
    refuseForeign(url, bytes, 'text');
    const qCodePage =
      markedCodePage(bytes) ??
      unmarkedUtf16(bytes) ??
      (validUtf8(bytes) === undefined ? WINDOWS_1252 : UTF8);
    // A file of one column has no delimiter to find.
    const delimiter = findDelimiter(url, decodeText(bytes, qCodePage, url)).replace('\0', '\t');
    const qDelimiter = delimiterInfo(delimiter);
    return { ...format, qLabel: 'embedded labels', qQuote: 'msq', qDelimiter, qCodePage };
  }

  /** A text file has one table, with no name. */
  async tableNames(given: FileDataFormat): Promise<string[]> {
    const format = fileFormat(given, '');
    if (format.type === 'qvd') return [readQvdHeader(this.#url, this.#bytes).tableName];
    if (format.type === 'ooxml') {
      const { readSheets } = await import('../../load/files/xlsx/read-sheets.ts');
      return (await readSheets(this.#url, this.#bytes, this.#pacer)).map(({ name }) => name);
    }
    await this.#read(format);
    return [''];
  }

  async fields(given: FileDataFormat, table: string): Promise<Result<'Doc.GetFileTableFields'>> {
    const format = fileFormat(given, table);
    const { columns } = await this.#read(format);
    return {
      qFields: columns.map(({ name }) => ({ qName: name })),
      qFormatSpec: formatSpec(format),
    };
  }

  /** The first record holds the field names. */
  async preview(given: FileDataFormat, table: string): Promise<Result<'Doc.GetFileTablePreview'>> {
    const format = fileFormat(given, table);
    const { columns, rowCount } = await this.#read(format);
    const records = Array.from({ length: Math.min(rowCount, PREVIEW_ROWS) }, (_, row) =>
      columns.map(({ values, rows }) => toText(values[rows[row]!] ?? '', this.#locale)),
    );
    return {
      qPreview: [columns.map(({ name }) => name), ...records].map((qValues) => ({ qValues })),
      qFormatSpec: formatSpec(format),
    };
  }

  #read(format: FileFormat): Promise<SourceTable> {
    const settings = { locale: this.#locale, pacer: this.#pacer, rowLimit: SAMPLE_ROWS };
    return readTable(this.#url, this.#bytes, format, settings);
  }
}
