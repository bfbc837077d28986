import type { Qix } from '../../spec/index.ts';
import type { JsonRecord } from '../../spec/json.ts';
import type { Remote } from '../client/remote.ts';

export type Doc = Remote<'Doc'>;
export type GenericObject = Remote<'GenericObject'>;
export type Variable = Remote<'GenericVariable'>;

/** What an engine answers when asked for something that does not exist. */
export const NOTHING = { qType: null, qHandle: null };

export const MEASURE = {
  qProp: {
    qInfo: { qId: 'sales', qType: 'measure' },
    qMeasure: { qDef: 'Sum(Sales)', qLabel: 'Sales' },
  },
};
export const DIMENSION = {
  qProp: { qInfo: { qId: 'region', qType: 'dimension' }, qDim: { qFieldDefs: ['Region'] } },
};

/** The parameters that create or set an object. */
export const note = (
  qId: string,
  more: JsonRecord = {},
): { qProp: Qix.GenericObjectProperties } => ({
  qProp: { qInfo: { qId, qType: 'note' }, ...more },
});

/** The parameters that create or set a variable, whose id is its name with `-id` after it. */
export const variable = (
  qName: string,
  qDefinition: string,
  more: JsonRecord = {},
): { qProp: Qix.GenericVariableProperties } => ({
  qProp: { qInfo: { qId: `${qName}-id`, qType: 'variable' }, qName, qDefinition, ...more },
});

/** The parameters that create or set a bookmark. */
export const bookmark = (
  qId: string,
  more: JsonRecord = {},
): { qProp: Qix.GenericBookmarkProperties } => ({
  qProp: { qInfo: { qId, qType: 'bookmark' }, ...more },
});

export const patch = (qOp: Qix.NxPatch['qOp'], qPath: string, value?: unknown): Qix.NxPatch => ({
  qOp,
  qPath,
  qValue: JSON.stringify(value),
});

export const idsOf = (items: readonly { qInfo?: Qix.NxInfo }[] = []): unknown[] =>
  items.map(({ qInfo }) => qInfo?.qId);

export const layoutOf = async (object: GenericObject): Promise<Qix.GenericObjectLayout> =>
  (await object.call('GetLayout')).qLayout ?? {};

export const propertiesOf = async (object: GenericObject): Promise<Qix.GenericObjectProperties> =>
  (await object.call('GetProperties')).qProp ?? {};

export const valueOf = async (target: Variable): Promise<Qix.GenericVariableLayout> =>
  (await target.call('GetLayout')).qLayout ?? {};

export const childIds = async (parent: GenericObject): Promise<unknown[]> =>
  ((await parent.call('GetChildInfos')).qInfos ?? []).map(({ qId }) => qId);

export const sessionObject = (doc: Doc, properties: JsonRecord): Promise<GenericObject> =>
  doc.open('CreateSessionObject', note('', properties));

/** The layout of a new session object with these properties. */
export const layoutFor = async (doc: Doc, more: JsonRecord): Promise<Qix.GenericObjectLayout> =>
  layoutOf(await sessionObject(doc, more));

/** The object `parent`, with a child for each id. */
export async function family(doc: Doc, ...ids: string[]): Promise<GenericObject> {
  const parent = await doc.open('CreateObject', note('parent'));
  for (const id of ids) await parent.call('CreateChild', note(id, { title: `Title of ${id}` }));
  return parent;
}
