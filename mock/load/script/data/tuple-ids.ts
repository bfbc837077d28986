import type { TupleIndex } from '../../../model/tuple-index.ts';
import type { Pacer } from '../../pacer.ts';

const CELLS_PER_STEP = 2 ** 18;

export interface Tuples {
  readonly columns: readonly Int32Array[];
  readonly rowCount: number;
}

/** What `index.add` or `index.find` gives, with pauses. */
export async function tupleIds(
  index: TupleIndex,
  how: 'add' | 'find',
  { columns, rowCount }: Tuples,
  pacer: Pacer,
): Promise<Int32Array> {
  const ids = new Int32Array(rowCount);
  const step = Math.ceil(CELLS_PER_STEP / (columns.length + 1));
  for (let start = 0; start < rowCount; start += step) {
    const count = Math.min(step, rowCount - start);
    const part = columns.map((column) => column.subarray(start));
    ids.set(index[how](part, count), start);
    if (pacer.tick(count)) await pacer.pause();
  }
  return ids;
}
