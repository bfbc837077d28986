import { NULL_SYMBOL } from '../../../model/symbol-table.ts';
import type { Value } from '../../../model/value.ts';
import { WORK_PER_PAUSE } from '../../pacer.ts';
import type { Budget } from '../budget.ts';
import { type Field, newField, Table } from '../data/table.ts';
import { settle } from '../pending.ts';
import type { LoadContext } from './load-context.ts';
import type { RowStream, StreamColumn } from './row-stream.ts';

/** What a value becomes on its way into a field. */
export type Conversion = (value: Value) => Value;

const NOT_YET_SEEN = -2;
const LONG_TEXT = 64;
const FIRST_BATCH = 8;
const CELLS_PER_BATCH = 2 ** 20;

/** Reads the stream to its end into the table, which has a field for each of its columns. */
export async function fillTable(
  table: Table,
  stream: RowStream,
  context: LoadContext,
  conversions: readonly (Conversion | undefined)[] = [],
): Promise<void> {
  const { reload } = context;
  const { budget } = reload;
  const { pacer } = budget;
  const { columns } = table;
  reload.checkRoom(stream.leastRows, columns.length);
  const encoders = stream.columns.map((column, at) =>
    encoderOf(column, columns[at]!.field, budget, conversions[at]),
  );
  context.output = table;
  const foreseeTime = budget.foreseeTime(stream.leastRows);
  const ownFields = table.fields.filter((field) => reload.data.fields.get(field.name) !== field);
  const most = Math.min(WORK_PER_PAUSE, Math.ceil(CELLS_PER_BATCH / columns.length));
  table.reserve(stream.leastRows);
  for (let size = FIRST_BATCH, ended = false; !ended; size = Math.min(size * 2, most)) {
    const end = table.rowCount + size;
    ended = await settle(() => {
      do {
        const step = stream.step();
        if (step === 'end') return true;
        if (step === 'none') continue;
        if (table.rowCount === columns[0]?.rows.length) table.reserve(end);
        for (let at = 0; at < encoders.length; at++) {
          columns[at]!.rows[table.rowCount] = encoders[at]!();
        }
        table.rowCount++;
      } while (!pacer.tick() && table.rowCount < end);
      return false;
    });
    reload.checkRoom(table.rowCount, columns.length);
    const values = ownFields.reduce((sum, { symbols }) => sum + symbols.size, 0);
    budget.check('values', values + reload.data.valueCount + reload.autoNumbers.size);
    foreseeTime(table.rowCount);
    await budget.spend(0);
  }
}

/** The stream as a table of its own, whose values reach no field of the app. */
export async function stage(stream: RowStream, context: LoadContext, name = ''): Promise<Table> {
  const table = new Table(
    name,
    stream.columns.map((column) => ({
      ...newField(column.name),
      format: column.origin?.column.format,
    })),
  );
  await fillTable(table, stream, context);
  return table;
}

/** Gives the current row's symbol. A source's own column interns each distinct value only once. */
function encoderOf(
  { read, origin }: StreamColumn,
  { symbols }: Field,
  budget: Budget,
  convert?: Conversion,
): () => number {
  const intern = (): number => {
    const value = convert ? convert(read()) : read();
    const isLong = !origin && typeof value === 'string' && value.length > LONG_TEXT;
    if (isLong && symbols.indexOf(value) === NULL_SYMBOL) budget.countLongText(value.length);
    return symbols.intern(value);
  };
  if (!origin) return intern;
  const { cursor } = origin;
  const { rows, values } = origin.column;
  if (values === symbols.values && !convert) return () => rows[cursor.row]!;
  // Filled as rows come, so that symbols are in load order and rejected rows leave none.
  const known = new Int32Array(values.length + 1).fill(NOT_YET_SEEN);
  return () => {
    const slot = rows[cursor.row]! - NULL_SYMBOL;
    const symbol = known[slot]!;
    return symbol === NOT_YET_SEEN ? (known[slot] = intern()) : symbol;
  };
}
