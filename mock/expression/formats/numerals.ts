import { minus } from './digits.ts';

/** A way to write numbers other than by a decimal pattern. */
export interface Numerals {
  write(num: number): string;
  /** NaN where the text is no such numeral. */
  read(text: string): number;
}

const CODE = /^\s*\((bin|oct|dec|hex|rom|r\d\d?)\)(.*)$/i;
const NAMED_RADIX = new Map(Object.entries({ bin: 2, oct: 8, dec: 10, hex: 16 }));
const ROMAN = Object.entries({
  ...{ m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90 },
  ...{ l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 },
});
/** Thousands are a run of M, so the text needs a bound. */
const MAX_ROMAN = 1_000_000;

/** The numerals that a pattern such as `(hex)`, `(R36)` or `(ROM)` names, in its letter case. */
export function numeralsOf(pattern: string, decimalSep: string): Numerals | undefined {
  const [, code, digits = ''] = CODE.exec(pattern) ?? [];
  if (!code) return undefined;
  const name = code.toLowerCase();
  const radix = NAMED_RADIX.get(name) ?? Number(name.slice(1));
  if (radix < 2 || radix > 36) return undefined;
  const numerals = name === 'rom' ? roman : positional(radix, digits, decimalSep);
  const upper = code[0] !== name[0];
  return {
    write(num) {
      const text = numerals.write(Math.abs(num));
      return minus(num) + (upper ? text.toUpperCase() : text);
    },
    read(text) {
      const numeral = text.trim().toLowerCase();
      return numeral.startsWith('-') ? 0 - numerals.read(numeral.slice(1)) : numerals.read(numeral);
    },
  };
}

/** Inferred: zeros after the code pad the number and set its decimals, as in `(bin)0000.00`. */
function positional(radix: number, digits: string, decimalSep: string): Numerals {
  const [width = 0, decimals = 0] = digits
    .split(decimalSep)
    .map((part) => part.replace(/[^0]/g, '').length);
  return {
    write(num) {
      const scaled = Math.round(num * radix ** decimals);
      if (!Number.isFinite(scaled)) return '-';
      const text = scaled.toString(radix).padStart(Math.max(1, width) + decimals, '0');
      return decimals ? text.slice(0, -decimals) + decimalSep + text.slice(-decimals) : text;
    },
    read(text) {
      const [whole = '', fraction = '', extra] = text.split(decimalSep);
      if (extra !== undefined || whole + fraction === '') return NaN;
      const sum = [...(whole + fraction)].reduce(
        (total, digit) => total * radix + Number.parseInt(digit, radix),
        0,
      );
      return sum / radix ** fraction.length;
    },
  };
}

const roman: Numerals = {
  write(num) {
    let rest = Math.round(num);
    if (rest === 0 || rest > MAX_ROMAN) return String(rest);
    let text = '';
    for (const [letters, worth] of ROMAN) {
      text += letters.repeat(Math.floor(rest / worth));
      rest %= worth;
    }
    return text;
  },
  read(text) {
    let at = 0;
    let total = 0;
    for (const [letters, worth] of ROMAN) {
      for (; text.startsWith(letters, at); at += letters.length) total += worth;
    }
    return at > 0 && at === text.length ? total : NaN;
  },
};
