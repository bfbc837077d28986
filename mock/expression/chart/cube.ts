import { numberPart, type NumberFormat, type Value } from '../../model/value.ts';
import type { Evaluator } from '../functions/function-table.ts';
import type { Expression } from '../syntax/ast.ts';
import type { Arrangement, Detail } from './arrangement.ts';
import { autoFormat } from './auto-format.ts';
import type { Calculation } from './calculation.ts';
import { CellScope } from './cell-scope.ts';
import type { Dimension } from './dimension.ts';
import { Groups } from './groups.ts';
import { remembered } from '../../../spec/once.ts';
import { unlessFaulty } from './unless-faulty.ts';

export interface Measure {
  readonly expression: string;
  /** Lets the cube's other expressions refer to it by name. */
  readonly label?: string;
}

/** An expression's result, by group. */
export interface Column {
  /** A plain number has no text yet: write it in the measure's own format, or else in `format`. */
  readonly values: readonly Value[];
  /** NaN for null and for text. */
  readonly numbers: Float64Array;
  /** The measure's `qNumFormat` when it states none. */
  readonly format: NumberFormat;
}

interface Compiled {
  readonly node: Expression;
  readonly evaluate: Evaluator;
  readonly followsOrder: boolean;
}

/**
 * Dimensions' groups, and any expression over them. Groups are numbered from 0 in no useful
 * order; sorting, zero suppression and paging belong to the layout.
 *
 * @example
 * const calculation = new Calculation(context, { state: '$' });
 * const region = { ...compileDimension(calculation, 'Region'), suppressNull: true };
 * const cube = new Cube(calculation, [region], [{ expression: 'Sum(Sales)' }]);
 * const { numbers } = cube.evaluate('Sum(Sales)');
 * cube.elements[0].forEach((element, group) => show(element, numbers[group]));
 * const total = cube.subtotal([]).cube.evaluate('Sum(Sales)').numbers[0];
 */
export class Cube {
  readonly dimensions: readonly Dimension[];
  /** The number of groups; always 1 with no dimensions. */
  readonly size: number;
  /** `elements[dimension][group]` is an element number of the dimension's field; -1 is null. */
  readonly elements: readonly Int32Array[];
  readonly #calculation: Calculation;
  readonly #measures: readonly Measure[];
  readonly #scope: CellScope;
  readonly #compiled = new Map<string, Compiled>();
  #compiling: string | undefined;

  /**
   * The groups are the possible combinations, and those that a measure's set expression reaches.
   * A faulty measure does not throw here, but when it is evaluated. `finer` is for `subtotal`.
   */
  constructor(
    calculation: Calculation,
    dimensions: readonly Dimension[],
    measures: readonly Measure[] = [],
    finer?: Cube,
  ) {
    const outer = finer && finer.#scope.groups;
    const groups = new Groups(calculation, dimensions, outer);
    this.#calculation = calculation;
    this.#measures = measures;
    this.#scope = new CellScope(calculation, groups, calculation.set, {
      at: (index) => measures[index] && this.#reference(measures[index]),
      labelled: (label) => this.#labelled(label),
    });
    if (outer) groups.containing(outer);
    else {
      groups.addPossible(calculation.set, measures.length);
      for (const { expression } of measures) unlessFaulty(() => this.#compile(expression));
    }
    this.#scope.settle();
    this.dimensions = dimensions;
    this.size = groups.size;
    this.elements = groups.elements;
  }

  /** Whether anything evaluated so far uses Above, RowNo or the like, and so needs `arrange`. */
  get isPositional(): boolean {
    return this.#scope.isPositional;
  }

  /** A measure, or a sort or attribute expression. Asking again repeats no aggregation. */
  evaluate(expression: string): Column {
    const { node, evaluate } = this.#compile(expression);
    const values = this.#scope.values(evaluate);
    const numbers = new Float64Array(values.length);
    for (let group = 0; group < values.length; group++) numbers[group] = numberPart(values[group]!);
    return { values, numbers, format: autoFormat(node, values, this.#calculation.context) };
  }

  /** Whether an expression that was evaluated uses Above, RowNo or the like. Rank does not count. */
  followsOrder(expression: string): boolean {
    return this.#compiled.get(expression)?.followsOrder ?? false;
  }

  /** Says how the groups are shown; until then, in load order. Evaluate again afterwards. */
  arrange(arrangement: Arrangement): void {
    this.#scope.arrange(arrangement);
  }

  /** This cube as what another's totals sum up; `samples` has one of its groups for each. */
  asDetail(samples: Int32Array): Detail {
    return { scope: this.#scope, samples };
  }

  /**
   * The cube over the dimensions at these positions: none for the grand total, the outer ones for
   * a pivot's subtotals. `groupOf[group]` is the group there that holds a group of this cube.
   */
  subtotal(positions: readonly number[]): { cube: Cube; groupOf: Int32Array } {
    const dimensions = positions.map((position) => this.dimensions[position]!);
    const cube = new Cube(this.#calculation, dimensions, this.#measures, this);
    return { cube, groupOf: cube.#scope.groups.containing(this.#scope.groups) };
  }

  #compile(expression: string): Compiled {
    return remembered(this.#compiled, expression, () => {
      const node = this.#calculation.parse(expression);
      this.#compiling = expression;
      const before = this.#scope.orderedCalls;
      const evaluate = this.#scope.compile(node);
      return { node, evaluate, followsOrder: this.#scope.orderedCalls > before };
    });
  }

  #labelled(label: string): Evaluator | undefined {
    const { context } = this.#calculation;
    const shadows =
      (context.model.field(label) ?? context.masterMeasure(label) ?? context.variable(label)) !==
      undefined;
    // With no label, a measure is called by its expression, unless that is a mere name.
    const measure = this.#measures.find((other) =>
      other.label === undefined
        ? other.expression === label && !shadows && label !== this.#compiling
        : other.label === label,
    );
    if (!measure) return undefined;
    // A measure may carry the name of the field, master measure or variable that it is made from.
    return shadows && measure.expression === this.#compiling ? undefined : this.#reference(measure);
  }

  /** Each cell is worked out once; one that needs its own value gets null for it. */
  #reference(measure: Measure): Evaluator {
    const scope = this.#scope;
    return () => {
      const cells = scope.derived(measure, () => new Map<number, Value>());
      if (!cells.has(scope.group)) {
        const { evaluate } = this.#compile(measure.expression);
        cells.set(scope.group, null);
        cells.set(scope.group, evaluate());
      }
      return cells.get(scope.group)!;
    };
  }
}
