import type { HyperCube, HyperCubeDef } from '../../../spec/generated/types.ts';
import { Calculation } from '../../expression/chart/index.ts';
import { once } from '../../../spec/once.ts';
import { merged } from '../../../spec/merged.ts';
import { orError } from '../dimension/index.ts';
import { keptFor } from '../kept-for.ts';
import type { LayoutContext } from '../layout-context.ts';
import { stateOf } from '../state-of.ts';
import { compact } from '../wire.ts';
import { type Calculated, calculateCube } from './calculate/calculate-cube.ts';
import { nestedLayout } from './nested/nested-layout.ts';
import { NestedTable } from './nested/nested-table.ts';
import { type Fault, textOf, unmetCondition } from './plan/conditions.ts';
import { OTHERS } from './plan/cube-dimension.ts';
import { cubePlan } from './plan/cube-plan.ts';
import { warnOfIgnored } from './plan/warn-of-ignored.ts';
import { straightLayout } from './straight/straight-layout.ts';
import { StraightTable } from './straight/straight-table.ts';

/** A calculated cube, from which its layout, its pages and its selections are read. */
export interface CubeModel {
  readonly cube: Calculated;
  readonly state: string;
  /** With a fault the cube is that of an empty definition. */
  readonly fault: Fault | undefined;
  /** All but the pages. */
  readonly layout: HyperCube;
  /** Any mode's groups can be read as rows. */
  table(): StraightTable;
  /** Present in pivot, stacked and tree mode. */
  readonly nested: NestedTable | undefined;
}

/** Kept until something that it was calculated from changes. */
export const cubeModel = (definition: HyperCubeDef, outer: LayoutContext): CubeModel =>
  keptFor('cube', outer, () => {
    const { doc, entity } = outer;
    const { state, qStateName } = stateOf(definition, outer);
    const context = { ...outer, state };
    const scope = { doc, calculation: new Calculation(doc.modal.chartFor(entity.id), { state }) };
    const unmet = unmetCondition(scope, definition);
    const subject = definition.qContextSetExpression || `of the cube ${entity.id}`;
    const made = unmet ? undefined : orError(doc, subject, () => shape(definition, context));
    const fault = unmet ?? (made?.error && { qError: made.error });
    const model =
      made?.result ??
      doc.services.deadline.waivedFor(() => shape({ qMode: definition.qMode }, context));
    const own = compact({ qStateName, ...fault, qTitle: textOf(scope, definition.qTitle) });
    return merged(model, { state, fault, layout: merged(model.layout, own) });
  });

function shape(
  definition: HyperCubeDef,
  context: LayoutContext,
): Omit<CubeModel, 'state' | 'fault'> {
  const cube = calculateCube(cubePlan(definition, context));
  warnOfIgnored(cube.plan);
  const table = once(() => new StraightTable(cube));
  const nested = cube.isStraight ? undefined : new NestedTable(cube);
  const qHasOtherValues = cube.dimensions.some((dimension) => {
    const elements = cube.slices.whole.elements(dimension);
    return elements.includes(OTHERS) && cube.rows.some((row) => elements[row] === OTHERS);
  });
  const layout = merged(nested ? nestedLayout(nested) : straightLayout(table()), {
    qHasOtherValues,
  });
  // Clients look for the error on the cube, whichever of its parts ran out of time.
  context.doc.services.deadline.check();
  return { cube, table, nested, layout };
}
