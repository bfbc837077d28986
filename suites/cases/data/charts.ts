import type { Qix } from '../../../spec/index.ts';
import type { JsonRecord } from '../../../spec/json.ts';
import { type Doc, type GenericObject, layoutOf, sessionObject } from '../fixtures.ts';
import { measureCell, node, valueCell } from './cells.ts';
import { cubeDef, listDef } from './definitions.ts';
import type { Value } from './script.ts';
import { elementOf, type FieldName, sumOf } from './shop-data.ts';

export const openList = (doc: Doc, ...def: Parameters<typeof listDef>): Promise<GenericObject> =>
  sessionObject(doc, { qListObjectDef: listDef(...def) });

export const openCube = (doc: Doc, ...def: Parameters<typeof cubeDef>): Promise<GenericObject> =>
  sessionObject(doc, { qHyperCubeDef: cubeDef(...def) });

export const listOf = async (object: GenericObject): Promise<Qix.ListObject> =>
  (await layoutOf(object)).qListObject ?? {};

export const cubeOf = async (object: GenericObject): Promise<Qix.HyperCube> =>
  (await layoutOf(object)).qHyperCube ?? {};

export const listFor = async (...args: Parameters<typeof openList>): Promise<Qix.ListObject> =>
  listOf(await openList(...args));

export const cubeFor = async (...args: Parameters<typeof openCube>): Promise<Qix.HyperCube> =>
  cubeOf(await openCube(...args));

interface Paged {
  readonly qDataPages?: readonly Qix.NxDataPage[];
}

export const rowsOf = ({ qDataPages }: Paged): Qix.NxCell[][] => qDataPages?.[0]?.qMatrix ?? [];

export const textsOf = (paged: Paged): unknown[] => rowsOf(paged).map(([first]) => first?.qText);

/** The cell of one of the shop's values. */
export const cell = (field: FieldName, value: Value, state?: string): JsonRecord =>
  valueCell(value, elementOf(field, value), state);

export const listRows = (field: FieldName, values: readonly Value[]): JsonRecord[][] =>
  values.map((value) => [cell(field, value)]);

/** The rows of a cube that sums Amount by one field. */
export const sumRows = (
  field: FieldName,
  values: readonly Value[],
  state?: string,
): JsonRecord[][] =>
  values.map((value) => [cell(field, value, state), measureCell(sumOf({ [field]: [value] }))]);

export const valueNode = (field: FieldName, value: Value): JsonRecord =>
  node('N', value, elementOf(field, value));
