import type * as Qix from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import { toText } from '../../expression/coerce.ts';
import type { Locale } from '../../expression/locale.ts';
import * as statistics from '../../expression/statistics/descriptive.ts';
import { compact, wireNumber } from '../../layout/wire.ts';
import type { Field } from '../../model/field.ts';
import type { Table } from '../../model/table.ts';
import { columnCounts, share } from './column-counts.ts';
import { fieldsShown } from './table-view.ts';

type Profile = Qix.FieldInTableProfilingData;

const FRACTIONS = [0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99];
const MOST_FREQUENT = 3;
/** Inferred: Qlik does not say how it bins. */
const MAX_BINS = 10;
/** Of the lists that profiling one column makes. */
const BYTES_PER_ROW = 64;

export const profileTable = (
  { model, locale, services }: Workspace,
  table: Table,
): Qix.TableProfilingData => ({
  qNoOfRows: table.rowCount,
  qFieldProfiling: fieldsShown(model, table, false).map((field) => {
    services.deadline.check(table.rowCount * BYTES_PER_ROW);
    return profileField(table, field, locale);
  }),
});

function profileField(table: Table, field: Field, locale: Locale): Profile {
  const { frequencies, nonNulls, distinct } = columnCounts(table, field);
  const values = Array.from(table.column(field)).filter((element) => element >= 0);
  const isText = (element: number): boolean => Number.isNaN(field.numbers[element]);
  const textOf = (element: number): string => toText(field.symbols.values[element]!, locale);
  const present = [...frequencies.keys()].filter((element) => frequencies[element]! > 0);
  const distinctTexts = present.filter(isText).length;
  const numbers = values
    .filter((element) => !isText(element))
    .map((element) => field.numbers[element]!);
  return compact({
    qName: field.name,
    qFieldTags: field.tags,
    qNumberFormat: field.format,
    qDistinctValues: distinct,
    qDistinctNumericValues: distinct - distinctTexts,
    qDistinctTextValues: distinctTexts,
    qNullValues: table.rowCount - nonNulls,
    ...profileNumbers(
      numbers.sort((a, b) => a - b),
      distinct - distinctTexts,
    ),
    ...profileTexts(values.filter(isText).map(textOf).sort()),
    qMostFrequent: present
      .sort((a, b) => frequencies[b]! - frequencies[a]!)
      .slice(0, MOST_FREQUENT)
      .map((element) => ({
        qSymbol: { qText: textOf(element), qNumber: wireNumber(field.numbers[element]!) },
        qFrequency: frequencies[element]!,
      })),
  });
}

function profileNumbers(sorted: readonly number[], distinct: number): Profile {
  const of = (statistic: statistics.Statistic): Qix.Double =>
    wireNumber(sorted.length > 0 ? statistic(sorted) : NaN);
  const count = (holds: (num: number) => boolean): number => sorted.filter(holds).length;
  return {
    qNumericValues: sorted.length,
    qNegValues: count((num) => num < 0),
    qPosValues: count((num) => num > 0),
    qZeroValues: count((num) => num === 0),
    qSum: of(statistics.sum),
    qSum2: of((numbers) => statistics.sum(numbers.map((num) => num * num))),
    qAverage: of(statistics.mean),
    qMedian: of(statistics.median),
    qStd: of(statistics.stdev),
    qMin: of(() => sorted[0]!),
    qMax: of(() => sorted.at(-1)!),
    qSkewness: of(statistics.skew),
    qKurtosis: of(statistics.kurtosis),
    qFractiles: FRACTIONS.map((fraction) => of(() => statistics.fractile(sorted, fraction))),
    qFrequencyDistribution:
      distinct > 0 ? histogram(sorted, Math.min(distinct, MAX_BINS)) : undefined,
  };
}

function histogram(sorted: readonly number[], bins: number): Qix.FrequencyDistributionData {
  const [low, span] = [sorted[0]!, sorted.at(-1)! - sorted[0]!];
  const qFrequencies = new Array<number>(bins).fill(0);
  for (const num of sorted)
    qFrequencies[Math.min(Math.floor(share(num - low, span) * bins), bins - 1)]!++;
  const qBinsEdges = Array.from({ length: bins + 1 }, (_, at) =>
    wireNumber(low + (span * at) / bins),
  );
  return { qNumberOfBins: bins, qBinsEdges, qFrequencies };
}

function profileTexts(sorted: readonly string[]): Profile {
  const lengths = sorted.map(({ length }) => length).sort((a, b) => a - b);
  const total = statistics.sum(lengths);
  return {
    qTextValues: sorted.length,
    qEmptyStrings: lengths.lastIndexOf(0) + 1,
    qMaxStringLen: lengths.at(-1) ?? 0,
    qMinStringLen: lengths[0] ?? 0,
    qSumStringLen: total,
    qAvgStringLen: share(total, sorted.length),
    qFirstSorted: sorted[0],
    qLastSorted: sorted.at(-1),
  };
}
