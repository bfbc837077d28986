import type { Field } from '../../model/field.ts';
import { sequence } from '../../model/int-arrays.ts';
import type { Value } from '../../model/value.ts';
import { checkArity } from '../compile.ts';
import { ExpressionError } from '../expression-error.ts';
import { readSignature } from '../functions/function-table.ts';
import type { CallNode, Expression } from '../syntax/ast.ts';
import { type ElementOrder, readAggrOrder } from './aggr-order.ts';
import type { Calculation } from './calculation.ts';
import { CellScope } from './cell-scope.ts';
import type { ChartScope } from './chart-scope.ts';
import { fieldDimension } from './dimension.ts';
import { valueListField } from './functions/value-lists.ts';
import { Groups } from './groups.ts';
import { once } from '../../../spec/once.ts';
import type { RecordSet } from './sets/record-set.ts';
import { resolveSet } from './sets/resolve-set.ts';

export const AGGR = readSignature('AGGR', 'Aggr(expr, dimension, ...dimensions)');

/** An expression's value for each combination of some fields. */
export interface VirtualTable {
  readonly fields: readonly Field[];
  /** Complete once `values` has been called. */
  readonly groups: Groups;
  values(): readonly Value[];
}

interface AggrDimension {
  readonly field: Field;
  readonly order?: ElementOrder;
}

/** `rows` is the set of the aggregation around it, which limits the combinations. */
export function compileAggr(node: CallNode, outer: ChartScope, rows: RecordSet): VirtualTable {
  checkArity(node, AGGR);
  if (node.total || node.all)
    outer.calculation.warn('TOTAL or ALL on Aggr has no effect: put it in an aggregation.');
  const [body, ...rest] = node.args;
  const own = node.set && resolveSet(node.set, outer.calculation, outer.inherited);
  const dimensions = rest.map((arg) => readDimension(arg, outer));
  const known = dimensions.filter((dimension) => dimension !== undefined);
  const table = virtualTable(body!, known, outer, own ?? outer.inherited, own ?? rows);
  if (known.length === dimensions.length) return table;
  return { ...table, values: () => table.values().map(() => null) };
}

/** An aggregation with TOTAL inside another one. */
export function compileNestedTotal(node: CallNode, outer: ChartScope): VirtualTable {
  const fields = (node.total ?? []).flatMap((name) => outer.calculation.field(name) ?? []);
  const dimensions = fields.map((field) => ({ field }));
  const body = { ...node, total: undefined };
  return virtualTable(body, dimensions, outer, outer.inherited, outer.inherited);
}

function virtualTable(
  body: Expression,
  dimensions: readonly AggrDimension[],
  { calculation }: ChartScope,
  inherited: RecordSet,
  rows: RecordSet,
): VirtualTable {
  const fields = dimensions.map(({ field }) => field);
  const groups = new Groups(calculation, fields.map(fieldDimension));
  const scope = new CellScope(calculation, groups, inherited);
  const evaluate = scope.compile(body);
  const values = once(() => {
    groups.addPossible(rows, 1);
    scope.settle();
    if (scope.isPositional) scope.arrange({ rows: ordered(groups, dimensions, calculation) });
    return scope.values(evaluate);
  });
  return { fields, groups, values };
}

function ordered(
  groups: Groups,
  dimensions: readonly AggrDimension[],
  { context: { deadline } }: Calculation,
): Int32Array {
  const { elements } = groups;
  const orders = dimensions.map(({ order }) => order?.());
  return sequence(groups.size).sort((a, b) => {
    deadline.tick();
    for (const [position, column] of elements.entries()) {
      const [first, second] = [column[a]!, column[b]!];
      if (first === second) continue;
      if (first < 0 || second < 0) return second - first;
      return orders[position]?.(first, second) || first - second;
    }
    return 0;
  });
}

function readDimension(node: Expression, { calculation }: ChartScope): AggrDimension | undefined {
  const [name, ...criteria] = node.kind === 'tuple' ? node.items : [node];
  const field =
    name!.kind === 'name' ? calculation.field(name!) : valueListField(name!, calculation);
  if (field) return { field, order: readAggrOrder(field, criteria, calculation) };
  if (name!.kind === 'name') return undefined;
  throw new ExpressionError('invalid', 'A dimension of Aggr must be a field', node);
}
