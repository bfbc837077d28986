import { defineCase } from '../../case/define-case.ts';
import { expectTexts, FALSE, type Results, TRUE } from '../data/evaluate.ts';
import { LOCALE } from '../data/script.ts';
import { scriptReference } from '../sources.ts';

const FAMILIES: readonly [name: string, entry: string, rule: string, texts: Results][] = [
  [
    'arithmetic',
    'Numeric operators',
    'Arithmetic has the usual precedence.',
    {
      '2 + 3 * 4': 14,
      '(2 + 3) * 4': 20,
      '10 - 4 - 3': 3,
      '-7 / 2': -3.5,
      '=1 + 1': 2,
      "'3' + 4": 7,
    },
  ],
  [
    'comparison',
    'Relational and logical operators',
    'True is -1 and false is 0, and numbers compare as numbers.',
    {
      '2 < 10': TRUE,
      '2 >= 10': FALSE,
      '2 <> 2': FALSE,
      "'10' precedes '2'": TRUE,
      '(1 = 1) and not (1 = 2)': TRUE,
      '(1 = 1) xor (2 = 2)': FALSE,
    },
  ],
  [
    'bits',
    'Bit operators',
    'Bit operators work on signed integers.',
    { '12 bitand 10': 8, '12 bitor 10': 14, '12 bitxor 10': 6, 'bitnot 5': -6, '3 << 2': 12 },
  ],
  [
    'strings',
    'String operators and functions',
    'Text is joined, matched and cut, counting from 1.',
    {
      "'a' & (1 + 2)": 'a3',
      "'harbour' like 'h?r*'": TRUE,
      "Mid('harbour', 2, 3)": 'arb',
      "Index('banana', 'an', 2)": 4,
      "SubField('a;b;c', ';', 2)": 'b',
      "Replace('a-b', '-', '+')": 'a+b',
      "'it''s'": "it's",
    },
  ],
  [
    'nulls',
    'NULL functions; Numeric operators',
    'Arithmetic on null or on text is null; empty text is not null.',
    {
      'IsNull(Null() + 1)': TRUE,
      "IsNull('a' * 2)": TRUE,
      "IsNull('')": FALSE,
      'RangeSum(Null(), 2)': 2,
    },
  ],
  [
    'conditions',
    'Conditional functions',
    'Conditional functions choose by value and position.',
    {
      "If(1 > 2, 'yes', 'no')": 'no',
      "Alt(Null(), 'a', 5)": 5,
      "Match('b', 'a', 'b')": 2,
      "Pick(2, 'a', 'b')": 'b',
    },
  ],
  [
    'numbers',
    'General numeric functions',
    'Numbers are rounded and divided as the reference says.',
    {
      'Round(2.5)': 3,
      'Floor(-2.5)': -3,
      'Ceil(11, 5)': 15,
      'Mod(-7, 3)': 2,
      'Div(7, 2)': 3,
      'Pow(2, 10)': 1024,
    },
  ],
  [
    'dates',
    'Date and time functions',
    "A date is a number of days, written in the app's format.",
    {
      'MakeDate(2024, 2, 29)': '2024-02-29',
      'MakeDate(2023, 3, 15) + 0 = 45000': TRUE,
      "AddMonths('2024-01-31', 1)": '2024-02-29',
      "Year('2021-06-01')": 2021,
      'Time(0.75)': '18:00:00',
    },
  ],
  [
    'date-parts',
    'Date and time functions',
    'A timestamp comes apart into its units.',
    Object.fromEntries(
      Object.entries({
        Year: 2021,
        Month: 11,
        Day: 24,
        Hour: 13,
        Minute: 30,
        Second: 45,
      }).map(([unit, value]) => [
        `${unit}(MakeDate(2021, 11, 24) + MakeTime(13, 30, 45)) + 0`,
        value,
      ]),
    ),
  ],
  [
    'formats',
    'Formatting and interpretation functions',
    'Patterns write numbers and read text.',
    {
      "Num(1234.5, '#,##0.00')": '1,234.50',
      "Num(0.256, '0.0%')": '25.6%',
      "Date(Date#('15/03/2023', 'DD/MM/YYYY'))": '2023-03-15',
    },
  ],
];

export const scalarCases = FAMILIES.map(([name, entry, rule, texts]) =>
  defineCase({
    id: `expressions/${name}`,
    rule,
    evidence: scriptReference(entry),
    run: async ({ sessionApp }) => expectTexts(await sessionApp({ script: LOCALE }), texts),
  }),
);
