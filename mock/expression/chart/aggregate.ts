import type { Field } from '../../model/field.ts';
import { bucketsOf } from '../../model/int-arrays.ts';
import { Selection } from '../../model/selection.ts';
import type { Table } from '../../model/table.ts';
import type { Value } from '../../model/value.ts';
import { aggregations } from '../aggregations/index.ts';
import { checkArity, constant } from '../compile.ts';
import type { CallNode } from '../syntax/ast.ts';
import type { Calculation } from './calculation.ts';
import { fieldAggregations, only } from './field-aggregations.ts';
import type { Groups } from './groups.ts';
import { readField } from './join/frame.ts';
import { longest, tablesFor } from './join/subtree.ts';
import { distinctBy, placedValues, type Placement } from './placement.ts';
import { RowScope } from './row-scope.ts';
import type { RecordSet } from './sets/record-set.ts';
import { resolveSet } from './sets/resolve-set.ts';

/** An aggregation's value in a group, also in one that was found after it ran. */
export type Aggregated = (group: number) => Value;

const IGNORES_REPEATS = new Set(['min', 'max', 'only', 'minstring', 'maxstring']);
/** The others sort or tally their values, which takes several times the memory. */
const RUNS_THROUGH = new Set([...IGNORES_REPEATS, 'sum', 'avg', 'count', 'stdev']);
const LARGE_GROUP_BYTES = 2 ** 20;

/** Checks the call now, and returns the work of calculating it. TOTAL is the caller's concern. */
export function compileAggregation(
  node: CallNode,
  calculation: Calculation,
  inherited: RecordSet,
): (groups: Groups) => Aggregated {
  const name = node.name.toLowerCase();
  const entry = aggregations.get(name)!;
  checkArity(node, entry);
  const set = resolveSet(node.set, calculation, node.all ? new Selection() : inherited);
  const scope = new RowScope(calculation, inherited, set);
  const isStar = name === 'count' && node.args[0]?.kind === 'star';
  const args = isStar ? [constant(1)] : node.args.map((arg) => scope.compile(arg));
  const distinct = node.distinct ?? false;
  const fields = [...scope.fields];
  const reduce = (columns: Value[][]): Value =>
    entry.body({ columns, distinct }, calculation.environment);

  const isOverAggr = fields.length > 0 && fields.every((field) => scope.aggrFields.has(field));
  const countsRows = !distinct && !IGNORES_REPEATS.has(name) && !isOverAggr;
  const tables = isStar
    ? longestTable(calculation)
    : isOverAggr
      ? [...new Set(fields.map((field) => field.home))]
      : tablesFor(fields, countsRows);
  const bytesPerValue = !distinct && RUNS_THROUGH.has(name) ? 24 : 120;
  const [arg] = node.args;
  const bare = args.length === 1 && arg?.kind === 'name' && arg.name === fields[0]?.name;
  const shortcut = bare && fieldAggregations.get(distinct ? `${name} distinct` : name);
  if (bare && countsRows && fields[0]!.isKey) warnOfKey(entry.name, fields[0]!, calculation);

  return (groups) => {
    scope.prepare();
    let placement = groups.place(set, tables);
    const { frame } = placement;
    if (isOverAggr)
      placement = distinctBy(
        placement,
        fields.map((f) => readField(frame, f)),
      );
    const values = shortcut
      ? shortcut(fields[0]!, placedValues(placement, fields[0]!, groups.size), groups.size)
      : reduceEach(placement, groups.size);
    return (group) => (group < values.length ? values[group]! : reduce(args.map(() => [])));
  };

  function reduceEach(placement: Placement, groupCount: number): Value[] {
    const { deadline } = calculation.context;
    const groups = placement.groups();
    scope.bind(placement.frame, groups);
    const { starts, positions } = bucketsOf(groups, groupCount);
    const step = deadline.steps(positions.length * args.length);
    return Array.from({ length: groupCount }, (_, group) => {
      const bytes = (starts[group + 1]! - starts[group]!) * args.length * bytesPerValue;
      if (bytes > LARGE_GROUP_BYTES) deadline.check(bytes);
      const columns = args.map((evaluate) => {
        const column: Value[] = [];
        for (let at = starts[group]!; at < starts[group + 1]!; at++, step()) {
          scope.row = positions[at]!;
          column.push(evaluate());
        }
        return column;
      });
      if (bytes > LARGE_GROUP_BYTES) deadline.check(bytes);
      return reduce(columns);
    });
  }
}

/** A field outside any aggregation means `Only(field)`. */
export function onlyValue(field: Field, set: RecordSet, groups: Groups): Aggregated {
  const placement = groups.place(set, [field.home]);
  const values = only(field, placedValues(placement, field, groups.size), groups.size);
  return (group) => values[group] ?? null;
}

/** Inferred: `Count(*)` names no table, so it counts the facts. */
function longestTable({ context }: Calculation): Table[] {
  const table = longest(context.model.tables);
  return table ? [table] : [context.model.systemTables[0]!];
}

function warnOfKey(aggregation: string, field: Field, calculation: Calculation): void {
  calculation.warn(
    `${aggregation} of the key field "${field.name}" is not defined without DISTINCT; the rows of ${field.countedIn.name} are used.`,
  );
}
