import type { Dual, Value } from '../../model/value.ts';
import type { Locale } from '../locale.ts';
import { describeFormat } from './describe-format.ts';
import { localeSeparators } from './format-rules.ts';
import { type Interpreter, interpreter, recognising } from './interpreter.ts';
import { perLocale } from './locale-cache.ts';
import { numberText } from './number-text.ts';
import { readIsoTimestamp } from './read-date.ts';
import { numberReader, plainReader } from './read-number.ts';
import { isDefaultText, readSimpleDecimal } from './simple-decimal.ts';

const ISO_DATE = /^\d{4}-\d\d?-\d\d?$/;
const HAS_DIGIT = /\d/;
/** No format gives text this long, and the bound keeps odd input cheap. */
const MAX_LENGTH = 400;

/**
 * Text as a load reads it: with a number too, if the locale's formats recognise it. Text that is
 * its number's default text gives the plain number.
 */
export function interpret(text: string, locale: Locale): Value {
  if (text.length > MAX_LENGTH) return text;
  const num = readSimpleDecimal(text, locale.decimalSep);
  if (!Number.isNaN(num)) {
    return isDefaultText(text, num, locale) ? num : { text, num, format: generalFormat(locale) };
  }
  if (!HAS_DIGIT.test(text)) return text;
  const { interpreters, allowsLetterFirst } = readingOf(locale);
  if (!allowsLetterFirst && isAsciiLetter(text.charCodeAt(0))) return text;
  for (const read of interpreters) {
    const value = read(text);
    if (!value) continue;
    const isPlain = read === interpreters[0] && numberText(value.num, locale) === text;
    return isPlain ? value.num : value;
  }
  return text;
}

const isAsciiLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

const generalFormat = perLocale((locale) => describeFormat('R', locale));

/** The formats in the order in which they are tried. */
const readingOf = perLocale((locale) => {
  const { dateFormat, timeFormat, timestampFormat, moneyFormat } = locale;
  const isoDate = interpreter('D', locale, 'YYYY-MM-DD');
  const isoTimestamp = describeFormat('TS', locale, 'YYYY-MM-DD hh:mm:ss[.fff]');
  const readMoney = numberReader(moneyFormat, localeSeparators('M', locale), locale, true);
  const readAsNumber = plainReader(localeSeparators('M', locale), true);
  const interpreters: Interpreter[] = [
    numberInterpreter(locale),
    interpreter('D', locale),
    interpreter('TS', locale),
    interpreter('T', locale),
    (text) => (ISO_DATE.test(text.trim()) ? isoDate(text) : undefined),
    recognising(isoTimestamp, readIsoTimestamp),
    interpreter('TS', locale, `${dateFormat} h:mm:ss[.fff] TT`),
    interpreter('T', locale, 'hh:mm:ss[.fff]'),
    interpreter('IV', locale, 'hh:mm:ss[.fff]'),
    // Money needs its symbol, or its separators would make numbers of other text.
    recognising(describeFormat('M', locale), (text) =>
      Number.isNaN(readAsNumber(text)) ? readMoney(text) : NaN,
    ),
  ];
  const opensWithName = /^\s*(?:MMM|WWW|TT|['"\\]|[^YMDHS\W\d])/i;
  const allowsLetterFirst =
    [dateFormat, timeFormat, timestampFormat].some((pattern) => opensWithName.test(pattern)) ||
    /(?:^|;)\s*[a-z'"\\]/i.test(moneyFormat);
  return { interpreters, allowsLetterFirst };
});

function numberInterpreter(locale: Locale): Interpreter {
  const { decimalSep } = locale;
  const read = recognising(generalFormat(locale), plainReader(localeSeparators('R', locale), true));
  const asPercent = (value: Dual): Dual | undefined => {
    const fraction = value.text.split(decimalSep)[1]?.replace(/\D/g, '') ?? '';
    const pattern = `0${fraction && decimalSep}${'0'.repeat(fraction.length)}%`;
    return interpreter('R', locale, pattern)(value.text);
  };
  return (text) => {
    const value = read(text);
    return value && text.includes('%') ? asPercent(value) : value;
  };
}
