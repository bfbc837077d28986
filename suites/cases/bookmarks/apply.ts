import { inferred } from '../../case/define-case.ts';
import { expectValues } from '../data/evaluate.ts';
import { selecting } from '../data/selecting.ts';
import { sumOf } from '../data/shop-data.ts';
import { type Shop, shopCase } from '../data/shop.ts';
import { bookmark, type Doc, layoutOf, note, patch, sessionObject, variable } from '../fixtures.ts';
import { recent } from '../recent.ts';
import { help, reference } from '../sources.ts';
import { mark, MARKED } from './mark.ts';

const MARK = { qId: 'mark' };
const given = MARKED;

/** An engine keeps temporary selections after the run, so the allow-list does not let them through. */
const withWrites = ({ doc, skip }: Shop): Doc =>
  doc.client.endpoint.allowWrites
    ? doc
    : skip('It would outlast the run, and writes are not allowed');

export const bookmarkApplyCases = [
  selecting({
    id: 'bookmarks/apply/handle',
    rule: 'Apply brings back the selection that the bookmark was made with.',
    evidence: reference('GenericBookmark.Apply'),
    given,
    act: async ({ doc }) => (await mark(doc)).call('Apply'),
    leaves: MARKED,
  }),
  selecting({
    id: 'bookmarks/apply/replaces',
    rule: 'ApplyBookmark replaces the selection, also in fields that the bookmark does not name.',
    evidence: reference('Doc.ApplyBookmark'),
    given,
    async act({ doc, select }) {
      await mark(doc);
      await select({ City: ['Narvik'], Product: ['Salt'] });
      return doc.call('ApplyBookmark', MARK);
    },
    leaves: MARKED,
  }),
  recent(
    shopCase({
      id: 'bookmarks/apply/verify',
      rule: 'A bookmark whose values all exist is applied and verified without warnings.',
      evidence: reference('Doc.ApplyAndVerifyBookmark, GenericBookmark.ApplyAndVerify'),
      given,
      async run({ doc, expect, expectSelection }) {
        const saved = await mark(doc);
        for (const apply of [
          () => saved.call('ApplyAndVerify'),
          () => doc.call('ApplyAndVerifyBookmark', MARK),
        ]) {
          const { qApplySuccess, qWarnings = [] } = (await apply()).qResult;
          expect({ qApplySuccess, qWarnings }).toEqual({ qApplySuccess: true, qWarnings: [] });
          await expectSelection(MARKED);
          await doc.call('ClearAll');
        }
      },
    }),
  ),
  shopCase({
    id: 'bookmarks/apply/missing',
    rule: 'Applying a bookmark that does not exist reports no success and changes nothing.',
    evidence: reference('Doc.ApplyBookmark, whose qSuccess means that it was applied'),
    given,
    async run({ doc, expect, expectSelection }) {
      expect((await doc.attempt('ApplyBookmark', MARK)).result?.qSuccess).toDifferFrom(true);
      await expectSelection(MARKED);
    },
  }),
  shopCase({
    id: 'bookmarks/apply/states',
    rule: 'A bookmark holds the selections of alternate states too.',
    evidence: reference('NxBookmark.qStateData'),
    given,
    async run({ doc, select, expectSelection }) {
      await doc.call('AddAlternateState', { qStateName: 'Other' });
      await select({ Product: ['Salt'] }, 'Other');
      const saved = await mark(doc);
      await doc.call('ClearAll', { qStateName: 'Other' });
      await saved.call('Apply');
      await expectSelection({ Product: ['Salt'] }, 'Other');
      await expectSelection(MARKED);
    },
  }),
  shopCase({
    id: 'bookmarks/apply/variables',
    rule: 'A bookmark brings back the variables with qIncludeInBookmark, or with qIncludeVariables all.',
    evidence: reference('GenericVariableProperties.qIncludeInBookmark, GenericBookmarkProperties'),
    async run({ doc }) {
      const variables = [
        await doc.open('CreateVariableEx', variable('vIn', '1', { qIncludeInBookmark: true })),
        await doc.open('CreateVariableEx', variable('vOut', '1')),
      ];
      const saved = await mark(doc);
      for (const target of variables) await target.call('SetNumValue', { qVal: 2 });
      await saved.call('Apply');
      await expectValues(doc, { 'vIn + 0': 1, 'vOut + 0': 2 });
      const whole = await doc.open('CreateBookmark', bookmark('all', { qIncludeVariables: true }));
      for (const target of variables) await target.call('SetNumValue', { qVal: 3 });
      await whole.call('Apply');
      await expectValues(doc, { 'vIn + 0': 1, 'vOut + 0': 2 });
    },
  }),
  recent(
    shopCase({
      id: 'bookmarks/apply/soft-patches',
      rule: 'A bookmark from CreateBookmarkEx brings back soft patches.',
      evidence: reference('Doc.CreateBookmarkEx'),
      async run({ doc, expect }) {
        const object = await doc.open('CreateObject', note('a', { title: 'Stored' }));
        await object.call('ApplyPatches', {
          qPatches: [patch('replace', '/title', 'Soft')],
          qSoftPatch: true,
        });
        const saved = await doc.open('CreateBookmarkEx', {
          ...bookmark('mark'),
          qObjectIdsToPatch: ['a'],
        });
        await doc.call('ClearAllSoftPatches');
        expect((await layoutOf(object)).title).toBe('Stored');
        await saved.call('Apply');
        expect((await layoutOf(object)).title).toBe('Soft');
      },
    }),
  ),
  shopCase({
    id: 'change/bookmark/apply',
    rule: 'Applying a bookmark lists the objects whose layout it changes.',
    evidence: reference('GenericBookmark.Apply; the change list'),
    given,
    async run({ doc, expect }) {
      const saved = await mark(doc);
      const object = await sessionObject(doc, { sum: { qValueExpression: '=Sum(Amount)' } });
      await layoutOf(object);
      expect((await saved.request('Apply')).change).toContain(object.handle);
    },
  }),
  recent(
    selecting({
      id: 'bookmarks/replace',
      rule: 'ReplaceBookmark gives a bookmark the present selection.',
      evidence: reference('Doc.ReplaceBookmark'),
      given,
      async act({ doc, select }) {
        await mark(doc);
        await select({ Product: ['Salt'] });
        await doc.call('ReplaceBookmark', MARK);
        await doc.call('ClearAll');
        return doc.call('ApplyBookmark', MARK);
      },
      leaves: { Product: ['Salt'] },
    }),
  ),
  selecting({
    id: 'bookmarks/clone',
    rule: 'A clone of a bookmark has a new id and the same selection.',
    evidence: reference('Doc.CloneBookmark'),
    given,
    async act({ doc }) {
      await mark(doc);
      const { qCloneId = '' } = await doc.call('CloneBookmark', MARK);
      await doc.call('DestroyBookmark', MARK);
      return doc.call('ApplyBookmark', { qId: qCloneId });
    },
    leaves: MARKED,
  }),
  selecting({
    id: 'bookmarks/temporary/bookmark',
    rule: 'A temporary bookmark brings back its selection.',
    evidence: inferred('documented for apps on Qlik Cloud; a session app may lack the store'),
    profiles: ['cloud'],
    given,
    async act(shop) {
      const doc = withWrites(shop);
      const { qId = '' } = await doc.call('CreateTemporaryBookmark', { qOptions: {} });
      await doc.call('ClearAll');
      return doc.call('ApplyTemporaryBookmark', { qId });
    },
    leaves: MARKED,
  }),
  selecting({
    id: 'bookmarks/temporary/selection-state',
    rule: 'A selection state that is stored for a while can be restored.',
    evidence: inferred('documented for stored apps; a session app may lack the store'),
    given,
    async act(shop) {
      const doc = withWrites(shop);
      const { qId = '' } = await doc.call('StoreTempSelectionState', { qTTLOfTempState: 30 });
      await doc.call('ClearAll');
      return doc.call('RestoreTempSelectionState', { qId });
    },
    leaves: MARKED,
  }),
  shopCase({
    id: 'bookmarks/set-analysis/identifier',
    rule: "A bookmark's id is a set in an expression.",
    evidence: help('Set operators'),
    given,
    async run({ doc }) {
      await mark(doc);
      await expectValues(doc, { 'Sum({mark} Amount)': sumOf(MARKED) });
    },
  }),
  recent(
    shopCase({
      id: 'bookmarks/set-analysis/expression',
      rule: 'GetSetAnalysis gives a set that selects the same, of the present selection or a bookmark.',
      evidence: reference('Doc.GetSetAnalysis, GenericBookmark.GetSetAnalysis'),
      given: { City: ['Oslo', 'Cairo'], Year: [2021] },
      async run({ doc }) {
        const present = await doc.call('GetSetAnalysis');
        const saved = await mark(doc);
        const sets = [
          present,
          await doc.call('GetSetAnalysis', { qBookmarkId: 'mark' }),
          await saved.call('GetSetAnalysis'),
        ];
        for (const { qSetExpression = '' } of sets) {
          // The reference does not say whether the braces are included.
          const set = qSetExpression.startsWith('{') ? qSetExpression : `{${qSetExpression}}`;
          await expectValues(doc, { [`Sum(${set} Amount)`]: 10 + 5 });
        }
      },
    }),
  ),
];
