import { defineCase, inferred } from '../../case/define-case.ts';
import { remoteFrom } from '../../client/remote.ts';
import { dualOf } from '../data/cells.ts';
import { shopCase } from '../data/shop.ts';
import { bookmark, idsOf, layoutFor, layoutOf, note, NOTHING, patch } from '../fixtures.ts';
import { manual, reference } from '../sources.ts';
import { mark, MARKED } from './mark.ts';

const ALL = { qStartIndex: 0, qEndIndex: 100 };
const CITY = { qField: 'City', qGetExcludedValues: false };

const valueTexts = (values: readonly { qText?: string }[] = []): unknown[] =>
  values.map(({ qText }) => qText);

export const bookmarkContentCases = [
  defineCase({
    id: 'bookmarks/create',
    rule: 'A new bookmark has its id and type, and lists the Doc and itself.',
    evidence: manual('Remove a bookmark'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const { qProp } = bookmark('mark');
      const saved = await doc.open('CreateBookmark', { qProp });
      expect(saved.opening.result).toMatchObject({
        ...qProp,
        qReturn: { qType: 'GenericBookmark' },
      });
      expect(saved.opening.change).toContain(doc.handle, saved.handle);
      expect(await saved.call('GetInfo')).toEqual(qProp);
      expect((await doc.open('GetBookmark', { qId: 'mark' })).handle).toBe(saved.handle);
    },
  }),
  defineCase({
    id: 'bookmarks/destroy',
    rule: 'A destroyed bookmark is gone, and its handle closed.',
    evidence: manual('Remove a bookmark'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const { handle } = await mark(doc);
      const { result, close } = await doc.request('DestroyBookmark', { qId: 'mark' });
      expect({ result, close }).toEqual({ result: { qSuccess: true }, close: [handle] });
      expect((await doc.call('GetBookmark', { qId: 'mark' })).qReturn).toMatchObject(NOTHING);
    },
  }),
  shopCase({
    id: 'bookmarks/layout',
    rule: "A bookmark's layout has its state, its fields and how many values each has selected.",
    evidence: reference('GenericBookmark.GetLayout'),
    given: MARKED,
    async run({ doc, expect }) {
      const { qInfo, qBookmark, qFieldInfos } = (await (await mark(doc)).call('GetLayout')).qLayout;
      expect(qInfo).toEqual({ qId: 'mark', qType: 'bookmark' });
      expect(qBookmark?.qUtcModifyTime, 'qUtcModifyTime').toBeDefined();
      const state = qBookmark?.qStateData?.find(({ qStateName }) => qStateName === '$');
      expect(state?.qFieldItems?.map(({ qDef }) => qDef?.qName)).toHaveMembers(['City', 'Year']);
      expect(qFieldInfos?.find(({ qFieldName }) => qFieldName === 'Year')).toMatchObject({
        qValuesCount: 1,
      });
      expect(qFieldInfos?.map(({ qFieldName }) => qFieldName)).toHaveMembers(['City', 'Year']);
    },
  }),
  shopCase({
    id: 'bookmarks/values/selected',
    rule: 'GetFieldValues gives the selected values, with a number only where they have one.',
    evidence: reference('GenericBookmark.GetFieldValues'),
    given: { City: ['Lima'], Year: [2021] },
    async run({ doc, expect }) {
      const saved = await mark(doc);
      for (const [qField, value] of Object.entries({ City: 'Lima', Year: 2021 })) {
        const { qFieldValues } = await saved.call('GetFieldValues', {
          ...CITY,
          qField,
          qDataPage: ALL,
        });
        expect(qFieldValues, qField).toMatchObject([dualOf(value)]);
      }
    },
  }),
  shopCase({
    id: 'bookmarks/values/excluded',
    rule: 'With qGetExcludedValues, no selected value is given.',
    evidence: reference('GenericBookmark.GetFieldValues'),
    given: { City: ['Lima'] },
    async run({ doc, expect }) {
      const excluded = { ...CITY, qGetExcludedValues: true, qDataPage: ALL };
      expect(
        valueTexts((await (await mark(doc)).call('GetFieldValues', excluded)).qFieldValues),
      ).toLack('Lima');
    },
  }),
  shopCase({
    id: 'bookmarks/values/start',
    rule: "A page of a bookmark's values begins at qStartIndex, and does not go past qEndIndex.",
    evidence: reference('GenericBookmark.GetFieldValues, BookmarkFieldPage'),
    given: MARKED,
    async run({ doc, expect }) {
      const saved = await mark(doc);
      const from = async (qStartIndex: number, qEndIndex = ALL.qEndIndex): Promise<unknown[]> => {
        const qDataPage = { qStartIndex, qEndIndex };
        return valueTexts(
          (await saved.call('GetFieldValues', { ...CITY, qDataPage })).qFieldValues,
        );
      };
      const all = await from(0);
      expect(all).toHaveMembers(MARKED.City);
      expect([await from(1), await from(2)]).toEqual([all.slice(1), all.slice(2)]);
      expect(await from(0, 1), 'The first page').toBeOneOf([all.slice(0, 1), all.slice(0, 2)]);
    },
  }),
  shopCase({
    id: 'bookmarks/values/page',
    rule: "A page of a bookmark's values runs from qStartIndex to just before qEndIndex.",
    evidence: inferred('the reference does not say whether the end is included'),
    given: MARKED,
    async run({ doc, expect }) {
      const saved = await mark(doc);
      const qDataPage = { qStartIndex: 1, qEndIndex: 2 };
      expect(
        valueTexts((await saved.call('GetFieldValues', { ...CITY, qDataPage })).qFieldValues),
      ).toEqual(['Lima']);
      const qDataPages = { qStatePages: [{ qStateName: '$', ...qDataPage }] };
      expect(
        (await saved.call('GetFieldValuesEx', { ...CITY, qDataPages })).qFieldValues,
      ).toMatchObject([{ qStateName: '$', qFieldValues: [dualOf('Lima')] }]);
    },
  }),
  shopCase({
    id: 'bookmarks/properties',
    rule: "A bookmark's properties can be set and patched, which leaves its selection alone.",
    evidence: reference('GenericBookmark.SetProperties, GenericBookmark.ApplyPatches'),
    given: MARKED,
    async run({ doc, expect, expectSelection }) {
      const saved = await mark(doc, { sheet: 'first' });
      await saved.call('SetProperties', bookmark('mark', { sheet: 'second', rank: 1 }));
      await saved.call('ApplyPatches', { qPatches: [patch('replace', '/rank', 2)] });
      expect(await saved.call('GetProperties')).toMatchObject(
        bookmark('mark', { sheet: 'second', rank: 2 }),
      );
      await saved.call('Apply');
      await expectSelection(MARKED);
    },
  }),
  defineCase({
    id: 'bookmarks/delta',
    rule: "A bookmark's layout and properties can be asked for as deltas.",
    evidence: reference('GenericBookmark.GetLayout, GenericBookmark.GetProperties'),
    async run({ sessionApp, expect }) {
      const saved = await mark(await sessionApp());
      for (const [method, name] of [
        ['GetLayout', 'qLayout'],
        ['GetProperties', 'qProp'],
      ] as const) {
        await saved.call(method, {}, { delta: true });
        const { frame } = await saved.request(method, {}, { delta: true });
        expect(frame, method).toMatchObject({ delta: true, result: { [name]: [] } });
      }
    },
  }),
  defineCase({
    id: 'bookmarks/lists',
    rule: 'A bookmark list and GetBookmarks have the bookmarks of a type, with the data asked for.',
    evidence: reference('BookmarkListDef, Doc.GetBookmarks'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await mark(doc, { sheet: 'first' });
      await doc.call('CreateBookmark', bookmark('second'));
      await doc.call('CreateBookmark', { qProp: { qInfo: { qType: 'snapshot' } } });
      const qData = { on: '/sheet' };
      const { qBookmarkList } = await layoutFor(doc, {
        qBookmarkListDef: { qType: 'bookmark', qData },
      });
      const { qList } = await doc.call('GetBookmarks', {
        qOptions: { qTypes: ['bookmark'], qData },
      });
      for (const items of [qBookmarkList?.qItems ?? [], qList]) {
        expect(idsOf(items)).toHaveMembers(['mark', 'second']);
        expect(items[idsOf(items).indexOf('mark')]).toMatchObject({
          ...bookmark('mark').qProp,
          qData: { on: 'first' },
        });
      }
    },
  }),
  defineCase({
    id: 'bookmarks/snapshot',
    rule: 'An object holds one embedded snapshot, the latest, which is in its property tree.',
    evidence: reference(
      'GenericObject.EmbedSnapshotObject, GetSnapshotObject, GetFullPropertyTree',
    ),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const slide = await doc.open('CreateObject', note('slide', { qEmbeddedSnapshotDef: {} }));
      for (const qId of ['first', 'second']) {
        await doc.call('CreateBookmark', {
          qProp: { qInfo: { qId, qType: 'snapshot' }, title: qId },
        });
        await slide.call('EmbedSnapshotObject', { qId });
      }
      const reply = await slide.request('GetSnapshotObject');
      const snapshot = remoteFrom<'GenericBookmark'>(doc.client, reply, 'GetSnapshotObject');
      expect((await snapshot.call('GetProperties')).qProp.title).toBe('second');
      expect((await layoutOf(slide)).qEmbeddedSnapshot).toMatchObject({ title: 'second' });
      expect((await slide.call('GetFullPropertyTree')).qPropEntry).toMatchObject({
        qEmbeddedSnapshotRef: { qProperties: { title: 'second' } },
      });
    },
  }),
];
