import type { Qix } from '../../../spec/index.ts';
import { type Doc, type GenericObject, sessionObject } from '../fixtures.ts';
import { rowsOf } from './charts.ts';
import { listDef } from './definitions.ts';
import { type FieldName, type Selection, valuesOf } from './shop-data.ts';

const CHOSEN = ['S', 'L', 'XS', 'XL'];

/** An object whose layout has a list of each field, and the sum of Amount as `sum`. */
export const watch = (
  doc: Doc,
  fields: readonly FieldName[],
  qStateName = '$',
): Promise<GenericObject> =>
  sessionObject(doc, {
    ...Object.fromEntries(
      fields.map((name) => [name, { qListObjectDef: listDef(name, { qStateName }) }]),
    ),
    sum: { qValueExpression: `=Sum({${qStateName}} Amount)` },
  });

/** The cells of a field's selected and locked values in a watcher's layout. */
export function chosenCells(layout: Qix.GenericObjectLayout, field: FieldName): Qix.NxCell[] {
  const { qListObject = {} } = (layout[field] ?? {}) as Qix.GenericObjectLayout;
  return rowsOf(qListObject)
    .map(([first = {}]) => first)
    .filter(({ qState = '' }) => CHOSEN.includes(qState));
}

/** The texts that those cells should have. */
export const chosenTexts = (selection: Selection, field: FieldName): string[] =>
  valuesOf(field)
    .filter((value) => selection[field]?.includes(value))
    .map(String);
