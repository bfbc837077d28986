import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../support/evaluate.ts';
import { openRawApp } from '../support/open-raw-app.ts';
import { cases } from './cases.ts';

const LONG = "Repeat('a', 2000000)";
const NEAR_MISS = "Repeat('a', 100000) & 'b' & Repeat('a', 100000)";
const LONGEST = "Repeat('a', 16000000)";
const list = (item, count) => Array(count).fill(item).join();

describe('finding one long text in another', () => {
  cases([
    [`Index(${LONG}, Repeat('a', 1000000), -1)`, 1_000_001],
    [`Index(${LONG}, ${NEAR_MISS})`, 0],
    [`SubStringCount(${LONG}, Repeat('a', 300000))`, 6],
    [`Len(Replace(${LONG} & 'b' & ${LONG}, ${NEAR_MISS}, ''))`, 3_800_000],
    [`Len(SubField(${LONG} & 'b' & ${LONG}, ${NEAR_MISS}, 2))`, 1_900_000],
    [`TextBetween(${LONG}, '', ${NEAR_MISS})`, null],
  ]);
});

describe('a call past a bound', () => {
  cases([
    [`${LONG} like '*' & ${NEAR_MISS}`, /wildcard pattern goes past/],
    ["Upper(Repeat('ß', 9000000))", /Upper goes past 16777216 characters/],
    [`RangeCount(${list(LONGEST, 9)})`, /parameters of RangeCount go past/],
    [`Hash128(${list(LONGEST, 2)})`, /text to hash goes past/],
    [`JsonObject(${list(LONGEST, 2)})`, /JSON goes past/],
    ["JsonSet('{}', Repeat('/a', 1001), '1')", /1000 steps/],
    ["IsRegEx(Repeat('a', 5001))", /5000 characters/],
    ["IsRegEx(Repeat('a{1000}', 21))", /20000 instructions/],
    [`CountRegEx(${LONG}, '(a?){100}')`, /steps on one text/],
    ["Num(1, Repeat('#,', 501))", /format or separator goes past 1000/],
    ["Num(1, '#', '.', Repeat('x', 1001))", /format or separator goes past 1000/],
    ["Date#('1', 'D' & Repeat('-', 100000))", /format or separator goes past 1000/],
  ]);
});

describe('text that a format could read in very many ways', () => {
  cases([
    ["IsNum(Num#(Repeat('1', 100) & 'x', '0', '.', '1'))", 0],
    ["IsNum(Num#(Repeat('1,', 8000000) & 'x'))", 0],
    ["IsNum(Time#(Repeat('1', 70) & 'x', Repeat('fs', 10)))", 0],
    ["IsNum(Date#('1' & Repeat(' ', 60) & 'x', 'D' & Repeat('[ ] ', 15) & 'M'))", 0],
    [
      "Date#('Friday  15 March 2024 1:02:03.5 PM', 'WWWW D MMMM YYYY h:mm:ss[.fff] TT')",
      45366.5430961,
    ],
    ["Num(1e308, '(hex)0.00')", '-'],
  ]);
});

it.each([
  ['operands', `RangeSum(${list(1, 500_000)})`, /500000 operands/],
  ['set elements', `Sum({<A = {${list(1, 500_000)}}>} A)`, /500000 operands/],
  ['letters', 'ж'.repeat(9_000_000), /name goes past 10000 characters/],
  ['digits', `${'1'.repeat(1_000_000)}x`, /name goes past 10000 characters/],
  ['expansions that vanish', '$($(long))'.repeat(200), /dollar expansion reads go past/],
  ['parameters', '$(marks(,))', /200000 replacements/],
])('refuses too many %s', async (_, expression, message) => {
  const vars = { long: 'x'.repeat(1_000_000), marks: '$1'.repeat(200_000) };
  await expect(evaluate(expression, { vars })).rejects.toThrow(message);
});

it.each([
  ['holidays', `NetWorkDays(2, 6, ${list(3, 200_000)})`, 4],
  ['comments', `${'-'.repeat(90)}1${'/**/'.repeat(1_000_000)}`, 1],
  ['unclosed brackets', `1$(${'['.repeat(3_000_000)})`, 1],
])('takes very many %s', async (_, expression, expected) => {
  expect((await evaluate(expression)).num).toBe(expected);
});

it('says when variables or measures refer to each other too deeply', async () => {
  const variables = Array.from({ length: 3000 }, (_, at) => ({
    qName: `v${at}`,
    qDefinition: `=v${at + 1} + 1`,
  }));
  const measures = [
    { qInfo: { qId: 'm' }, qMeasure: { qLabel: 'm', qDef: `m${'+1'.repeat(990)}` } },
  ];
  const { engine, call } = await openRawApp({ variables, measures });
  expect((await call('Evaluate', 'v0')).qReturn).toBe('-');
  expect(engine.warnings).toContainEqual(expect.stringContaining('nested too deeply'));
  await expect(call('Evaluate', 'm')).rejects.toMatchObject({ code: 7003 });
});

it('refuses a long format variable until it is set again', async () => {
  const variables = [{ qName: 'MonthNames', qDefinition: 'x'.repeat(1001) }];
  const { client, doc, call } = await openRawApp({ variables });
  await expect(call('Evaluate', 'Month(2)')).rejects.toThrow('variable MonthNames goes past');
  const variable = await client.open(doc, 'GetVariableByName', ['MonthNames']);
  await client.call(variable, 'SetStringValue', ['jan']);
  expect((await call('Evaluate', 'Month(2)')).qReturn).toBe('jan');
});

it('matches wildcards as a regular expression would', async () => {
  const { call } = await openRawApp({});
  const made = (...parts) => fc.string({ unit: fc.constantFrom(...parts), maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(
      made('a', 'B', '😀'),
      made('A', 'b', '😀', '*', '?'),
      async (text, pattern) => {
        const source = pattern.replaceAll('?', '.').replaceAll('*', '.*');
        const expected = new RegExp(`^${source}$`, 'iu').test(text) ? '1' : '0';
        expect((await call('Evaluate', `WildMatch('${text}', '${pattern}')`)).qReturn).toBe(
          expected,
        );
      },
    ),
    { numRuns: 500 },
  );
});

it('finds by rank what sorting would', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(20), { minLength: 1, maxLength: 40, size: 'max' }),
      fc.nat(),
      async (numbers, pick) => {
        const at = pick % numbers.length;
        const sorted = numbers.toSorted((a, b) => a - b);
        const distinct = [...new Set(sorted)];
        const isTied = sorted.indexOf(sorted[at]) !== sorted.lastIndexOf(sorted[at]);
        const middle = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
        const expected = [
          middle,
          distinct[at],
          distinct.at(-1 - at),
          isTied ? undefined : sorted[at],
        ];
        const parts = [
          'Median(N)',
          `Min(N, ${at + 1})`,
          `Max(N, ${at + 1})`,
          `FirstSortedValue(N, N, ${at + 1})`,
        ];
        const tables = { T: numbers.map((N) => ({ N })) };
        expect((await evaluate(parts.join(" & ',' & "), { tables })).text).toBe(expected.join());
      },
    ),
    { numRuns: 50 },
  );
});

it('ends an aggregation whose rows were read in time but whose own work is not', async () => {
  // Each comparison of two of these texts reads a million characters.
  const script = `LOAD RecNo() AS Key, Repeat('a', 1000000) & RecNo() AS Text AUTOGENERATE 10;
    LOAD RecNo() AS N, Mod(RecNo() * 7, 10) + 1 AS Key AUTOGENERATE 200000;`;
  const { call } = await openRawApp({ script }, { limits: { calculationTime: 300 } });
  await expect(call('Evaluate', "Concat(DISTINCT Text, '', Sign(N))")).rejects.toThrow(
    'limits.calculationTime',
  );
});
