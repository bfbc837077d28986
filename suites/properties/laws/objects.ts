import { array, tuple } from 'fast-check';
import { defineCase } from '../../case/define-case.ts';
import { layoutOf, note, propertiesOf, valueOf, variable } from '../../cases/fixtures.ts';
import { corectl, eitherForm, reference } from '../../cases/sources.ts';
import { numbers, ownValues, words } from '../inputs.ts';

export const objectLaws = [
  defineCase({
    id: 'properties/laws/round-trip',
    rule: "Any JSON in a user's own property comes back as it was set.",
    evidence: corectl('object properties'),
    async run({ sessionApp, forAll, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      await forAll(ownValues(), async (own) => {
        await object.call('SetProperties', note('a', { own }));
        expect((await propertiesOf(object)).own).toEqual(own);
      });
    },
  }),
  defineCase({
    id: 'properties/laws/delta/objects',
    rule: 'Through any run of changes, the patched layout equals the plain one.',
    evidence: reference('GenericObject.GetLayout'),
    async run({ sessionApp, forAll, expect }) {
      const doc = await sessionApp();
      await forAll(array(ownValues(), { minLength: 2, maxLength: 4 }), async (versions) => {
        const object = await doc.open('CreateSessionObject', note(''));
        for (const own of versions) {
          await object.call('SetProperties', note(object.id, { own }));
          const { qLayout } = await object.call('GetLayout', {}, { delta: true });
          expect(qLayout).toEqual(await layoutOf(object));
        }
      });
    },
  }),
  defineCase({
    id: 'properties/laws/positional/variables',
    rule: 'Parameters mean the same by name and by position.',
    evidence: eitherForm,
    async run({ sessionApp, forAll, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vNamed', '0'));
      const placed = await doc.open('CreateVariableEx', variable('vPlaced', '0'));
      await forAll(tuple(words(), numbers()), async ([qText, qNum]) => {
        await named.call('SetDualValue', { qNum, qText });
        await doc.client.request({
          handle: placed.handle,
          method: 'SetDualValue',
          params: [qText, qNum],
        });
        expect(await valueOf(named), 'By name').toMatchObject({ qText, qNum });
        expect(await valueOf(placed), 'By position').toMatchObject({ qText, qNum });
      });
    },
  }),
];
