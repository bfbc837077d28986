import type { Qix } from '../../spec/index.ts';
import { defineCase, inferred, recorded } from '../case/define-case.ts';
import type { Remote } from '../client/remote.ts';
import { cubeOf, listFor, listRows, openCube, rowsOf, sumRows } from './data/charts.ts';
import { CUBE, cubeDef } from './data/definitions.ts';
import { valuesOf } from './data/shop-data.ts';
import { shopCase } from './data/shop.ts';
import { expectListed } from './expect-listed.ts';
import { type Doc, note, patch } from './fixtures.ts';
import { recent } from './recent.ts';
import { reference } from './sources.ts';

const FROM_LIBRARY = [
  [{ qLibraryId: 'place' }],
  { qMeasures: [{ qLibraryId: 'sold' }] },
] satisfies Parameters<typeof cubeDef>;
const PLACE = { qId: 'place', qType: 'dimension' };
const CYCLE: Qix.NxLibraryDimensionDef = {
  qGrouping: 'C',
  qFieldDefs: ['City', 'Product', 'Year'],
};

const sold = (qDef: string): { qProp: Qix.GenericMeasureProperties } => ({
  qProp: { qInfo: { qId: 'sold', qType: 'measure' }, qMeasure: { qDef, qLabel: 'Sold' } },
});

const place = (
  doc: Doc,
  qDim: Qix.NxLibraryDimensionDef = { qFieldDefs: ['City'] },
): Promise<Remote<'GenericDimension'>> =>
  doc.open('CreateDimension', { qProp: { qInfo: PLACE, qDim } });

export const libraryCases = [
  shopCase({
    id: 'master-items/in-use',
    rule: "A dimension's layout describes its field, and cubes and lists take items from the library.",
    evidence: recorded("corectl's dimension layout, and published layouts that use master items"),
    async run({ doc, expect }) {
      const { qLayout } = await (await place(doc)).call('GetLayout');
      expect(qLayout.qDimInfos?.[0]?.qTags).toContain('$ascii', '$text');
      expect(qLayout).toMatchObject({
        qInfo: PLACE,
        qMeta: {},
        qDim: { qGrouping: 'N', qFieldDefs: ['City'], qFieldLabels: [] },
        qDimInfos: [{ qCardinal: 4, qApprMaxGlyphCount: 'Narvik'.length }],
      });
      await doc.call('CreateMeasure', sold('Sum(Amount)'));
      const cube = await cubeOf(await openCube(doc, ...FROM_LIBRARY));
      expect(rowsOf(cube)).toMatchObject(sumRows('City', valuesOf('City')));
      expect(cube).toMatchObject({
        qDimensionInfo: [{ qLibraryId: 'place' }],
        qMeasureInfo: [{ qLibraryId: 'sold', qFallbackTitle: 'Sold' }],
      });
      const list = await listFor(doc, 'City', { qLibraryId: 'place', qDef: {} });
      expect(rowsOf(list)).toMatchObject(listRows('City', valuesOf('City')));
      expect(list.qDimensionInfo).toMatchObject({ qLibraryId: 'place' });
    },
  }),
  shopCase({
    id: 'master-items/followed',
    rule: 'A change to a master item lists the cubes that use it, which then follow.',
    evidence: reference('NxDimension.qLibraryId, NxMeasure.qLibraryId'),
    async run({ doc, expect }) {
      const dimension = await place(doc);
      const measure = await doc.open('CreateMeasure', sold('Max(Amount)'));
      const cube = await openCube(doc, ...FROM_LIBRARY);
      const qDim = { qFieldDefs: ['Product'] };
      await expectListed([cube], {
        "A measure's ApplyPatches": () =>
          measure.request('ApplyPatches', {
            qPatches: [patch('replace', '/qMeasure/qDef', 'Min(Amount)')],
          }),
        "A measure's SetProperties": () => measure.request('SetProperties', sold('Sum(Amount)')),
        "A dimension's SetProperties": () =>
          dimension.request('SetProperties', { qProp: { qInfo: PLACE, qDim } }),
        "A dimension's ApplyPatches": () =>
          dimension.request('ApplyPatches', {
            qPatches: [patch('replace', '/qDim/qFieldDefs', ['Region'])],
          }),
      });
      expect(rowsOf(await cubeOf(cube))).toMatchObject(sumRows('Region', valuesOf('Region')));
    },
  }),
  shopCase({
    id: 'master-items/links',
    rule: 'A master item has its id and type, and lists the objects that use it.',
    evidence: reference('GenericDimension.GetLinkedObjects, GenericMeasure.GetLinkedObjects'),
    async run({ doc, expect }) {
      const dimension = await place(doc);
      const measure = await doc.open('CreateMeasure', sold('Sum(Amount)'));
      await doc.call('CreateObject', note('chart', { qHyperCubeDef: cubeDef(...FROM_LIBRARY) }));
      const links = { qItems: [{ qRootId: 'chart', qInfo: { qId: 'chart', qType: 'note' } }] };
      expect(await dimension.call('GetLinkedObjects')).toMatchObject(links);
      expect(await measure.call('GetLinkedObjects')).toMatchObject(links);
      expect(await dimension.call('GetInfo')).toEqual({
        qInfo: PLACE,
      });
      expect(await measure.call('GetInfo')).toEqual({ qInfo: { qId: 'sold', qType: 'measure' } });
    },
  }),
  recent(
    defineCase({
      id: 'master-items/by-label',
      rule: 'A measure is found by its label.',
      evidence: reference('Doc.GetMeasureWithLabel'),
      async run({ sessionApp, expect }) {
        const doc = await sessionApp();
        await doc.call('CreateMeasure', sold('1'));
        expect((await doc.open('GetMeasureWithLabel', { qLabel: 'Sold' })).id).toBe('sold');
      },
    }),
  ),
  shopCase({
    id: 'master-items/cycle',
    rule: 'The active field of a cyclic dimension can be set and stepped, and its cubes follow.',
    evidence: inferred('the reference names the methods; no output of them is recorded'),
    async run({ doc, expect }) {
      const dimension = await place(doc, CYCLE);
      const cube = await openCube(doc, [{ qLibraryId: 'place' }]);
      const expectActive = async (
        qReturn: number,
        field: 'City' | 'Product' | 'Year',
      ): Promise<void> => {
        expect(await dimension.call('GetActiveField')).toEqual({ qReturn });
        expect(rowsOf(await cubeOf(cube))).toMatchObject(sumRows(field, valuesOf(field)));
      };
      await dimension.call('SetActiveField', { qIx: 2 });
      await expectActive(2, 'Year');
      await dimension.call('StepCycle', { qStep: 1 });
      await expectActive(0, 'City');
      await cube.call('StepCycle', { ...CUBE, qDimNo: 0, qNbrSteps: 1 });
      await expectActive(1, 'Product');
      await cube.call('SetActiveField', { ...CUBE, qDimNo: 0, qNewIndex: 0 });
      await expectActive(0, 'City');
    },
  }),
];
