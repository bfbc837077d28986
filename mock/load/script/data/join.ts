import { bucketsOf, gather } from '../../../model/int-arrays.ts';
import { TupleIndex } from '../../../model/tuple-index.ts';
import type { Pacer } from '../../pacer.ts';
import type { JoinSide } from '../syntax/load-ast.ts';
import type { Table } from './table.ts';
import { tupleIds } from './tuple-ids.ts';

interface Keys {
  /** For each row the id of its key, or -1 where it matches no row of the other table. */
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly count: number;
}

/** Matches on all common fields. A null matches nothing, not even a null. */
async function matchKeys(left: Table, right: Table, pacer: Pacer): Promise<Keys> {
  const onRight = new Map(right.columns.map((column) => [column.field, column]));
  const common = left.columns.filter(({ field }) => onRight.has(field));
  const rightKeys = right.tuples(common.map(({ field }) => onRight.get(field)!));
  const index = new TupleIndex(common.length);
  const rightIds = await tupleIds(index, 'add', rightKeys, pacer);
  const leftIds = await tupleIds(index, 'find', left.tuples(common), pacer);
  for (const { rows } of common) {
    for (let row = 0; row < left.rowCount; row++) if (rows[row]! < 0) leftIds[row] = -1;
  }
  const matched = new Int32Array(index.size).fill(-1);
  for (const id of leftIds) if (id >= 0) matched[id] = id;
  return { left: leftIds, right: gather(matched, rightIds), count: index.size };
}

/** Changes `left` into the join. Its rows keep their order, and unmatched right rows follow. */
export async function join(
  left: Table,
  right: Table,
  side: JoinSide,
  checkSize: (rows: number) => void,
  pacer: Pacer,
): Promise<void> {
  const keys = await matchKeys(left, right, pacer);
  const { starts, positions } = bucketsOf(keys.right, keys.count);
  const unmatched = side === 'left' || side === 'outer' ? 1 : 0;
  const size = keys.left.reduce(
    (sum, id) => sum + (id < 0 ? unmatched : starts[id + 1]! - starts[id]!),
    0,
  );
  const addsRight = side === 'right' || side === 'outer';
  checkSize(size + (addsRight ? right.rowCount - positions.length : 0));

  const leftRows = new Int32Array(size);
  const rightRows = new Int32Array(size).fill(-1);
  let next = 0;
  keys.left.forEach((id, row) => {
    if (id < 0 && unmatched) leftRows[next++] = row;
    for (let at = starts[id] ?? 0; id >= 0 && at < starts[id + 1]!; at++) {
      leftRows[next] = row;
      rightRows[next++] = positions[at]!;
    }
  });
  await left.pick(leftRows, pacer);
  const onLeft = new Set(left.fields);
  for (const { field, rows } of right.columns) {
    if (!onLeft.has(field)) left.columns.push({ field, rows: gather(rows, rightRows) });
    if (pacer.tick(size / 16)) await pacer.pause();
  }
  if (!addsRight) return;
  await right.filter((row) => keys.right[row]! < 0, pacer);
  left.append(right);
}

/** Reduces one or both tables to the rows that the other one matches. */
export async function keep(left: Table, right: Table, side: JoinSide, pacer: Pacer): Promise<void> {
  const keys = await matchKeys(left, right, pacer);
  if (side !== 'left') await left.filter((row) => keys.left[row]! >= 0, pacer);
  if (side !== 'right') await right.filter((row) => keys.right[row]! >= 0, pacer);
}
