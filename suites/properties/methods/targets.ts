import { cubeDef, listDef } from '../../cases/data/definitions.ts';
import { fieldValues } from '../../cases/data/shop.ts';
import { bookmark, type Doc, note, variable } from '../../cases/fixtures.ts';
import { Skip } from '../../errors.ts';

type Open = (doc: Doc) => Promise<{ readonly handle: number }>;

const city = (doc: Doc) => doc.open('GetField', { qFieldName: 'City' });

/** How to get something of each class in a session app with the shop's data. */
export const TARGETS: ReadonlyMap<string, Open> = new Map<string, Open>([
  ['Global', async (doc) => doc.client.global],
  [
    'Doc',
    async (doc) => {
      await doc.call('CreateObject', note('child'));
      return doc;
    },
  ],
  ['Field', city],
  [
    'GenericObject',
    async (doc) => {
      const charts = { qHyperCubeDef: cubeDef(['City', 'Year']), qListObjectDef: listDef('City') };
      return doc.open('CreateObject', note('chart', charts));
    },
  ],
  [
    'GenericDimension',
    (doc) =>
      doc.open('CreateDimension', {
        qProp: { qInfo: { qType: 'dimension' }, qDim: { qFieldDefs: ['City'] } },
      }),
  ],
  [
    'GenericMeasure',
    (doc) =>
      doc.open('CreateMeasure', {
        qProp: { qInfo: { qType: 'measure' }, qMeasure: { qDef: 'Sum(Amount)' } },
      }),
  ],
  [
    'GenericBookmark',
    async (doc) => {
      await (await city(doc)).call('SelectValues', fieldValues('Oslo'));
      return doc.open('CreateBookmark', bookmark('mark'));
    },
  ],
  ['GenericVariable', (doc) => doc.open('CreateVariableEx', variable('vRate', '1'))],
  [
    'Variable',
    async (doc) => {
      const { result } = await doc.attempt('GetVariable', { qName: 'ThousandSep' });
      const handle = result?.qReturn?.qHandle;
      if (handle) return { handle };
      throw new Skip('This engine gives no handle of the deprecated class Variable');
    },
  ],
]);
