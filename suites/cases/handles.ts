import { defineCase, documented } from '../case/define-case.ts';
import { bookmark, DIMENSION, family, MEASURE, note, NOTHING, variable } from './fixtures.ts';
import { corectl, enigmaGo, enigmaTests, manual, reference } from './sources.ts';

export const handleCases = [
  defineCase({
    id: 'handles/doc-is-first',
    rule: 'The Doc is handle 1, also on joining a session, and has no generic type.',
    evidence: corectl('traffic log'),
    inferredOn: ['desktop'],
    async run({ sessionApp, join, expect }) {
      const doc = await sessionApp();
      await doc.call('CreateObject', note('a'));
      for (const { opening } of [doc, await join(doc)]) {
        expect(opening.result).toMatchObject({
          qReturn: { qType: 'Doc', qHandle: 1, qGenericType: undefined },
        });
      }
    },
  }),
  defineCase({
    id: 'handles/one-counter',
    rule: 'Handles count upwards, with one counter for all classes.',
    evidence: manual('Clone a measure'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      const measure = await doc.open('CreateMeasure', MEASURE);
      const named = await doc.open('CreateVariableEx', variable('vThird', '3'));
      expect([object.handle, measure.handle, named.handle]).toEqual([2, 3, 4]);
    },
  }),
  defineCase({
    id: 'handles/reused',
    rule: 'Getting something that is already held gives the same handle.',
    evidence: manual('Get the handle of a variable'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      expect((await doc.open('GetObject', { qId: 'a' })).handle, 'The object').toBe(object.handle);
      expect((await doc.client.global.open('GetActiveDoc')).handle, 'The Doc').toBe(doc.handle);
    },
  }),
  defineCase({
    id: 'handles/describe-object',
    rule: "An object's handle comes with its class, type and id.",
    evidence: enigmaGo('traffic log'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      expect(await doc.call('CreateObject', note('a'))).toMatchObject({
        qReturn: { qType: 'GenericObject', qGenericType: 'note', qGenericId: 'a' },
        qInfo: { qId: 'a', qType: 'note' },
      });
      expect(await doc.call('CreateSessionObject', note('b'))).toMatchObject({
        qReturn: { qType: 'GenericObject', qGenericType: 'note', qGenericId: 'b' },
      });
    },
  }),
  defineCase({
    id: 'handles/describe-fetched',
    rule: 'An object that is fetched is described as when it was created.',
    evidence: reference('Doc.GetObject, GenericObject.GetChild, ObjectInterface'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const parent = await family(doc, 'child');
      for (const [fetched, qGenericId] of [
        [await doc.call('GetObject', { qId: 'parent' }), 'parent'],
        [await parent.call('GetChild', { qId: 'child' }), 'child'],
      ] as const) {
        expect(fetched.qReturn).toMatchObject({
          qType: 'GenericObject',
          qGenericType: 'note',
          qGenericId,
        });
      }
    },
  }),
  defineCase({
    id: 'handles/describe-others',
    rule: 'A variable, a bookmark or a master item keeps its handle, which comes with its class and id.',
    evidence: reference('ObjectInterface; enigma.js restores each by its qGenericId'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      for (const [created, getter, qType, qId] of [
        [
          await doc.open('CreateVariableEx', variable('v', '1')),
          'GetVariableById',
          'GenericVariable',
          'v-id',
        ],
        [
          await doc.open('CreateBookmark', bookmark('mark')),
          'GetBookmark',
          'GenericBookmark',
          'mark',
        ],
        [await doc.open('CreateMeasure', MEASURE), 'GetMeasure', 'GenericMeasure', 'sales'],
        [
          await doc.open('CreateDimension', DIMENSION),
          'GetDimension',
          'GenericDimension',
          'region',
        ],
      ] as const) {
        const qReturn = { qType, qHandle: created.handle, qGenericId: qId };
        const qInfo = { qId, qType: qType.replace('Generic', '').toLowerCase() };
        expect(created.opening.result, qType).toMatchObject({ qReturn, qInfo });
        expect(await doc.call(getter, { qId }), getter).toMatchObject({ qReturn });
      }
      expect((await doc.open('GetVariableByName', { qName: 'v' })).id).toBe('v-id');
    },
  }),
  defineCase({
    id: 'handles/missing',
    rule: 'Getting something that does not exist is no error: its type and handle are null.',
    evidence: documented('enigma.js: its response interceptor, and the integration tests'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      for (const method of ['GetObject', 'GetMeasure', 'GetDimension', 'GetBookmark'] as const) {
        expect((await doc.call(method, { qId: 'absent' })).qReturn, method).toMatchObject(NOTHING);
      }
    },
  }),
  defineCase({
    id: 'handles/per-socket',
    rule: 'After a reconnect, objects get new handles.',
    evidence: enigmaTests('suspend'),
    inferredOn: ['enterprise', 'desktop'],
    async run({ sessionApp, join, expect }) {
      const doc = await sessionApp({ ttl: 20 });
      await doc.call('CreateObject', note('first'));
      await doc.call('DestroyObject', { qId: 'first' });
      const before = await doc.open('CreateObject', note('second'));
      await doc.client.close(4000);
      const after = await (await join(doc)).open('GetObject', { qId: 'second' });
      expect(after.handle).toDifferFrom(before.handle);
    },
  }),
  defineCase({
    id: 'handles/closed',
    rule: 'A handle that has been closed is refused.',
    evidence: documented('corectl integration tests, for a handle that the engine does not know'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      await doc.call('DestroyObject', { qId: 'a' });
      // No source gives the code for a handle that the engine once knew.
      for (const method of ['GetLayout', 'GetProperties', 'GetInfo'] as const) {
        expect((await object.attempt(method)).error, method).toBeDefined();
      }
    },
  }),
];
