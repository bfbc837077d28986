import { toText } from '../../../expression/coerce.ts';
import { bucketsOf, gather, sequence } from '../../../model/int-arrays.ts';
import type { SourceColumn, SourceTable } from '../../source-table.ts';
import type { Column, Table } from '../data/table.ts';
import type { Reload } from '../reload.ts';
import { fail } from '../script-error.ts';
import { pickColumn } from './pick-column.ts';

/** Every way from a root down to a node. A path is an index into the first three, shortest first. */
interface Paths {
  /** The table's row of the node that the path ends in. */
  readonly rows: Int32Array;
  /** The path that is one node shorter, or -1. */
  readonly above: Int32Array;
  readonly lengths: Int32Array;
  /** The paths in the order of their rows. */
  readonly order: Int32Array;
}

async function pathsOf(
  table: Table,
  [id, parentId, name]: readonly string[],
  reload: Reload,
): Promise<Paths> {
  if (!id || !parentId || !name)
    fail('general', 'A hierarchy needs the fields NodeID, ParentID and NodeName');
  const nodes = table.column(id);
  const parents = table.column(parentId);
  const { symbols } = nodes.field;
  const parentOf = table
    .rowsOf(parents)
    .map((symbol) => symbols.indexOf(parents.field.symbols.at(symbol)));
  // Inferred: a node that is its own parent is a root.
  const isRoot = (row: number): boolean => parentOf[row]! < 0 || parentOf[row] === nodes.rows[row];
  const { starts, positions } = bucketsOf(parentOf, symbols.size);

  const rows = [...sequence(table.rowCount).filter(isRoot)];
  const above = rows.map(() => -1);
  const lengths = rows.map(() => 1);
  const { budget } = reload;
  for (let path = 0; path < rows.length; path++) {
    const node = nodes.rows[rows[path]!]!;
    if (node < 0) continue;
    const length = lengths[path]! + 1;
    for (let at = starts[node]!; at < starts[node + 1]!; at++) {
      if (budget.pacer.tick(length / 4)) await budget.pacer.pause();
      const child = positions[at]!;
      let twin = path;
      while (twin >= 0 && nodes.rows[rows[twin]!] !== nodes.rows[child]) twin = above[twin]!;
      if (twin >= 0) continue;
      budget.check('rows', rows.push(child));
      // The paths grow longer, and the result has a cell for each of their levels.
      budget.check('cells', rows.length * length);
      above.push(path);
      lengths.push(length);
    }
  }
  const ends = Int32Array.from(rows);
  const order = bucketsOf(ends, table.rowCount).positions;
  return { rows: ends, above: Int32Array.from(above), lengths: Int32Array.from(lengths), order };
}

/** A column of small whole numbers, each of which is its own index. */
const counting = (name: string, rows: Int32Array, most: number): SourceColumn => ({
  name,
  values: [...sequence(most + 1)],
  rows,
});

/** Adds a field for each level, and on request the parent's name, the path and the depth. */
export async function hierarchy(
  table: Table,
  args: readonly string[],
  reload: Reload,
): Promise<SourceTable> {
  const [, , name = '', parentName, pathSource, pathName, delimiter, depthName] = args;
  const paths = await pathsOf(table, args, reload);
  const { rows, above, lengths, order } = paths;
  const names = table.column(name);
  const depth = lengths.at(-1) ?? 0;
  reload.checkRoom(order.length, table.columns.length + depth);

  const nodes = gather(rows, order);
  const levels: SourceColumn[] = [];
  const reached = order.slice();
  for (let level = depth; level > 0; level--) {
    const picked = new Int32Array(order.length).fill(-1);
    reached.forEach((path, at) => {
      if (lengths[path] !== level) return;
      picked[at] = rows[path]!;
      reached[at] = above[path]!;
    });
    levels.push(pickColumn(names, picked, `${name}${level}`));
    await reload.budget.spend(order.length);
  }
  const columns = [
    ...table.columns.map((column) => pickColumn(column, nodes)),
    ...levels.reverse(),
  ];
  if (parentName) columns.push(pickColumn(names, gather(rows, gather(above, order)), parentName));
  if (pathName) {
    const values = await pathTexts(
      paths,
      table.column(pathSource || name),
      delimiter || '/',
      reload,
    );
    columns.push({ name: pathName, values, rows: order });
  }
  if (depthName) columns.push(counting(depthName, gather(lengths, order), depth));
  return { rowCount: order.length, columns };
}

async function pathTexts(
  { rows, above }: Paths,
  source: Column,
  delimiter: string,
  { budget, environment }: Reload,
): Promise<string[]> {
  const texts: string[] = [];
  for (const [path, row] of rows.entries()) {
    const own = toText(source.field.symbols.at(source.rows[row]!), environment.locale) ?? '';
    const text = above[path]! < 0 ? own : texts[above[path]!] + delimiter + own;
    budget.countLongText(text.length);
    texts.push(text);
    if (budget.pacer.tick()) await budget.pacer.pause();
  }
  return texts;
}

/** A row for each node and each of its ancestors, itself included. */
export async function hierarchyBelongsTo(
  table: Table,
  args: readonly string[],
  reload: Reload,
): Promise<SourceTable> {
  const [id = '', parentId, name = '', ancestorId, ancestorName, depthName] = args;
  const { rows, above, lengths, order } = await pathsOf(table, args, reload);
  if (!ancestorId || !ancestorName)
    fail('general', 'HIERARCHYBELONGSTO needs names for AncestorID and AncestorName');
  const rowCount = lengths.reduce((sum, length) => sum + length, 0);
  reload.checkRoom(rowCount, table.columns.length + 1);
  const column = (): Int32Array => new Int32Array(rowCount);
  const [nodes, ancestors, distances] = [column(), column(), column()];
  let next = 0;
  for (const path of order) {
    for (let ancestor = path; ancestor >= 0; ancestor = above[ancestor]!, next++) {
      nodes[next] = rows[path]!;
      ancestors[next] = rows[ancestor]!;
      distances[next] = lengths[path]! - lengths[ancestor]!;
    }
  }
  const columns = [
    ...table.columns
      .filter(({ field }) => field.name !== parentId)
      .map((each) => pickColumn(each, nodes)),
    pickColumn(table.column(id), ancestors, ancestorId),
    pickColumn(table.column(name), ancestors, ancestorName),
  ];
  if (depthName) columns.push(counting(depthName, distances, lengths.at(-1) ?? 0));
  return { rowCount, columns };
}
