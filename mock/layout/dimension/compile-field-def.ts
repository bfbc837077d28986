import type { NxValidationError } from '../../../spec/generated/types.ts';
import type { Workspace } from '../../app/workspace.ts';
import {
  type Calculation,
  compileDimension,
  type Dimension,
} from '../../expression/chart/index.ts';
import { calculationError, orError } from './calculation-error.ts';

export interface CompiledFieldDef {
  /** Always null where there is an error. */
  readonly dimension: Dimension;
  readonly error?: NxValidationError;
}

export const nullDimension = (calculation: Calculation): Dimension =>
  calculation.context.deadline.waivedFor(() => compileDimension(calculation, '=Null()'));

/** An entry of `qFieldDefs`: a field, a derived field or an expression. */
export function compileFieldDef(
  doc: Workspace,
  calculation: Calculation,
  fieldDef: string,
): CompiledFieldDef {
  const { result, error } =
    fieldDef.trim() === ''
      ? { error: calculationError(doc, 'LOCERR_CALC_INVALID_DEF', 'A dimension names no field.') }
      : orError(doc, fieldDef, () => compileDimension(calculation, fieldDef));
  // An expression over an unknown field is merely null, but an unknown name is invalid.
  const isUnknown =
    result?.field.kind === 'calculated' &&
    result.sources.length === 0 &&
    !/^\s*=|\(/.test(calculation.expand(fieldDef));
  const unknown = isUnknown
    ? { ...calculationError(doc, 'LOCERR_CALC_INVALID_DEF'), qContext: fieldDef }
    : undefined;
  return { dimension: result ?? nullDimension(calculation), error: error ?? unknown };
}
