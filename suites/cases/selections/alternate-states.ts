import { inferred } from '../../case/define-case.ts';
import { cubeFor, openList, rowsOf, sumRows } from '../data/charts.ts';
import { LIST } from '../data/definitions.ts';
import { elementsOf } from '../data/shop-data.ts';
import { shopCase } from '../data/shop.ts';
import type { Doc } from '../fixtures.ts';
import { recent } from '../recent.ts';
import { manual, reference } from '../sources.ts';

const OTHER = { qStateName: 'Other' };

const stateNames = async (doc: Doc): Promise<string[]> =>
  (await doc.call('GetAppLayout')).qLayout.qStateNames ?? [];

export const alternateStateCases = [
  shopCase({
    id: 'selections/alternate/names',
    rule: "The app's layout names the alternate states that have been added and not removed.",
    evidence: manual('Add an alternate state'),
    async run({ doc, expect }) {
      await doc.call('AddAlternateState', OTHER);
      await doc.call('AddAlternateState', { qStateName: 'Third' });
      expect(await stateNames(doc)).toHaveMembers(['Other', 'Third']);
      await doc.call('RemoveAlternateState', OTHER);
      expect(await stateNames(doc)).toEqual(['Third']);
    },
  }),
  shopCase({
    id: 'selections/alternate/apart',
    rule: 'Selections in one state do not touch another, and are cleared apart.',
    evidence: reference('Doc.AddAlternateState, Doc.ClearAll'),
    async run({ doc, select, expectSelection }) {
      await doc.call('AddAlternateState', OTHER);
      await select({ City: ['Oslo'] });
      await select({ Product: ['Salt'] }, 'Other');
      await expectSelection({ Product: ['Salt'] }, 'Other');
      await doc.call('ClearAll', OTHER);
      await expectSelection({}, 'Other');
      await expectSelection({ City: ['Oslo'] });
    },
  }),
  shopCase({
    id: 'selections/alternate/locks',
    rule: 'LockAll and UnlockAll act on the state that they name, and on no other.',
    evidence: reference('Doc.LockAll, Doc.UnlockAll'),
    given: { City: ['Oslo'] },
    async run({ doc, select, expectSelection }) {
      await doc.call('AddAlternateState', OTHER);
      await select({ Product: ['Salt'] }, 'Other');
      await doc.call('LockAll', OTHER);
      await doc.call('ClearAll');
      await doc.call('ClearAll', OTHER);
      await expectSelection({});
      await expectSelection({ Product: ['Salt'] }, 'Other');
      await doc.call('UnlockAll', OTHER);
      await doc.call('ClearAll', OTHER);
      await expectSelection({}, 'Other');
    },
  }),
  shopCase({
    id: 'selections/alternate/objects',
    rule: 'A list selects in the state that it names, and a cube calculates in its own.',
    evidence: reference('ListObjectDef.qStateName, HyperCubeDef.qStateName'),
    async run({ doc, select, expect, expectSelection }) {
      await doc.call('AddAlternateState', OTHER);
      await select({ City: ['Oslo'] });
      const list = await openList(doc, 'City', OTHER);
      const qValues = elementsOf('City', 'Lima');
      await list.call('SelectListObjectValues', { ...LIST, qValues, qToggleMode: false });
      const cube = await cubeFor(doc, ['City'], OTHER);
      expect(cube).toMatchObject(OTHER);
      expect(rowsOf(cube)).toMatchObject(sumRows('City', ['Lima'], 'S'));
      await expectSelection({ City: ['Oslo'] });
    },
  }),
  recent(
    shopCase({
      id: 'selections/alternate/session',
      rule: "A session state starts from its source's selection, and is not in the app's layout.",
      evidence: reference('Doc.AddSessionAlternateState'),
      given: { City: ['Lima'] },
      async run({ doc, expect, expectSelection }) {
        await doc.call('AddSessionAlternateState', { ...OTHER, qSourceStateName: '$' });
        await doc.call('ClearAll');
        await expectSelection({ City: ['Lima'] }, 'Other');
        expect(await stateNames(doc)).toEqual([]);
        expect(await doc.call('RemoveSessionAlternateState', OTHER)).toEqual({ qSuccess: true });
      },
    }),
  ),
  recent(
    shopCase({
      id: 'selections/alternate/session-removed',
      rule: 'A session state that has been removed cannot be removed again.',
      evidence: inferred('the reference gives a success flag, but not when it is false'),
      async run({ doc, expect }) {
        await doc.call('AddSessionAlternateState', OTHER);
        await doc.call('RemoveSessionAlternateState', OTHER);
        const { result } = await doc.attempt('RemoveSessionAlternateState', OTHER);
        expect(result?.qSuccess).toDifferFrom(true);
      },
    }),
  ),
];
