import type { FormatType, NumberFormat } from '../../model/value.ts';
import { FileError } from './file-error.ts';
import { childNamed, childrenNamed, parseXml, type XmlElement } from './qvd/parse-xml.ts';
import { QVD_FORMAT_TYPES } from './qvd/format-types.ts';
import { QVD, refuseForeign, sniffKind } from './refuse-foreign.ts';

export interface QvdField {
  readonly name: string;
  readonly tags: readonly string[];
  readonly comment?: string;
  readonly format?: NumberFormat;
  readonly symbolCount: number;
  /** Where the symbols lie in the file. */
  readonly start: number;
  readonly length: number;
  /** Where a record holds the symbol's index, less `bias`. */
  readonly bitOffset: number;
  readonly bitWidth: number;
  readonly bias: number;
}

export interface QvdHeader {
  readonly tableName: string;
  readonly comment?: string;
  /** Milliseconds since 1970. */
  readonly createdAt?: number;
  readonly fields: readonly QvdField[];
  readonly rowCount: number;
  /** Where the records lie in the file. */
  readonly start: number;
  readonly recordSize: number;
}

/** Enough for 10,000 fields. The parsed XML takes up to 40 times as much. */
const MAX_HEADER_BYTES = 8 * 2 ** 20;

const textOf = (parent: XmlElement | undefined, name: string): string =>
  childNamed(parent, name)?.text ?? '';

export function readQvdHeader(name: string, bytes: Uint8Array): QvdHeader {
  refuseForeign(name, bytes, QVD);
  if (!sniffKind(bytes)) throw new FileError(name, 'this is not a QVD file: it has no QVD header');
  const dataStart = bytes.indexOf(0) + 1;
  if (dataStart === 0) throw new FileError(name, 'the file is cut short inside its header');
  if (dataStart > MAX_HEADER_BYTES) {
    throw new FileError(
      name,
      `the file is damaged: its header has more than ${MAX_HEADER_BYTES} bytes`,
    );
  }
  const root = parseXml(name, new TextDecoder().decode(bytes.subarray(0, dataStart - 1)));
  for (const feature of ['Compression', 'EncryptionInfo']) {
    if (textOf(root, feature).trim()) {
      throw new FileError(name, `a QVD with ${feature} in its header is not supported`);
    }
  }

  const integer = (parent: XmlElement, key: string, pattern = /^\d{1,15}$/): number => {
    const text = textOf(parent, key).trim();
    if (pattern.test(text)) return Number(text);
    throw new FileError(name, `the file is damaged: ${key} in its header is '${text}'`);
  };
  const createdAt = Date.parse(`${textOf(root, 'CreateUtcTime').replace(' ', 'T')}Z`);
  return {
    tableName: textOf(root, 'TableName'),
    comment: textOf(root, 'Comment') || undefined,
    createdAt: Number.isNaN(createdAt) ? undefined : createdAt,
    rowCount: integer(root, 'NoOfRecords'),
    start: dataStart + integer(root, 'Offset'),
    recordSize: integer(root, 'RecordByteSize'),
    fields: childrenNamed(childNamed(root, 'Fields'), 'QvdFieldHeader').map((field) => ({
      name: textOf(field, 'FieldName'),
      tags: childrenNamed(childNamed(field, 'Tags'), 'String').map((tag) => tag.text),
      comment: textOf(field, 'Comment') || undefined,
      format: numberFormat(childNamed(field, 'NumberFormat')),
      symbolCount: integer(field, 'NoOfSymbols'),
      start: dataStart + integer(field, 'Offset'),
      length: integer(field, 'Length'),
      bitOffset: integer(field, 'BitOffset'),
      bitWidth: integer(field, 'BitWidth'),
      bias: integer(field, 'Bias', /^-?\d{1,9}$/),
    })),
  };
}

function numberFormat(element: XmlElement | undefined): NumberFormat | undefined {
  const types = Object.keys(QVD_FORMAT_TYPES) as FormatType[];
  const qType = types.find((type) => QVD_FORMAT_TYPES[type] === textOf(element, 'Type'));
  if (!qType || qType === 'U') return undefined;
  const [qFmt, qDec, qThou] = ['Fmt', 'Dec', 'Thou'].map((key) => textOf(element, key));
  return {
    qType,
    qnDec: Number(textOf(element, 'nDec')) || 0,
    qUseThou: Number(textOf(element, 'UseThou')) || 0,
    ...(qFmt && { qFmt }),
    ...(qDec && { qDec }),
    ...(qThou && { qThou }),
  };
}
