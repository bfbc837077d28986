import { checkFormatLength } from './formats/format-limit.ts';

/** The number interpretation variables of a new app, in the order of its first script. */
export const DEFAULT_LOCALE_VARIABLES = {
  ThousandSep: ',',
  DecimalSep: '.',
  MoneyThousandSep: ',',
  MoneyDecimalSep: '.',
  MoneyFormat: '$ ###0.00;-$ ###0.00',
  TimeFormat: 'h:mm:ss TT',
  DateFormat: 'M/D/YYYY',
  TimestampFormat: 'M/D/YYYY h:mm:ss[.fff] TT',
  FirstWeekDay: 6,
  BrokenWeeks: 1,
  ReferenceDay: 0,
  FirstMonthOfYear: 1,
  CollationLocale: 'en-US',
  CreateSearchIndexOnReload: 1,
  MonthNames: 'Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec',
  LongMonthNames:
    'January;February;March;April;May;June;July;August;September;October;November;December',
  DayNames: 'Mon;Tue;Wed;Thu;Fri;Sat;Sun',
  LongDayNames: 'Monday;Tuesday;Wednesday;Thursday;Friday;Saturday;Sunday',
  NumericalAbbreviation:
    '3:k;6:M;9:G;12:T;15:P;18:E;21:Z;24:Y;-3:m;-6:μ;-9:n;-12:p;-15:f;-18:a;-21:z;-24:y',
} as const;

type LocaleVariable = keyof typeof DEFAULT_LOCALE_VARIABLES;

/** An app's separators, formats and calendar. It never comes from the machine. */
export interface Locale {
  readonly thousandSep: string;
  readonly decimalSep: string;
  readonly moneyThousandSep: string;
  readonly moneyDecimalSep: string;
  readonly moneyFormat: string;
  readonly timeFormat: string;
  readonly dateFormat: string;
  readonly timestampFormat: string;
  /** 0 is Monday. */
  readonly firstWeekDay: number;
  readonly brokenWeeks: boolean;
  readonly referenceDay: number;
  readonly firstMonthOfYear: number;
  readonly collation: string;
  readonly monthNames: readonly string[];
  readonly longMonthNames: readonly string[];
  /** Monday first. */
  readonly dayNames: readonly string[];
  readonly longDayNames: readonly string[];
  /** Powers of ten and their suffixes, such as `3:k;6:M`. */
  readonly numericalAbbreviation: string;
}

export const isLocaleVariable = (name: string): boolean =>
  Object.hasOwn(DEFAULT_LOCALE_VARIABLES, name);

export function readLocale(variable: (name: string) => string | undefined): Locale {
  const text = (name: LocaleVariable): string => {
    const value = variable(name) ?? String(DEFAULT_LOCALE_VARIABLES[name]);
    checkFormatLength(value, `The variable ${name}`);
    return value;
  };
  const number = (name: LocaleVariable): number => {
    const value = Number.parseInt(text(name), 10);
    return Number.isNaN(value) ? Number(DEFAULT_LOCALE_VARIABLES[name]) : value;
  };
  return {
    thousandSep: text('ThousandSep'),
    decimalSep: text('DecimalSep'),
    moneyThousandSep: text('MoneyThousandSep'),
    moneyDecimalSep: text('MoneyDecimalSep'),
    moneyFormat: text('MoneyFormat'),
    timeFormat: text('TimeFormat'),
    dateFormat: text('DateFormat'),
    timestampFormat: text('TimestampFormat'),
    firstWeekDay: number('FirstWeekDay'),
    brokenWeeks: number('BrokenWeeks') !== 0,
    referenceDay: number('ReferenceDay'),
    firstMonthOfYear: number('FirstMonthOfYear'),
    collation: text('CollationLocale'),
    monthNames: text('MonthNames').split(';'),
    longMonthNames: text('LongMonthNames').split(';'),
    dayNames: text('DayNames').split(';'),
    longDayNames: text('LongDayNames').split(';'),
    numericalAbbreviation: text('NumericalAbbreviation'),
  };
}

export const DEFAULT_LOCALE: Locale = readLocale(() => undefined);
