import type { Aggregation } from '../../../expression/aggregations/aggregation.ts';
import type { CallNode } from '../../../expression/syntax/ast.ts';
import { checkTextLength } from '../../../expression/text-limit.ts';
import { type Buckets, gather } from '../../../model/int-arrays.ts';
import { TupleIndex } from '../../../model/tuple-index.ts';
import type { Value } from '../../../model/value.ts';
import type { Pacer } from '../../pacer.ts';
import type { SourceColumn } from '../../source-table.ts';
import { tupleIds } from '../data/tuple-ids.ts';
import type { Reload } from '../reload.ts';

/** The heap that an aggregation takes while it runs. */
const BYTES_PER_ARGUMENT = 24;
const BYTES_PER_JOINED_TEXT = 160;

export interface Aggregate {
  /** The column that holds its result. No field can have such a name. */
  readonly name: string;
  readonly node: CallNode;
  readonly aggregation: Aggregation;
}

/** One aggregation's result for each group. */
export async function reduceGroups(
  { name, node, aggregation }: Aggregate,
  args: readonly SourceColumn[],
  { starts, positions }: Buckets,
  { budget, environment }: Reload,
): Promise<SourceColumn> {
  const values: NonNullable<Value>[] = [];
  const rows = new Int32Array(starts.length - 1);
  const isConcat = aggregation.name === 'Concat';
  const bytesPerRow = isConcat ? BYTES_PER_JOINED_TEXT : BYTES_PER_ARGUMENT * args.length;
  for (let group = 0; group < rows.length; group++) {
    let members = positions.subarray(starts[group], starts[group + 1]);
    if (budget.pacer.tick(members.length)) {
      if (isConcat) members = await joinable(members, args, !!node.distinct, budget.pacer);
      await budget.pacer.pause(members.length * bytesPerRow);
    }
    const columns = args.map((arg) => valuesAt(arg, members));
    const value = aggregation.body({ columns, distinct: !!node.distinct }, environment);
    if (isConcat && typeof value === 'string') budget.countLongText(value.length);
    rows[group] = value === null ? -1 : values.push(value) - 1;
  }
  return { name, values, rows };
}

/** Concat sorts without a break, so it is spared repeated rows, and a text that cannot fit. */
async function joinable(
  members: Int32Array,
  args: readonly SourceColumn[],
  distinct: boolean,
  pacer: Pacer,
): Promise<Int32Array> {
  const tuples = {
    columns: args.map(({ rows }) => gather(rows, members)),
    rowCount: members.length,
  };
  if (distinct) {
    const ids = await tupleIds(new TupleIndex(args.length), 'add', tuples, pacer);
    let seen = 0;
    return members.filter((_, at) => ids[at] === seen && ++seen > 0);
  }
  let length = 0;
  for (const symbol of tuples.columns[0]!) {
    const value = args[0]!.values[symbol];
    if (typeof value === 'string') length += value.length;
  }
  checkTextLength(length, 'Concat');
  return members;
}

function valuesAt({ values, rows }: SourceColumn, members: Int32Array): Value[] {
  const picked: Value[] = [];
  for (const member of members) picked.push(rows[member]! < 0 ? null : values[rows[member]!]!);
  return picked;
}
