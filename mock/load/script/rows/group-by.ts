import type { Aggregation } from '../../../expression/aggregations/aggregation.ts';
import { aggregations } from '../../../expression/aggregations/index.ts';
import { checkArity } from '../../../expression/compile.ts';
import { isMissingFunction } from '../../../expression/functions/missing.ts';
import { withInterpretedArguments } from '../../../expression/interpreted.ts';
import type { Expression } from '../../../expression/syntax/ast.ts';
import { bucketsOf, gather } from '../../../model/int-arrays.ts';
import { TupleIndex } from '../../../model/tuple-index.ts';
import { tupleIds } from '../data/tuple-ids.ts';
import { fail } from '../script-error.ts';
import type { NamedExpression } from '../syntax/load-ast.ts';
import { stage } from './fill-table.ts';
import type { LoadContext } from './load-context.ts';
import { mapOperands } from './map-operands.ts';
import { project, type Projection } from './project.ts';
import { type Aggregate, reduceGroups } from './reduce-groups.ts';
import { type RowStream, streamOf } from './row-stream.ts';

const aggregationOf = (node: Expression): Aggregation | undefined =>
  node.kind === 'call' ? aggregations.get(node.name.toLowerCase()) : undefined;

function visit(node: Expression, see: (node: Expression) => void): Expression {
  see(node);
  // What Window() aggregates is not the load's concern, and must not hide that it is missing.
  if (node.kind === 'call' && isMissingFunction(node.name)) return node;
  return mapOperands(node, (operand) => visit(operand, see));
}

export function aggregates(fields: readonly NamedExpression[]): boolean {
  let found = false;
  for (const { expression } of fields)
    visit(expression, (node) => (found ||= !!aggregationOf(node)));
  return found;
}

/** Loads the keys and the aggregations' arguments, reduces each group, then loads the fields. */
export async function groupBy(
  input: RowStream,
  load: Projection,
  keys: readonly Expression[],
  context: LoadContext,
): Promise<RowStream> {
  const grouped = new Map<string, Expression>();
  for (const key of keys)
    visit(key, (node) => node.kind === 'name' && grouped.set(node.name, node));
  const keyShapes = keys.map(shapeOf);
  const calls: Aggregate[] = [];
  const fields = load.fields.map(({ name, expression }) => ({
    name,
    expression: liftAggregations(expression, calls, keyShapes, (field) => {
      if (grouped.has(field) || !input.columns.some((column) => column.name === field)) return;
      fail('ungrouped', `Invalid expression: '${field}' is neither aggregated nor in GROUP BY`);
    }),
  }));

  const unnamed = [...keys, ...calls.flatMap(({ node }) => node.args)];
  const needed = [
    ...[...grouped].map(([name, expression]) => ({ name, expression })),
    ...unnamed.map((node) => ({ name: '', expression: countable(node) })),
  ];
  const rows = await stage(project(input, { ...load, fields: needed }, context), context);
  const staged = [...rows.toSource().columns];
  const carried = staged.splice(0, grouped.size);
  const index = new TupleIndex(keys.length);
  const stagedKeys = staged.splice(0, keys.length);
  carried.push(...stagedKeys.map((column, at) => ({ ...column, name: keyColumnName(at) })));
  const { budget } = context.reload;
  const tuples = { columns: stagedKeys.map((column) => column.rows), rowCount: rows.rowCount };
  const ids = await tupleIds(index, 'add', tuples, budget.pacer);
  const { starts, positions } = bucketsOf(ids, index.size);

  const firstRows = gather(positions, starts.subarray(0, index.size));
  const columns = carried.map((column) => ({ ...column, rows: gather(column.rows, firstRows) }));
  for (const call of calls) {
    const args = staged.splice(0, call.node.args.length);
    columns.push(await reduceGroups(call, args, { starts, positions }, context.reload));
  }
  return project(
    streamOf({ rowCount: index.size, columns }),
    { fields, isTop: load.isTop },
    context,
  );
}

const keyColumnName = (position: number): string => `\0key${position}`;

/** The same for expressions that differ only in place, quoting or the case of a function's name. */
const shapeOf = (node: Expression): string =>
  JSON.stringify(node, function (this: Expression, member: string, value: unknown) {
    if (member === 'start' || member === 'end' || member === 'quoted') return undefined;
    return member === 'name' && this.kind === 'call' ? this.name.toLowerCase() : value;
  });

const nameInPlaceOf = ({ start, end }: Expression, name: string): Expression => ({
  kind: 'name',
  name,
  quoted: true,
  start,
  end,
});

/**
 * Moves each aggregation to `calls`, and leaves the name of its result in its place. A computed key
 * is read, not computed again: the group's `Code` no longer tells `007` from `7`, as `Text(Code)` did.
 */
function liftAggregations(
  node: Expression,
  calls: Aggregate[],
  keyShapes: readonly string[],
  checkField: (name: string) => void,
): Expression {
  const key = node.kind === 'call' ? keyShapes.indexOf(shapeOf(node)) : -1;
  if (key >= 0) return nameInPlaceOf(node, keyColumnName(key));
  if (node.kind === 'name') checkField(node.name);
  const aggregation = aggregationOf(node);
  if (node.kind !== 'call' || !aggregation) {
    return mapOperands(node, (operand) => liftAggregations(operand, calls, keyShapes, checkField));
  }
  checkArity(node, aggregation);
  if (node.set || node.total || node.all) {
    fail('general', `Invalid expression: in a script, ${node.name} takes no set or TOTAL`);
  }
  const name = `\0${calls.length}`;
  calls.push({ name, node: withInterpretedArguments(node), aggregation });
  return nameInPlaceOf(node, name);
}

/** `Count(*)` counts a constant. */
const countable = (node: Expression): Expression =>
  node.kind === 'star' ? { ...node, kind: 'number', value: 1 } : node;
