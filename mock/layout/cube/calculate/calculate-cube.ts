import { merged } from '../../../../spec/merged.ts';
import { Cube, type Measure } from '../../../expression/chart/index.ts';
import { maskOf } from '../../../model/mask.ts';
import type { CubeDimension } from '../plan/cube-dimension.ts';
import type { CubeMeasure } from '../plan/cube-measure.ts';
import type { CubePlan } from '../plan/cube-plan.ts';
import { axisLevels, dimensionsOf, inOrder, type Level, realLevels } from './column-order.ts';
import { limitDimensions } from './limit-dimensions.ts';
import { type Order, Slices } from './slices.ts';
import { sortLevels } from './sort-levels.ts';
import { type CubeColumn, isDimension, sortRows } from './sort-rows.ts';
import { quoted, suppressOthers, suppressRows } from './suppress-rows.ts';

/** A cube's numbers and the order of its groups, before any mode gives them a shape. */
export interface Calculated extends Order {
  /** Its measures carry the faults that calculating found too. */
  readonly plan: CubePlan;
  /** Those with no fault, as defined. */
  readonly dimensions: readonly CubeDimension[];
  readonly measures: readonly CubeMeasure[];
  readonly slices: Slices;
  readonly isStraight: boolean;
  readonly sortOrder: readonly CubeColumn[];
  readonly left: readonly Level[];
  readonly top: readonly Level[];
}

export function calculateCube(planned: CubePlan): Calculated {
  const { definition, calculation } = planned;
  const { deadline } = calculation.context;
  const dimensions = planned.dimensions.filter(({ fault }) => !fault);
  const slices = aggregate(planned, dimensions);
  const checked = planned.measures.map((measure) => {
    deadline.check();
    const qError = measure.fault ? undefined : slices.whole.column(measure.expression).error;
    return qError ? { ...measure, fault: { qError } } : measure;
  });
  deadline.check();
  const plan = { ...planned, measures: checked };
  const measures = checked.filter(({ fault }) => !fault);

  const isStraight = !['P', 'K', 'T'].includes(definition.qMode ?? 'S');
  const sortOrder = inOrder([...dimensions, ...measures], definition.qInterColumnSortOrder, plan);
  const { left, top } = axisLevels(plan, measures);
  const sorted = isStraight
    ? sortRows(slices, sortOrder, calculation)
    : sortLevels(slices, [realLevels(left), realLevels(top)], calculation);
  deadline.check();
  const directions = { down: dimensionsOf(left), across: dimensionsOf(top) };
  const byColumn = directions.across.length > 0 && !isStraight;
  const sideways = byColumn ? sortLevels(slices, [realLevels(top)], calculation) : sorted;
  const orderOf = (rows: Int32Array): Order => {
    if (!byColumn) return merged(directions, { rows, columns: rows });
    const isShown = maskOf(sorted.length, rows);
    return merged(directions, { rows, columns: sideways.filter((row) => isShown[row]) });
  };
  const arranged = suppressOthers(sorted, slices.whole);
  slices.arrange(orderOf(arranged));
  const isEmpty = plan.dimensions.length + measures.length === 0;
  const rows = isEmpty ? new Int32Array(0) : suppressRows(arranged, slices.whole, measures, plan);
  return {
    plan,
    dimensions,
    measures,
    slices,
    isStraight,
    sortOrder,
    left,
    top,
    ...orderOf(rows),
  };
}

function aggregate(plan: CubePlan, dimensions: readonly CubeDimension[]): Slices {
  const measures = plan.measures.filter(({ fault }) => !fault);
  const nested = inOrder(dimensions, plan.definition.qInterColumnSortOrder, plan).filter(
    isDimension,
  );
  const grouped = limitDimensions(nested, measures, plan);
  const cube = new Cube(
    plan.calculation,
    dimensions.map((dimension) => grouped.get(dimension)!),
    [...measures, ...rowMakers(dimensions, measures)],
  );
  return new Slices(plan.doc, cube, dimensions);
}

/** Expressions that are no columns, but whose set expressions may add rows. */
function rowMakers(
  dimensions: readonly CubeDimension[],
  measures: readonly CubeMeasure[],
): Measure[] {
  const attributes = [...dimensions, ...measures]
    .flatMap((column) => column.attributes.expressions)
    .filter(({ definition }) => !definition.qAttribute);
  const showingAll = dimensions.filter(({ definition }) => definition.qShowAll);
  const allValues = showingAll
    .flatMap(({ resolved }) =>
      resolved.dimension.sources.filter(({ kind }) => kind !== 'calculated'),
    )
    .map(quoted)
    .map((field) => {
      const set = showingAll.length === dimensions.length ? '1' : `<${field}=>`;
      return `Only({${set}} ${field})`;
    });
  return [...attributes.map(({ expression }) => expression), ...allValues].map((expression) => ({
    expression,
  }));
}
