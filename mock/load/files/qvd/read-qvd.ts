import { Pacer } from '../../pacer.ts';
import type { SourceColumn, SourceTable } from '../../source-table.ts';
import { checkTableSize } from '../check-table-size.ts';
import { FileError } from '../file-error.ts';
import type { ReadSettings } from '../file-format.ts';
import { formatted } from '../formatted.ts';
import { readQvdHeader, type QvdField, type QvdHeader } from '../read-qvd-header.ts';
import { decodeSymbols } from './symbols.ts';

/** On the heap, for a short text. */
const BYTES_PER_SYMBOL = 40;

export async function readQvd(
  name: string,
  bytes: Uint8Array,
  { locale, pacer = new Pacer() }: ReadSettings,
): Promise<SourceTable> {
  const header = readQvdHeader(name, bytes);
  const { fields, rowCount, comment } = header;
  const size = header.start + rowCount * header.recordSize;
  if (size > bytes.length) {
    throw new FileError(name, `the file is cut short: it has ${bytes.length} of ${size} bytes`);
  }
  if (fields.reduce((sum, field) => sum + field.length, 0) > header.start) {
    throw new FileError(name, 'the file is damaged: its symbol tables overlap');
  }
  checkTableSize(name, rowCount, fields.length, bytes.length);

  const columns: SourceColumn[] = [];
  for (const field of fields) {
    const damaged = (why: string): never => {
      throw new FileError(name, `the file is damaged: field '${field.name}' ${why}`);
    };
    const { format, tags } = field;
    await pacer.prepare(
      field.symbolCount > field.length ? 0 : field.symbolCount * BYTES_PER_SYMBOL,
    );
    const values = await decodeSymbols(
      bytes.subarray(field.start, field.start + field.length),
      format,
      pacer,
    );
    if (values?.length !== field.symbolCount) return damaged('has an unreadable symbol table');
    if (field.bitWidth > 32 || field.bitOffset + field.bitWidth > header.recordSize * 8) {
      damaged('does not fit in a record');
    }
    const rows = unpack(bytes, header, field) ?? damaged('refers to a value that it lacks');
    // A number that was stored without text shows in its field's format.
    for (const [at, value] of format ? values.entries() : []) {
      if (typeof value === 'number') values[at] = formatted(value, format!, locale);
      if (pacer.tick()) await pacer.pause();
    }
    columns.push({ name: field.name, values, rows, tags, format, comment: field.comment });
    if (pacer.tick(rowCount / 16)) await pacer.pause();
  }
  return { rowCount, columns, comment };
}

/** Records are little-endian strings of bits. */
function unpack(bytes: Uint8Array, header: QvdHeader, field: QvdField): Int32Array | undefined {
  const { bitOffset, bitWidth, bias, symbolCount } = field;
  const rows = new Int32Array(header.rowCount);
  const shift = bitOffset % 8;
  const mask = 2 ** bitWidth - 1;
  let at = header.start + Math.floor(bitOffset / 8);
  for (let row = 0; row < rows.length; row++, at += header.recordSize) {
    let bits = bitWidth > 0 ? bytes[at]! >>> shift : 0;
    for (let got = 8 - shift, next = at + 1; got < bitWidth; got += 8)
      bits |= bytes[next++]! << got;
    const index = ((bits & mask) >>> 0) + bias;
    if (index >= symbolCount) return undefined;
    rows[row] = Math.max(index, -1);
  }
  return rows;
}
