import type { Dual, FormatType, NumberFormat } from '../../model/value.ts';
import type { Locale } from '../locale.ts';
import { describeFormat } from './describe-format.ts';
import { MAX_FORMAT_LENGTH } from './format-limit.ts';
import { isDatePattern, separatorsOf } from './format-rules.ts';
import { perLocaleAndKey } from './locale-cache.ts';
import { numeralsOf } from './numerals.ts';
import { dateReader, intervalReader } from './read-date.ts';
import { numberReader, type Reader } from './read-number.ts';

/** Keeps the text and adds its number; undefined where the text does not fit the format. */
export type Interpreter = (text: string) => Dual | undefined;

/** The longest pattern and the digits of the largest number fit in this. */
const MAX_READ_LENGTH = 2 * MAX_FORMAT_LENGTH;

const interpreters = perLocaleAndKey<Interpreter>();

/** `options` are a pattern and the decimal and thousands separators, as far as they are given. */
export function interpreter(type: FormatType, locale: Locale, ...options: string[]): Interpreter {
  return interpreters(locale, [type, ...options].join('\0'), () => {
    const format = describeFormat(type, locale, ...options);
    const [, qDec, qThou] = options;
    return recognising(format, readerOf({ ...format, qDec, qThou }, locale));
  });
}

export const recognising =
  (format: NumberFormat, read: Reader): Interpreter =>
  (text) => {
    const trimmed = text.trim();
    const num = trimmed.length > MAX_READ_LENGTH ? NaN : read(trimmed);
    return Number.isFinite(num) ? { text, num, format } : undefined;
  };

function readerOf(format: NumberFormat, locale: Locale): Reader {
  const { qType, qFmt = '' } = format;
  const separators = separatorsOf(format, locale);
  const numerals = numeralsOf(qFmt, separators.decimal);
  if (numerals) return numerals.read;
  if (!isDatePattern(qFmt, qType)) return numberReader(qFmt, separators, locale);
  return qType === 'IV' ? intervalReader(qFmt, locale) : dateReader(qFmt, locale);
}
