import type { HyperCubeDef } from '../../../../spec/generated/types.ts';
import { merged } from '../../../../spec/merged.ts';
import type { Workspace } from '../../../app/workspace.ts';
import { Calculation } from '../../../expression/chart/index.ts';
import type { Locale } from '../../../expression/locale.ts';
import type { LayoutContext } from '../../layout-context.ts';
import { type CubeDimension, cubeDimension } from './cube-dimension.ts';
import { type CubeMeasure, cubeMeasure } from './cube-measure.ts';

/** What every part of a cube is resolved against. */
export interface CubeScope {
  readonly doc: Workspace;
  readonly context: LayoutContext;
  readonly calculation: Calculation;
  readonly locale: Locale;
}

/** A definition with its master items, labels and conditions resolved, but nothing aggregated. */
export interface CubePlan extends CubeScope {
  readonly definition: HyperCubeDef;
  /** As defined, those with a fault included. */
  readonly dimensions: readonly CubeDimension[];
  readonly measures: readonly CubeMeasure[];
}

export function cubePlan(definition: HyperCubeDef, context: LayoutContext): CubePlan {
  const { doc, entity, state } = context;
  const { qDimensions = [], qMeasures = [], qContextSetExpression: set } = definition;
  const fields: string[] = [];
  const dimensionLabels: string[] = [];
  const measureLabels: string[] = [];
  const object = { fields, dimensionLabels, measureLabels };
  const calculation = new Calculation(doc.modal.chartFor(entity.id), { state, set, object });
  const scope = { doc, context, calculation, locale: calculation.environment.locale };

  const dimensions = qDimensions.map((each, index) => cubeDimension(each, index, scope));
  fields.push(...dimensions.map(({ resolved }) => resolved.dimension.field.name));
  dimensionLabels.push(...dimensions.map(({ resolved }) => resolved.title));
  const measures = qMeasures.map((each, index) => cubeMeasure(each, index, scope));
  measureLabels.push(...measures.map(({ title }) => title));
  return merged(scope, { definition, dimensions, measures });
}
