import { fractionOfDay, validSerialOf } from '../calendar/serial.ts';
import type { Locale } from '../locale.ts';
import { type DateToken, type DateUnit, hasUnit, parseDatePattern } from './date-pattern.ts';
import { escapeRegExp } from './number-pattern.ts';
import type { Reader } from './read-number.ts';

/** Inferred: two-digit years lie in 1970 to 2069, and a date with no year in 1900. */
const FIRST_SHORT_YEAR = 1970;
const MISSING_YEAR = 1900;
/** Each choice doubles the ways that the matcher may try, so their number bounds its time. */
const MAX_CHOICES = 24;
/** A fraction's width, or one of a list of names, is worth this many. */
const WIDE_CHOICE = 4;
/** All the white space here, or none if that came just before; there is one way to match it. */
const SPACE = '(?:\\s+|(?<=\\s))(?!\\s)';
const SPAN_UNITS: readonly DateUnit[] = ['day', 'hour', 'minute', 'second'];
const ISO_TIMESTAMP =
  /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:Z|([-+])(\d\d):?(\d\d)?)?$/;
const ISO_BASIC_TIMESTAMP =
  /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d(?:[.,]\d+)?)?(?:Z|([-+])(\d\d):?(\d\d)?)?$/;

type Parts = Partial<Record<DateUnit, string>>;

/** Reads a date, a time or both. Seconds, their fraction and AM or PM may be left out. */
export function dateReader(pattern: string, locale: Locale): Reader {
  const tokens = parseDatePattern(pattern.trim().replace(/\s+/g, ' '));
  const hasDate = (['year', 'month', 'day'] as const).some((unit) => hasUnit(tokens, unit));
  const match = partsMatcher(tokens, locale);
  const months = new Map(
    [locale.longMonthNames, locale.monthNames].flatMap((names) =>
      names.map((name, index) => [name.toLowerCase(), index + 1] as const),
    ),
  );
  return (text) => {
    const parts = match(text);
    if (!parts) return NaN;
    const { year, month = '1', day = '1', hour = '0', minute = '0', meridiem } = parts;
    const afternoon = meridiem?.toLowerCase() === 'pm' ? 12 : 0;
    const hours = meridiem && Number(hour) <= 12 ? (Number(hour) % 12) + afternoon : Number(hour);
    const time = clock(hours, Number(minute), secondsOf(parts));
    if (!hasDate) return time;
    const monthNumber = months.get(month.toLowerCase()) ?? Number(month);
    return validSerialOf(fullYear(year), monthNumber, Number(day)) + time;
  };
}

/** Reads a signed duration, whose largest unit has no upper limit. */
export function intervalReader(pattern: string, locale: Locale): Reader {
  const tokens = parseDatePattern(pattern.trim().replace(/\s+/g, ' '), true);
  const largest = SPAN_UNITS.find((unit) => hasUnit(tokens, unit));
  const match = partsMatcher(
    tokens,
    locale,
    tokens.find(({ unit }) => unit && unit === largest),
  );
  return (text) => {
    const negative = text.startsWith('-');
    const parts = match(negative ? text.slice(1) : text);
    if (!parts) return NaN;
    const { day = 0, hour = 0, minute = 0 } = parts;
    const days = Number(day) + fractionOfDay(Number(hour), Number(minute), secondsOf(parts));
    return negative ? 0 - days : days;
  };
}

/** ISO 8601, turned to UTC where it states an offset. */
export const readIsoTimestamp: Reader = (text) => {
  const found = ISO_TIMESTAMP.exec(text) ?? ISO_BASIC_TIMESTAMP.exec(text);
  if (!found) return NaN;
  const part = (index: number): number => Number(found[index]?.replace(',', '.') ?? 0);
  const offset = fractionOfDay(part(8), part(9), 0) * (found[7] === '-' ? -1 : 1);
  return validSerialOf(part(1), part(2), part(3)) + (clock(part(4), part(5), part(6)) - offset);
};

function clock(hours: number, minutes: number, seconds: number): number {
  const time = fractionOfDay(hours, minutes, seconds);
  return time <= 1 && minutes < 60 && seconds < 60 ? time : NaN;
}

const secondsOf = ({ second = '0', fraction = '0' }: Parts): number =>
  Number(second) + Number(`0.${fraction}`);

function fullYear(text: string | undefined): number {
  if (text === undefined) return MISSING_YEAR;
  if (text.length > 2) return Number(text);
  return FIRST_SHORT_YEAR + ((Number(text) + 2000 - FIRST_SHORT_YEAR) % 100);
}

function partsMatcher(
  tokens: readonly DateToken[],
  locale: Locale,
  unbounded?: DateToken,
): (text: string) => Parts | undefined {
  const units = tokens.flatMap(({ unit }) => unit ?? []);
  const choices = tokens.reduce((count, token) => count + choicesIn(token), 0);
  if (units.length === 0 || choices > MAX_CHOICES) return () => undefined;
  const optional = optionalTokens(tokens);
  const source = tokens.map((token, index) => {
    const opens = optional[index] !== 0 && optional[index] !== optional[index - 1];
    const closes = optional[index] !== 0 && optional[index] !== optional[index + 1];
    const touching = isNumeral(tokens[index - 1]) || isNumeral(tokens[index + 1]);
    let body = token === unbounded ? '(\\d{1,15})' : tokenSource(token, touching, locale);
    if (token.text === ' ' && tokens[index + 1]?.unit === 'meridiem') body = '\\s*(?!\\s)';
    return (opens ? '(?:' : '') + body + (closes ? ')?' : '');
  });
  const matcher = new RegExp(`^${source.join('')}$`, 'i');
  return (text) => {
    const found = matcher.exec(text);
    if (!found) return undefined;
    const parts: Parts = {};
    units.forEach((unit, index) => (parts[unit] ??= found[index + 1]));
    return parts;
  };
}

/** For each token 0 if the text must have it, or else a number shared by those that go together. */
function optionalTokens(tokens: readonly DateToken[]): number[] {
  const groups = tokens.map(({ optional }): number => (optional ? -1 : 0));
  tokens.forEach(({ unit, optional }, index) => {
    const dispensable =
      unit === 'meridiem' || unit === 'fraction' || (unit === 'second' && hasUnit(tokens, 'hour'));
    if (optional || !dispensable) return;
    const separated = index > 0 && !tokens[index - 1]!.unit;
    if (separated || unit === 'meridiem')
      groups.fill(index + 1, separated ? index - 1 : index, index + 1);
  });
  return groups;
}

function choicesIn(token: DateToken): number {
  if (token.unit === 'fraction' || isName(token)) return WIDE_CHOICE;
  return token.unit || token.optional ? 1 : 0;
}

const isNumeral = (token: DateToken | undefined): boolean =>
  token?.unit !== undefined && token.unit !== 'meridiem' && !isName(token);

const isName = ({ unit, text }: DateToken): boolean =>
  (unit === 'month' || unit === 'weekday') && text.length > 2;

/** Numbers that touch, as in YYYYMMDD, need their full width to be told apart. */
function tokenSource(token: DateToken, touching: boolean, locale: Locale): string {
  const { unit, text } = token;
  if (!unit) return text === ' ' ? SPACE : escapeRegExp(text);
  if (unit === 'meridiem') return '([ap]m)';
  if (isName(token)) {
    const { longMonthNames, monthNames, longDayNames, dayNames } = locale;
    const names = unit === 'month' ? [longMonthNames, monthNames] : [longDayNames, dayNames];
    const used = names.flatMap((list) => list.slice(0, 12));
    return `(${[...new Set(used)].map(escapeRegExp).join('|')})`;
  }
  if (unit === 'fraction') return '(\\d{1,12})';
  const fixed = touching && text.length > 1;
  if (unit === 'minute' || unit === 'second') return fixed ? '([0-5]\\d)' : '([0-5]?\\d)';
  if (fixed) return `(\\d{${text.length}})`;
  return unit === 'year' ? '(\\d{4}|\\d\\d)' : '(\\d\\d?)';
}
