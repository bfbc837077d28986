import { defineCase, documented } from '../case/define-case.ts';
import { note, propertiesOf, variable } from './fixtures.ts';
import { corectl, deltaCache, enigmaTests, manual, reference } from './sources.ts';

const DELTA = { delta: true };

export const deltaCases = [
  defineCase({
    id: 'delta/first-adds-root',
    rule: 'The first delta reply adds the whole value at the path /.',
    evidence: manual('Get the delta of a layout'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a', { title: 'One' }));
      expect((await object.request('GetLayout', {}, DELTA)).frame).toMatchObject({
        delta: true,
        result: { qLayout: [{ op: 'add', path: '/', value: { title: 'One' } }] },
      });
    },
  }),
  defineCase({
    id: 'delta/unchanged',
    rule: 'An unchanged value gives no patches.',
    evidence: reference('GenericVariable.GetLayout'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vSame', '1'));
      await named.call('GetLayout', {}, DELTA);
      expect((await named.request('GetLayout', {}, DELTA)).frame.result).toEqual({ qLayout: [] });
    },
  }),
  defineCase({
    id: 'delta/only-the-change',
    rule: 'A later delta reply holds the change and not what stayed the same.',
    evidence: reference('GenericVariable.GetProperties'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const stays = { stays: 'as it was '.repeat(50) };
      const object = await doc.open('CreateObject', note('a', { ...stays, title: 'One' }));
      await object.call('GetProperties', {}, DELTA);
      await object.call('SetProperties', note('a', { ...stays, title: 'Two' }));
      const { frame, result } = await object.request('GetProperties', {}, DELTA);
      expect(result.qProp).toMatchObject({ ...stays, title: 'Two' });
      expect(JSON.stringify(frame).includes(stays.stays), 'Unchanged text was sent again').toBe(
        false,
      );
    },
  }),
  defineCase({
    id: 'delta/not-asked',
    rule: 'A request with delta false, or without it, is answered plainly.',
    evidence: corectl('traffic log'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      await object.call('GetLayout', {}, DELTA);
      for (const options of [{ delta: false }, {}]) {
        const { frame } = await object.request('GetLayout', {}, options);
        expect(frame.result).toMatchObject({ qLayout: { qInfo: { qId: 'a' } } });
        expect(frame.delta ?? false, 'delta').toBe(false);
      }
    },
  }),
  defineCase({
    id: 'delta/per-handle',
    rule: 'Each handle and each method has a delta of its own.',
    evidence: deltaCache,
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const first = await doc.open('CreateObject', note('a', { n: 1 }));
      const second = await doc.open('CreateObject', note('b', { n: 1 }));
      await first.call('GetProperties', {}, DELTA);
      expect((await second.call('GetProperties', {}, DELTA)).qProp).toEqual(
        await propertiesOf(second),
      );
      expect((await first.call('GetEffectiveProperties', {}, DELTA)).qProp).toEqual(
        (await first.call('GetEffectiveProperties')).qProp,
      );
    },
  }),
  defineCase({
    id: 'delta/per-socket',
    rule: 'A socket that joins a session starts from the whole value.',
    evidence: documented('enigma.js starts each socket with an empty delta cache'),
    inferredOn: ['desktop'],
    async run({ sessionApp, join, expect }) {
      const doc = await sessionApp();
      await doc.call('GetAppProperties', {}, DELTA);
      const other = await join(doc);
      expect(await other.call('GetAppProperties', {}, DELTA)).toEqual(
        await other.call('GetAppProperties'),
      );
    },
  }),
  defineCase({
    id: 'delta/other-parameters',
    rule: 'A delta builds on the last reply of its method, whatever the parameters were.',
    evidence: deltaCache,
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      for (const n of [1, 2, 2, 1]) {
        expect(await doc.call('EvaluateEx', { qExpression: `${n} * 3` }, DELTA)).toMatchObject({
          qValue: { qNumber: n * 3 },
        });
      }
    },
  }),
  defineCase({
    id: 'delta/plain-reply',
    rule: 'AllowCreateApp is answered plainly even when a delta is asked for.',
    evidence: enigmaTests('traffic'),
    profiles: ['cloud'],
    async run({ connect, expect }) {
      const { global } = await connect();
      expect((await global.request('AllowCreateApp', {}, DELTA)).frame.result).toBeOneOf([
        { qReturn: true },
        { qReturn: false },
      ]);
    },
  }),
];
