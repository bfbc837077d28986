import { loadSha2 } from '#on-demand';
import { toText } from '../coerce.ts';
import { checkTextLength, totalLength } from '../text-limit.ts';
import { type EagerFunction, family } from './function-table.ts';

const BITS_A_CHARACTER = 6;
const FIRST_CHARACTER = '!'.charCodeAt(0);

/**
 * Qlik's algorithm is not published, so these values differ from a real engine's. They have the
 * same length and are stable: the leading bits of a SHA-256 of the arguments' texts.
 */
const hash =
  (bits: number): EagerFunction =>
  (args, { locale }) => {
    checkTextLength(totalLength(args), 'The text to hash');
    const digest = loadSha2().sha256(JSON.stringify(args.map((value) => toText(value, locale))));
    const codes: number[] = [];
    for (let bit = 0; bit < bits; bit += BITS_A_CHARACTER) {
      const twoBytes = (digest[bit >> 3]! << 8) | (digest[(bit >> 3) + 1] ?? 0);
      codes.push(FIRST_CHARACTER + ((twoBytes >> (16 - BITS_A_CHARACTER - (bit % 8))) & 0x3f));
    }
    return String.fromCharCode(...codes);
  };

export const hashFunctions = family('STR', {
  'Hash128(expr, ...more)': hash(128),
  'Hash160(expr, ...more)': hash(160),
  'Hash256(expr, ...more)': hash(256),
});
