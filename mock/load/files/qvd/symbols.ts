import { dual, numberPart, type NumberFormat, type Value } from '../../../model/value.ts';
import type { Pacer } from '../../pacer.ts';

type Stored = NonNullable<Value>;

/** The bits of a symbol's first byte: which number follows, and whether text follows that. */
const [INTEGER, DOUBLE, TEXT] = [1, 2, 4];
const NUMBER_SIZE: ReadonlyMap<number, number> = new Map([
  [INTEGER, 4],
  [DOUBLE, 8],
  [TEXT, 0],
  [TEXT | INTEGER, 4],
  [TEXT | DOUBLE, 8],
]);

/** One field's symbols, or undefined if the bytes are not a whole number of them. */
export async function decodeSymbols(
  bytes: Uint8Array,
  format: NumberFormat | undefined,
  pacer: Pacer,
): Promise<Stored[] | undefined> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const symbols: Stored[] = [];
  for (let at = 0; at < bytes.length;) {
    if (pacer.tick()) await pacer.pause();
    const type = bytes[at++]!;
    const size = NUMBER_SIZE.get(type);
    if (size === undefined || at + size > bytes.length) return undefined;
    let num = NaN;
    if (type & INTEGER) num = view.getInt32(at, true);
    if (type & DOUBLE) num = view.getFloat64(at, true);
    at += size;
    if (type & TEXT) {
      const end = bytes.indexOf(0, at);
      if (end < 0) return undefined;
      symbols.push(dual(decoder.decode(bytes.subarray(at, end)), num, format)!);
      at = end + 1;
    } else if (Number.isFinite(num)) symbols.push(num);
    else return undefined;
  }
  return symbols;
}

const textPart = (symbol: Stored): string | undefined =>
  typeof symbol === 'object' ? symbol.text : typeof symbol === 'string' ? symbol : undefined;

/** Undefined if a text holds a NUL, which would end it early. */
export async function encodeSymbols(
  symbols: readonly Stored[],
  pacer: Pacer,
): Promise<Uint8Array | undefined> {
  // A UTF-16 unit takes at most three bytes.
  const room = symbols.reduce<number>((sum, s) => sum + 10 + 3 * (textPart(s)?.length ?? 0), 0);
  const bytes = new Uint8Array(room);
  const view = new DataView(bytes.buffer);
  const encoder = new TextEncoder();
  let at = 0;
  for (const symbol of symbols) {
    if (pacer.tick()) await pacer.pause();
    const num = numberPart(symbol);
    const text = textPart(symbol);
    if (text?.includes('\0')) return undefined;
    const kind = Number.isNaN(num) ? 0 : (num | 0) === num ? INTEGER : DOUBLE;
    bytes[at++] = text === undefined ? kind : kind | TEXT;
    if (kind === INTEGER) view.setInt32(at, num, true);
    if (kind === DOUBLE) view.setFloat64(at, num, true);
    at += NUMBER_SIZE.get(kind) ?? 0;
    if (text !== undefined) at += encoder.encodeInto(text, bytes.subarray(at)).written + 1;
  }
  return bytes.slice(0, at);
}
