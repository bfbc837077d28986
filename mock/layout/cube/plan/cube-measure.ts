import type { NxInlineMeasureDef, NxMeasure } from '../../../../spec/generated/types.ts';
import { merged } from '../../../../spec/merged.ts';
import type { NumberFormat } from '../../../model/value.ts';
import { asDimension, type Attributes, resolveAttributes } from './attributes.ts';
import { unmetCondition } from './conditions.ts';
import { type CubeDimension, cubeDimension } from './cube-dimension.ts';
import type { CubeScope } from './cube-plan.ts';
import { type Formula, resolveFormula } from './formula.ts';

export interface CubeMeasure extends Formula {
  /** Its place among the definition's measures. */
  readonly index: number;
  readonly definition: NxMeasure;
  readonly inline: NxInlineMeasureDef;
  readonly attributes: Attributes;
  /** What its mini chart runs along, if it has one. */
  readonly miniDimension: CubeDimension | undefined;
}

/** Inferred: a share is shown as a percentage unless a format is stated. */
const PERCENT: NumberFormat = { qType: 'F', qnDec: 1, qUseThou: 0 };

export function cubeMeasure(definition: NxMeasure, index: number, scope: CubeScope): CubeMeasure {
  const { qLibraryId, qDef: inline = {}, qMiniChartDef: mini = {} } = definition;
  const path = `${scope.context.path}/qMeasures/${index}`;
  const along = merged(asDimension(mini), { qAttributeExpressions: mini.qAttributeExpressions });
  const formula = resolveFormula(inline, qLibraryId, scope);
  const { decimalSep: qDec } = scope.locale;
  const percent = inline.qRelative ? { ...PERCENT, qFmt: `0${qDec}0%`, qDec } : undefined;
  return merged(formula, {
    index,
    definition,
    inline,
    format: formula.format ?? percent,
    fault: unmetCondition(scope, definition) ?? formula.fault,
    attributes: resolveAttributes(definition, path, scope),
    miniDimension:
      mini.qDef || mini.qLibraryId
        ? cubeDimension(along, 0, scope, `${path}/qMiniChartDef`)
        : undefined,
  });
}
