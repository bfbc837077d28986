import { bucketsOf, gather, sequence } from '../../../model/int-arrays.ts';
import { TupleIndex } from '../../../model/tuple-index.ts';
import { numberPart } from '../../../model/value.ts';
import type { SourceTable } from '../../source-table.ts';
import type { Column, Table } from '../data/table.ts';
import { tupleIds } from '../data/tuple-ids.ts';
import type { Reload } from '../reload.ts';
import { sortInSteps } from '../rows/sort-in-steps.ts';
import { fail } from '../script-error.ts';
import { pickColumn } from './pick-column.ts';

/** Pairs each closed interval with the loaded values inside it that have the same keys. */
export async function intervalMatch(
  table: Table,
  [name, ...keys]: readonly string[],
  reload: Reload,
): Promise<SourceTable> {
  const [low, high] = table.columns;
  if (!name || !low || !high) {
    fail(
      'general',
      'INTERVALMATCH needs a field to match, and a table that starts with the lower and upper limits',
    );
  }
  const { symbols } = reload.data.field(name);
  const { pacer } = reload.budget;
  const numbers = Float64Array.from(symbols.values, numberPart);
  const numberAt = ({ field, rows }: Column, row: number): number =>
    numberPart(field.symbols.at(rows[row]!));
  await table.removeDuplicates(pacer);
  const numeric = sequence(symbols.size).filter((symbol) => !Number.isNaN(numbers[symbol]));
  const sorted = await sortInSteps(numeric, (a, b) => numbers[a]! - numbers[b]!, pacer);
  const { points, starts, groups } = await pointsByKey(table, name, keys, sorted, reload);

  // The matches are counted first, so that too many fail before any is made.
  const [firsts, counts] = [new Int32Array(table.rowCount), new Int32Array(table.rowCount)];
  let rowCount = 0;
  for (let row = 0; row < table.rowCount; row++) {
    const [group, from, to] = [groups[row]!, numberAt(low, row), numberAt(high, row)];
    if (group < 0 || !(from <= to)) continue;
    const end = starts[group + 1]!;
    const first = firstWhere(starts[group]!, end, (at) => numbers[points[at]!]! >= from);
    firsts[row] = first;
    rowCount += counts[row] = firstWhere(first, end, (at) => numbers[points[at]!]! > to) - first;
    reload.budget.check('rows', rowCount);
    if (pacer.tick()) await pacer.pause();
  }
  reload.checkRoom(rowCount, table.columns.length + 1);
  const [intervals, matches] = [new Int32Array(rowCount), new Int32Array(rowCount)];
  for (let row = 0, next = 0; row < table.rowCount; row++) {
    for (let at = 0; at < counts[row]!; at++, next++) {
      intervals[next] = row;
      matches[next] = points[firsts[row]! + at]!;
    }
  }
  const matched = { name, values: symbols.values, rows: matches };
  const columns = [matched, ...table.columns.map((column) => pickColumn(column, intervals))];
  return { rowCount, columns };
}

interface Points {
  /** The match field's symbols by group of keys, and in each group by number. */
  readonly points: Int32Array;
  /** Where each group starts among them. */
  readonly starts: Int32Array;
  /** For each interval its group, or -1. */
  readonly groups: Int32Array;
}

/** Groups the sorted symbols by the keys that they occur together with. */
async function pointsByKey(
  table: Table,
  name: string,
  keys: readonly string[],
  sorted: Int32Array,
  { data, budget: { pacer } }: Reload,
): Promise<Points> {
  const { rowCount } = table;
  if (keys.length === 0) {
    return {
      points: sorted,
      starts: Int32Array.of(0, sorted.length),
      groups: new Int32Array(rowCount),
    };
  }
  const events =
    data.tables.find((each) => [name, ...keys].every((field) => each.find(field))) ??
    fail('field', `INTERVALMATCH finds no table that holds all of ${[name, ...keys].join(', ')}`);
  const index = new TupleIndex(keys.length);
  const ids = await tupleIds(
    index,
    'add',
    events.tuples(keys.map((key) => events.column(key))),
    pacer,
  );
  const ranks = new Int32Array(data.field(name).symbols.size).fill(-1);
  sorted.forEach((symbol, rank) => (ranks[symbol] = rank));
  const pairs = new TupleIndex(2);
  const ranked = gather(ranks, events.rowsOf(events.column(name)));
  await tupleIds(pairs, 'add', { columns: [ids, ranked], rowCount: events.rowCount }, pacer);
  const [pairGroups, pairRanks] = pairs.columns as [Int32Array, Int32Array];
  const byRank = bucketsOf(pairRanks, sorted.length).positions;
  const { starts, positions } = bucketsOf(gather(pairGroups, byRank), index.size);
  const points = gather(sorted, gather(pairRanks, gather(byRank, positions)));

  const wanted = keys.map((key) => {
    const column = table.column(key);
    const { symbols } = data.field(key);
    return table.rowsOf(column).map((symbol) => symbols.indexOf(column.field.symbols.at(symbol)));
  });
  const found = await tupleIds(index, 'find', { columns: wanted, rowCount }, pacer);
  const groups = found.map((group, row) => (wanted.some((key) => key[row]! < 0) ? -1 : group));
  return { points, starts, groups };
}

function firstWhere(low: number, high: number, holds: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
