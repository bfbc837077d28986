import type { NumberFormat } from '../../model/value.ts';
import { isInCalendar } from '../calendar/serial.ts';
import { DEFAULT_LOCALE, type Locale } from '../locale.ts';
import { joinDigits, minus, roundedDigits, withoutTrailingZeros } from './digits.ts';
import { checkFormatLength } from './format-limit.ts';
import { isDatePattern, localePattern, localeSeparators, separatorsOf } from './format-rules.ts';
import { perLocaleAndKey } from './locale-cache.ts';
import { DEFAULT_PRECISION, GENERAL_PATTERN, numberText, significantText } from './number-text.ts';
import { numeralsOf } from './numerals.ts';
import { dateWriter, intervalWriter } from './write-date.ts';
import { numberWriter, type Writer } from './write-number.ts';

const DEFAULT_DECIMALS = 10;
const MAX_DECIMALS = 100;
/** Inferred from the one example of an "almost integer" value, 14.000012. */
const ALMOST_INTEGER = 1e-4;

const writers = perLocaleAndKey<Writer>();

/** The text of a number under the API's formatting mechanism. */
export function formatNumber(num: number, format: NumberFormat, locale: Locale): string {
  if (!Number.isFinite(num)) return numberText(num, locale);
  const { qType, qnDec, qFmt = '', qDec = '', qThou = '' } = format;
  const key = `${qType}\0${qnDec}\0${qFmt}\0${qDec}\0${qThou}`;
  return writers(locale, key, () => writerOf(format, locale))(num);
}

export function writerOf(format: NumberFormat, locale: Locale): Writer {
  const { qType, qFmt, qDec, qThou } = format;
  for (const text of [qFmt, qDec, qThou]) checkFormatLength(text);
  const pattern = qType === 'A' ? '' : qFmt || localePattern(qType, locale);
  if (!pattern) return patternlessWriter(format, locale);
  const separators = qFmt ? separatorsOf(format, locale) : localeSeparators(qType, locale);
  const numerals = numeralsOf(pattern, separators.decimal);
  if (numerals) return numerals.write;
  if (isDatePattern(pattern, qType)) {
    const write = qType === 'IV' ? intervalWriter(pattern) : dateWriter(pattern, locale);
    return (num) => (isInCalendar(num) ? write(num) : numberText(num, locale));
  }
  // Engines describe a real number by one # for each significant digit; 8 and 14 are recorded.
  if (pattern === GENERAL_PATTERN || (qType === 'R' && /^#{8,21}$/.test(pattern))) {
    return (num) => significantText(num, pattern.length, separators.decimal);
  }
  return numberWriter(pattern, separators, locale);
}

function patternlessWriter(format: NumberFormat, locale: Locale): Writer {
  const { decimal } = separatorsOf(format, locale);
  const decimals = Math.max(0, Math.min(MAX_DECIMALS, format.qnDec ?? DEFAULT_DECIMALS));
  switch (format.qType) {
    case 'I':
      return (num) => numberText(num, DEFAULT_LOCALE);
    case 'F':
      return (num) => minus(num) + joinDigits(roundedDigits(num, decimals), decimal);
    case 'R':
      return (num) => {
        const almostInteger =
          Math.abs(num) > 0.5 && Math.abs(num - Math.round(num)) < ALMOST_INTEGER;
        const digits = roundedDigits(num, almostInteger ? 0 : decimals || DEFAULT_PRECISION);
        return minus(num) + joinDigits(withoutTrailingZeros(digits), decimal);
      };
    default:
      return (num) => numberText(num, locale);
  }
}
