import type { Field } from '../../model/field.ts';
import type { Value } from '../../model/value.ts';
import type { Evaluator } from '../functions/function-table.ts';
import type { CallNode, NameNode } from '../syntax/ast.ts';
import { type Aggregated, compileAggregation, onlyValue } from './aggregate.ts';
import {
  type Arrangement,
  type Detail,
  type Direction,
  type Segments,
  segmentsOf,
} from './arrangement.ts';
import type { Calculation } from './calculation.ts';
import { ChartScope } from './chart-scope.ts';
import { compileCellCall } from './functions/cell-functions.ts';
import type { Groups } from './groups.ts';
import { once, remembered } from '../../../spec/once.ts';
import type { RecordSet } from './sets/record-set.ts';
import { unlessFaulty } from './unless-faulty.ts';

const BYTES_PER_CELL = 24;

/** The chart's measures, for expressions that refer to them. */
export interface MeasureColumns {
  /** From 0. */
  at(index: number): Evaluator | undefined;
  labelled(label: string): Evaluator | undefined;
}

/** Evaluates group by group: a chart's cells, or those of the table that Aggr makes. */
export class CellScope extends ChartScope {
  /** The cursor. */
  group = 0;
  /** Something compiled here depends on the arrangement. */
  isPositional = false;
  /** How many of the calls compiled here have a result that changes with the order. */
  orderedCalls = 0;
  readonly groups: Groups;
  readonly measures: MeasureColumns | undefined;
  #arrangement: Arrangement | undefined;
  #derived = new Map<unknown, unknown>();
  readonly #pending: (() => unknown)[] = [];

  constructor(
    calculation: Calculation,
    groups: Groups,
    inherited: RecordSet,
    measures?: MeasureColumns,
  ) {
    super(calculation, inherited);
    this.groups = groups;
    this.measures = measures;
  }

  /** Runs the aggregations compiled so far, whose sets may add groups, and then fixes the groups. */
  settle(): void {
    for (const run of this.#pending.splice(0)) unlessFaulty(run);
    this.groups.close();
  }

  arrange(arrangement: Arrangement): void {
    this.#arrangement = arrangement;
    this.#derived = new Map();
  }

  /** An evaluator's value in each group. */
  values(evaluate: Evaluator): Value[] {
    this.calculation.context.deadline.check(this.groups.size * BYTES_PER_CELL);
    const values = new Array<Value>(this.groups.size).fill(null);
    // Going down the rows keeps the recursion shallow where a measure refers to the cell above.
    const rows = this.isPositional ? this.#arranged.rows : [];
    const step = this.calculation.context.deadline.steps(rows.length + values.length);
    for (let row = 0; row < rows.length; row++, step()) this.at(rows[row]!, evaluate);
    for (let group = 0; group < values.length; group++, step())
      values[group] = this.at(group, evaluate);
    return values;
  }

  at<Result>(group: number, evaluate: () => Result): Result {
    const before = this.group;
    this.group = group;
    const value = evaluate();
    this.group = before;
    return value;
  }

  /** Keeps something until the arrangement changes. */
  derived<Result>(key: unknown, make: () => Result): Result {
    return remembered(this.#derived, key, make) as Result;
  }

  segments(direction: Direction, fields?: readonly NameNode[]): () => Segments {
    this.isPositional = true;
    const total = fields && this.#positionsOf(fields);
    const key = `${direction} ${total}`;
    return () => this.derived(key, () => segmentsOf(this.groups, this.#arranged, direction, total));
  }

  /** Undefined unless the groups are totals in that direction. */
  detail(direction: Direction): Detail | undefined {
    return this.#arrangement?.details?.[direction]?.();
  }

  dimensionality(direction: Direction): number {
    const across = this.#arrangement?.across?.length ?? 0;
    return direction === 'across' ? across : this.groups.dimensions.length - across;
  }

  get #arranged(): Arrangement {
    return (this.#arrangement ??= { rows: this.groups.sorted() });
  }

  /** Groups with no measures are those of an Aggr. */
  protected get isInAggregation(): boolean {
    return !this.measures && this.groups.dimensions.length > 0;
  }

  protected field(field: Field): Evaluator {
    const set = this.inherited;
    return this.#perGroup(() => onlyValue(field, set, this.groups));
  }

  protected aggregation(node: CallNode): Evaluator {
    const run = compileAggregation(node, this.calculation, this.inherited);
    if (!node.total && !node.all) return this.#perGroup(() => run(this.groups));
    const coarse = this.groups.subset(this.#positionsOf(node.total ?? []));
    const aggregated = once(() => run(coarse));
    const containing = once(() => coarse.containing(this.groups));
    return () => aggregated()(containing()[this.group]!);
  }

  protected aggr(node: CallNode): Evaluator {
    const { start, end, set } = node;
    return this.aggregation({ kind: 'call', name: 'Only', args: [node], set, start, end });
  }

  protected cellFunction(node: CallNode): Evaluator | undefined {
    return compileCellCall(node, this);
  }

  protected label(name: string): Evaluator | undefined {
    return this.measures?.labelled(name);
  }

  /** The dimensions that the fields after TOTAL name. */
  #positionsOf(names: readonly NameNode[]): number[] {
    const kept = names.map((name) => this.calculation.field(name));
    return this.groups.dimensions.flatMap(({ field, sources }, position) =>
      kept.includes(field) || (sources.length === 1 && kept.includes(sources[0])) ? position : [],
    );
  }

  #perGroup(run: () => Aggregated): Evaluator {
    const aggregated = once(run);
    this.#pending.push(aggregated);
    return () => aggregated()(this.group);
  }
}
