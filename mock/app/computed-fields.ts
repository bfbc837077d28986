import { Calculation, compileDimension } from '../expression/chart/index.ts';
import { frameOf } from '../expression/chart/join/frame.ts';
import { ExpressionError } from '../expression/expression-error.ts';
import type { DataModel } from '../model/data-model.ts';
import { Field } from '../model/field.ts';
import { Selection } from '../model/selection.ts';
import type { AppData } from './app-content.ts';
import type { Workspace } from './workspace.ts';

/** A derived field, or a field on the fly. */
export interface FieldFormula {
  readonly name: string;
  readonly expression: string;
  readonly tags?: readonly string[];
}

/** The name by which the engine knows a field on the fly, besides its readable one. */
export const formulaName = ({ expression }: FieldFormula): string =>
  `=${expression.replace(/^\s*=/, '')}`;

/** The formula of a derived field or a field on the fly. */
export function formulaNamed(
  { app, changes }: Workspace,
  { derivedFields }: AppData,
  name: string,
): FieldFormula | undefined {
  changes.read('fields');
  const formulas = [...derivedFields, ...(app.state.fieldsOnTheFly ?? [])];
  return formulas.find((formula) => formula.name === name || formulaName(formula) === name);
}

export function fieldsOnTheFly({ app, changes, model }: Workspace): Field[] {
  changes.read('fields');
  return (app.state.fieldsOnTheFly ?? []).flatMap(({ name }) => model.field(name) ?? []);
}

/** The data's model, whose `field` also finds computed fields. Each is calculated on first use. */
export function withComputedFields(doc: Workspace, data: AppData): DataModel {
  const computed = new Map<FieldFormula, Field | undefined>();
  function computedField(name: string): Field | undefined {
    const formula = formulaNamed(doc, data, name);
    if (!formula) return undefined;
    if (computed.has(formula)) return computed.get(formula);
    // Noted first, so that a formula which leads back to itself finds no field.
    computed.set(formula, undefined);
    try {
      return computed.set(formula, computeField(doc, formula)).get(formula);
    } catch (error) {
      computed.delete(formula);
      throw error;
    }
  }
  return { ...data.model, field: (name) => data.model.field(name) ?? computedField(name) };
}

/** Undefined, with a warning that says why, if the formula gives no column of a table. */
export function computeField(doc: Workspace, formula: FieldFormula): Field | undefined {
  try {
    return asColumn(doc, formula);
  } catch (error) {
    if (!doc.services.deadline.allowsGoingOn(error)) throw error;
    doc.services.warn(`The field "${formula.name}" cannot be calculated. ${error.message}.`);
    return undefined;
  }
}

function asColumn(doc: Workspace, formula: FieldFormula): Field {
  const cleared = new Selection();
  const selections = { get: () => cleared, past: () => cleared };
  const calculation = new Calculation({ ...doc.chart, selections });
  const { field, sources, elementsOf } = compileDimension(calculation, formulaName(formula));
  const [unknown] = calculation.badNames;
  if (unknown) throw new ExpressionError('invalid', `No field is named ${unknown.name}`);
  const table = sources
    .flatMap(({ home, tables }) => [home, ...tables])
    .find((candidate) => sources.every((source) => candidate.holds(source)));
  if (!table) throw new ExpressionError('invalid', 'It must use fields, all of one table');
  const column = elementsOf(frameOf(table, table.allRows));
  const { name, tags } = formula;
  return new Field({ name, tags, symbols: field.symbols }, 'data', { table, column });
}
