import type { Field } from '../../model/field.ts';
import { ExpressionError } from '../expression-error.ts';
import type { Evaluator } from '../functions/function-table.ts';
import type { CallNode } from '../syntax/ast.ts';
import { compileAggr, compileNestedTotal, type VirtualTable } from './aggr.ts';
import type { Calculation } from './calculation.ts';
import { ChartScope } from './chart-scope.ts';
import { cellFunctions } from './functions/cell-functions.ts';
import { type Frame, nulls, readField } from './join/frame.ts';
import type { RecordSet } from './sets/record-set.ts';

/** Evaluates row by row: an aggregation's arguments, or a calculated dimension. */
export class RowScope extends ChartScope {
  /** The cursor: a position in the bound frame. */
  row = 0;
  /** The fields that the frame must have. */
  readonly fields = new Set<Field>();
  /** The dimensions of its Aggr calls. */
  readonly aggrFields = new Set<Field>();
  protected readonly isInAggregation = true;
  readonly #set: RecordSet;
  readonly #tables: VirtualTable[] = [];
  readonly #binders: ((frame: Frame, groups?: Int32Array) => void)[] = [];

  /** `set` gives the rows; as in a real engine, aggregations further in do not inherit it. */
  constructor(calculation: Calculation, inherited: RecordSet, set: RecordSet) {
    super(calculation, inherited);
    this.#set = set;
  }

  /** Calculates its Aggr calls, so that one past a limit fails before the rows are joined. */
  prepare(): void {
    for (const table of this.#tables) table.values();
  }

  /** Points the evaluators at these rows. `groups` has the chart's group for each. */
  bind(frame: Frame, groups?: Int32Array): void {
    for (const bind of this.#binders) bind(frame, groups);
  }

  protected field(field: Field): Evaluator {
    let elements: Int32Array;
    this.fields.add(field);
    this.#binders.push((frame) => (elements = readField(frame, field)));
    return () => field.symbols.at(elements[this.row]!);
  }

  protected aggregation(node: CallNode): Evaluator {
    if (node.total || node.all) return this.#lookUp(compileNestedTotal(node, this), false);
    const message = `Nested aggregation not allowed: ${node.name} needs TOTAL or Aggr here`;
    throw new ExpressionError('invalid', message, node);
  }

  protected aggr(node: CallNode): Evaluator {
    const table = compileAggr(node, this, this.#set);
    for (const field of table.fields) this.aggrFields.add(field);
    return this.#lookUp(table, !node.noDistinct);
  }

  protected cellFunction(node: CallNode): undefined {
    if (!cellFunctions.has(node.name.toLowerCase())) return undefined;
    const message = `${node.name} needs a chart's rows, so it needs Aggr here`;
    throw new ExpressionError('invalid', message, node);
  }

  protected label(): undefined {
    return undefined;
  }

  #lookUp(table: VirtualTable, inOneGroup: boolean): Evaluator {
    let ids: Int32Array;
    let values: ReturnType<VirtualTable['values']>;
    for (const field of table.fields) this.fields.add(field);
    this.#tables.push(table);
    this.#binders.push((frame, groups) => {
      values = table.values();
      ids = table.groups.find(frame);
      if (inOneGroup && groups) keepInFirstGroup(ids, groups, values.length);
    });
    return () => (ids[this.row]! < 0 ? null : values[ids[this.row]!]!);
  }
}

/** Without NODISTINCT, a value of Aggr goes to only one of the chart's groups that it spans. */
function keepInFirstGroup(ids: Int32Array, groups: Int32Array, idCount: number): void {
  const owners = nulls(idCount);
  ids.forEach((id, row) => {
    if (id < 0) return;
    if (owners[id]! < 0) owners[id] = groups[row]!;
    else if (owners[id] !== groups[row]) ids[row] = -1;
  });
}
