import { defineCase } from '../case/define-case.ts';
import {
  type Doc,
  type GenericObject,
  type Variable,
  DIMENSION,
  layoutOf,
  MEASURE,
  note,
  patch,
  variable,
} from './fixtures.ts';
import { expectListed } from './expect-listed.ts';
import { corectl, enigmaGo, invalidation, manual, pushes } from './sources.ts';

const UNLISTED = { change: undefined, close: undefined };

async function objectOnVariable(doc: Doc): Promise<{ rate: Variable; object: GenericObject }> {
  const rate = await doc.open('CreateVariableEx', variable('vRate', '1'));
  const properties = note('a', { rate: { qValueExpression: '=vRate' } });
  return { rate, object: await doc.open('CreateSessionObject', properties) };
}

export const changeCases = [
  defineCase({
    id: 'change/create/app',
    rule: 'Creating a session app lists its handle as changed.',
    evidence: enigmaGo('traffic log'),
    profiles: ['core', 'enterprise', 'desktop'],
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      expect(doc.opening.change).toEqual([doc.handle]);
    },
  }),
  defineCase({
    id: 'change/create/object',
    rule: 'Creating an object or a master item lists its handle as changed.',
    evidence: enigmaGo('traffic log'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      for (const { opening, handle, id } of [
        object,
        await object.open('CreateChild', note('b')),
        await doc.open('CreateSessionObject', note('c')),
        await doc.open('CreateMeasure', MEASURE),
        await doc.open('CreateDimension', DIMENSION),
      ]) {
        expect(opening.change, `Creating ${id}`).toContain(handle);
      }
    },
  }),
  defineCase({
    id: 'change/create/variable',
    rule: 'Creating a variable lists the Doc and the variable.',
    evidence: manual('Get the handle of a variable'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const { handle, opening } = await doc.open('CreateVariableEx', variable('vNew', '1'));
      expect(opening.change).toHaveMembers([doc.handle, handle]);
    },
  }),
  defineCase({
    id: 'change/none/reads',
    rule: 'A read lists nothing, and empty lists are left out.',
    evidence: corectl('traffic log'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      expect((await doc.client.global.request('GetActiveDoc')).frame).toMatchObject(UNLISTED);
      expect((await doc.request('GetScript')).frame).toMatchObject(UNLISTED);
    },
  }),
  defineCase({
    id: 'change/none/get-object',
    rule: 'Fetching an object or reading it lists nothing.',
    evidence: manual('Clone a measure'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      const named = await doc.open('CreateVariableEx', variable('vRead', '1'));
      await doc.call('CreateMeasure', MEASURE);
      const replies = {
        GetObject: await doc.request('GetObject', { qId: 'a' }),
        GetMeasure: await doc.request('GetMeasure', { qId: 'sales' }),
        GetVariableByName: await doc.request('GetVariableByName', { qName: 'vRead' }),
        GetAllInfos: await doc.request('GetAllInfos'),
        GetAppLayout: await doc.request('GetAppLayout'),
        GetLayout: await object.request('GetLayout'),
        GetProperties: await object.request('GetProperties'),
        "A variable's GetLayout": await named.request('GetLayout'),
      };
      for (const [method, { frame }] of Object.entries(replies)) {
        expect(frame, method).toMatchObject(UNLISTED);
      }
    },
  }),
  defineCase({
    id: 'change/none/set-script',
    rule: 'SetScript lists nothing.',
    evidence: enigmaGo('traffic log'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      expect((await doc.request('SetScript', { qScript: '// new' })).change).toEqual([]);
    },
  }),
  defineCase({
    id: 'change/set/object',
    rule: 'Changing an object whose layout has been read, or the items of its list, lists it.',
    evidence: invalidation,
    async run({ sessionApp }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      const qPatches = [patch('replace', '/n', 2)];
      const qProperty = note('a', { n: 3, qChildListDef: { qData: {} } }).qProp;
      await expectListed([object], {
        SetProperties: () => object.request('SetProperties', note('a', { n: 1 })),
        'A soft patch': () => object.request('ApplyPatches', { qPatches, qSoftPatch: true }),
        ClearSoftPatches: () => object.request('ClearSoftPatches'),
        ApplyPatches: () => object.request('ApplyPatches', { qPatches }),
        SetFullPropertyTree: () =>
          object.request('SetFullPropertyTree', { qPropEntry: { qProperty } }),
        CreateChild: () => object.request('CreateChild', note('b')),
        'A second CreateChild': () => object.request('CreateChild', note('z')),
        SetChildArrayOrder: () => object.request('SetChildArrayOrder', { qIds: ['z', 'b'] }),
        DestroyChild: () => object.request('DestroyChild', { qId: 'b' }),
        DestroyAllChildren: () => object.request('DestroyAllChildren'),
      });
      const list = await doc.open(
        'CreateSessionObject',
        note('list', { qAppObjectListDef: { qType: 'note' } }),
      );
      await expectListed([list], {
        CreateObject: () => doc.request('CreateObject', note('c')),
        DestroyObject: () => doc.request('DestroyObject', { qId: 'c' }),
      });
    },
  }),
  defineCase({
    id: 'change/set/variable',
    rule: "Setting a variable's properties lists the Doc and the variable.",
    evidence: manual('Set the properties of a variable'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vSet', '1'));
      await named.call('GetProperties');
      expect((await named.request('SetProperties', variable('vSet', '2'))).change).toContain(
        doc.handle,
        named.handle,
      );
    },
  }),
  defineCase({
    id: 'change/dependent/variable',
    rule: 'An object whose layout depends on a variable is listed when the variable changes.',
    evidence: invalidation,
    async run({ sessionApp, expect }) {
      const { rate, object } = await objectOnVariable(await sessionApp());
      expect((await layoutOf(object)).rate).toBe(1);
      await expectListed([object], {
        SetProperties: () => rate.request('SetProperties', variable('vRate', '3')),
        ApplyPatches: () =>
          rate.request('ApplyPatches', { qPatches: [patch('replace', '/qDefinition', '4')] }),
        SetStringValue: () => rate.request('SetStringValue', { qVal: '5' }),
        SetDualValue: () => rate.request('SetDualValue', { qText: '6', qNum: 6 }),
        SetNumValue: () => rate.request('SetNumValue', { qVal: 7 }),
      });
      expect((await layoutOf(object)).rate).toBe(7);
    },
  }),
  defineCase({
    id: 'change/dependent/once',
    rule: 'An object that is already invalid is not listed again until its layout has been read.',
    evidence: manual('Select all values of a field'),
    async run({ sessionApp, expect }) {
      const { rate, object } = await objectOnVariable(await sessionApp());
      await layoutOf(object);
      await rate.call('SetNumValue', { qVal: 2 });
      expect((await rate.request('SetNumValue', { qVal: 3 })).change).toLack(object.handle);
      await layoutOf(object);
      expect((await rate.request('SetNumValue', { qVal: 4 })).change).toContain(object.handle);
    },
  }),
  defineCase({
    id: 'change/push/other-socket',
    rule: 'The other sockets of a session hear of a change and a close, under their own handles.',
    evidence: pushes,
    async run({ sessionApp, join }) {
      const doc = await sessionApp();
      await doc.call('CreateObject', note('spacer'));
      const object = await doc.open('CreateObject', note('a'));
      const seen = await (await join(doc)).open('GetObject', { qId: 'a' });
      const { client, handle } = seen;
      await layoutOf(seen);
      await object.call('SetProperties', note('a', { n: 1 }));
      await client.until('a pushed change', () =>
        client.pushes.some(({ change }) => change.includes(handle)),
      );
      await doc.call('DestroyObject', { qId: 'a' });
      await client.until('a pushed close', () =>
        client.pushes.some(({ close }) => close.includes(handle)),
      );
    },
  }),
];
