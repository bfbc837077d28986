import type { NumberFormat } from '../../../model/value.ts';
import { Pacer } from '../../pacer.ts';
import type { SourceColumn, SourceTable } from '../../source-table.ts';
import { FileError } from '../file-error.ts';
import type { QvdField } from '../read-qvd-header.ts';
import { withoutUnusedValues } from '../without-unused-values.ts';
import type { WriteSettings } from '../write-table.ts';
import { NOT_IN_XML } from './parse-xml.ts';
import { encodeSymbols } from './symbols.ts';
import { writeQvdHeader } from './write-qvd-header.ts';

/** An engine stores null as 0 and moves the other indexes up by two. */
const NULL_BIAS = -2;

export async function writeQvd(
  name: string,
  table: SourceTable,
  tableName: string,
  { createdAt, pacer = new Pacer() }: WriteSettings,
): Promise<Uint8Array> {
  const { rowCount, comment } = table;
  let start = 0;
  let bitOffset = 0;
  const parts: { field: QvdField; symbols: Uint8Array; rows: Int32Array }[] = [];
  for (const whole of table.columns) {
    // A resident table's column comes with all of its field's values, from other tables too.
    const column = withoutUnusedValues(whole);
    const symbols = await encodeSymbols(column.values, pacer);
    if (!symbols) {
      throw new FileError(name, `field '${column.name}' holds a NUL character, which a QVD cannot`);
    }
    if (column.name.search(NOT_IN_XML) >= 0) {
      throw new FileError(name, `the field name '${column.name}' holds a control character`);
    }
    const bias = column.rows.includes(-1) ? NULL_BIAS : 0;
    const field: QvdField = {
      name: column.name,
      tags: column.tags ?? [],
      comment: column.comment,
      format: column.format ?? sharedFormat(column),
      symbolCount: column.values.length,
      start,
      length: symbols.length,
      bitOffset,
      bitWidth: 32 - Math.clz32(Math.max(column.values.length - 1 - bias, 0)),
      bias,
    };
    start += field.length;
    bitOffset += field.bitWidth;
    parts.push({ field, symbols, rows: column.rows });
    if (pacer.tick(rowCount / 16)) await pacer.pause();
  }

  const recordSize = Math.max(Math.ceil(bitOffset / 8), 1);
  const fields = parts.map(({ field }) => field);
  const head = writeQvdHeader({
    tableName,
    comment,
    createdAt,
    fields,
    rowCount,
    start,
    recordSize,
  });
  const bytes = new Uint8Array(head.length + start + rowCount * recordSize);
  bytes.set(head);
  for (const { field, symbols, rows } of parts) {
    bytes.set(symbols, head.length + field.start);
    pack(bytes.subarray(head.length + start), recordSize, field, rows);
    if (pacer.tick(rowCount / 16)) await pacer.pause();
  }
  return bytes;
}

/** A QVD has one format a field, so that of the values survives only if they agree on it. */
function sharedFormat({ values }: SourceColumn): NumberFormat | undefined {
  let shared: NumberFormat | undefined;
  for (const value of values) {
    if (typeof value === 'string') continue;
    const format = typeof value === 'object' ? value.format : undefined;
    shared ??= format;
    if (!format || format.qType !== shared?.qType || format.qFmt !== shared.qFmt) return undefined;
  }
  return shared;
}

function pack(records: Uint8Array, recordSize: number, field: QvdField, rows: Int32Array): void {
  const shift = field.bitOffset % 8;
  rows.forEach((index, row) => {
    const bits = index < 0 ? 0 : index - field.bias;
    let at = row * recordSize + Math.floor(field.bitOffset / 8);
    records[at]! |= bits << shift;
    for (let rest = bits >>> (8 - shift); rest > 0; rest >>>= 8) records[++at]! |= rest;
  });
}
