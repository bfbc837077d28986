import { recorded } from '../../case/define-case.ts';
import { cubeOf, openCube, openList, rowsOf, sumRows } from '../data/charts.ts';
import { CUBE, LIST } from '../data/definitions.ts';
import { sumOf } from '../data/shop-data.ts';
import { fieldValues, shopCase, shopIn } from '../data/shop.ts';
import { expectListed } from '../expect-listed.ts';
import { layoutOf, sessionObject } from '../fixtures.ts';
import {
  cloudGuide,
  enigmaGo,
  invalidation,
  manual,
  notebook,
  pushes,
  reference,
} from '../sources.ts';

export const announcementCases = [
  shopCase({
    id: 'change/selection/field',
    rule: 'A selection in a field lists the Doc and the field.',
    evidence: notebook,
    async run({ doc, field, expect }) {
      const city = await field('City');
      const { change } = await city.request('SelectValues', fieldValues('Oslo'));
      expect(change).toHaveMembers([doc.handle, city.handle]);
    },
  }),
  shopCase({
    id: 'change/selection/cube',
    rule: 'A selection in a cube lists the Doc and the cube.',
    evidence: enigmaGo('traffic log'),
    async run({ doc, expect }) {
      const cube = await openCube(doc, ['City']);
      await layoutOf(cube);
      const cells = { ...CUBE, qRowIndices: [0], qColIndices: [0] };
      const { change } = await cube.request('SelectHyperCubeCells', cells);
      expect(change).toHaveMembers([doc.handle, cube.handle]);
    },
  }),
  shopCase({
    id: 'change/selection/list',
    rule: 'A selection in a list lists the list, even if its layout is unread.',
    evidence: manual('Clone a bookmark'),
    async run({ doc, expect }) {
      const list = await openList(doc, 'City');
      const values = { ...LIST, qValues: [0], qToggleMode: false };
      expect((await list.request('SelectListObjectValues', values)).change).toContain(list.handle);
    },
  }),
  shopCase({
    id: 'change/selection/dependents',
    rule: 'Selecting, clearing, locking, Back and Forward list each object whose layout they change.',
    evidence: invalidation,
    async run({ doc, field }) {
      const city = await field('City');
      const list = await openList(doc, 'City');
      const current = await sessionObject(doc, { qSelectionObjectDef: {} });
      const objects = [
        await openCube(doc, ['Product']),
        await openList(doc, 'Region'),
        await sessionObject(doc, { sum: { qValueExpression: '=Sum(Amount)' } }),
        list,
        current,
      ];
      await expectListed(objects, {
        SelectValues: () => city.request('SelectValues', fieldValues('Oslo')),
        Back: () => doc.request('Back'),
        Forward: () => doc.request('Forward'),
        ClearAll: () => doc.request('ClearAll'),
        Select: () => city.request('Select', { qMatch: 'Lima' }),
        Clear: () => city.request('Clear'),
        SelectListObjectValues: () =>
          list.request('SelectListObjectValues', { ...LIST, qValues: [0], qToggleMode: false }),
      });
      await expectListed([list, current], {
        Lock: () => city.request('Lock'),
        Unlock: () => city.request('Unlock'),
        LockAll: () => doc.request('LockAll'),
        UnlockAll: () => doc.request('UnlockAll'),
      });
    },
  }),
  shopCase({
    id: 'change/selection/unread',
    rule: 'A selection does not list an object whose layout has never been read.',
    evidence: manual('Select all values of a field'),
    async run({ doc, field, expect }) {
      const list = await openList(doc, 'City');
      expect((await (await field('City')).request('SelectAll')).change).toLack(list.handle);
    },
  }),
  shopCase({
    id: 'change/selection/other-socket',
    rule: 'The other sockets of a session hear which of their objects a selection changed.',
    evidence: pushes,
    async run({ doc, join, select }) {
      const cube = await openCube(await join(doc), ['Product']);
      const { client, handle } = cube;
      await layoutOf(cube);
      const heard = client.pushes.length;
      await select({ City: ['Oslo'] });
      await client.until('a pushed change', () =>
        client.pushes.slice(heard).some(({ change }) => change.includes(handle)),
      );
    },
  }),
  shopCase({
    id: 'change/reload/dependents',
    rule: 'A reload lists the objects whose data it changes, which then show the new data.',
    evidence: invalidation,
    async run({ doc, expect }) {
      const object = await sessionObject(doc, { sum: { qValueExpression: '=Sum(Amount)' } });
      await doc.call('SetScript', { qScript: 'LOAD 7 AS Amount AUTOGENERATE 3;' });
      expect((await layoutOf(object)).sum).toBe(sumOf());
      expect((await doc.request('DoReload')).change).toContain(object.handle);
      expect((await layoutOf(object)).sum).toBe(7 * 3);
    },
  }),
  shopCase({
    id: 'session/sharing/selections',
    rule: 'The sockets of a session share its selections.',
    evidence: cloudGuide('Session sharing'),
    inferredOn: ['desktop'],
    given: { City: ['Oslo'] },
    async run(shop) {
      const other = shopIn(await shop.join(shop.doc), shop);
      await other.select({ Product: ['Tea'] });
      await other.expectSelection({ City: ['Oslo'], Product: ['Tea'] });
      await shop.expectSelection({ City: ['Oslo'], Product: ['Tea'] });
    },
  }),
  shopCase({
    id: 'delta/selection',
    rule: 'Deltas follow a cube as selections take rows away and bring them back.',
    evidence: reference('GenericObject.GetLayout'),
    async run({ doc, select, expect }) {
      const cube = await openCube(doc, ['City']);
      const patched = async (): Promise<unknown> =>
        (await cube.call('GetLayout', {}, { delta: true })).qLayout.qHyperCube;
      await patched();
      for (const City of [['Lima'], ['Oslo', 'Cairo', 'Narvik']]) {
        await select({ City });
        const fromPatches = await patched();
        const plain = await cubeOf(await openCube(doc, ['City']));
        expect(rowsOf(plain)).toMatchObject(sumRows('City', City, 'S'));
        expect(fromPatches).toEqual(plain);
      }
    },
  }),
  shopCase({
    id: 'errors/overtaken',
    rule: 'A calculation that a selection overtakes gives a right value, or error 15.',
    evidence: recorded('enigma.js: the error in its retry example'),
    async run({ doc, field, expect }) {
      const city = await field('City');
      const [{ result, error }] = await Promise.all([
        doc.attempt('Evaluate', { qExpression: 'Sum(Amount)' }),
        city.call('SelectValues', fieldValues('Oslo')),
      ]);
      const sums = [sumOf(), sumOf({ City: ['Oslo'] })].map(String);
      expect(error?.code ?? result?.qReturn).toBeOneOf([...sums, 15]);
    },
  }),
];
