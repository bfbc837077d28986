import type { Qix } from '../../spec/index.ts';
import { defineCase } from '../case/define-case.ts';
import { childIds, family, idsOf, layoutOf, note, propertiesOf } from './fixtures.ts';
import { recent } from './recent.ts';
import { enigmaTests, reference } from './sources.ts';

const infoOf = (qId: string): Qix.NxInfo => ({ qId, qType: 'note' });

export const objectTreeCases = [
  recent(
    defineCase({
      id: 'objects/children/create',
      rule: 'A child is listed by its parent, and each leads to the other.',
      evidence: reference('GenericObject.CreateChild, GetChild and GetParent'),
      async run({ sessionApp, expect }) {
        const doc = await sessionApp();
        const parent = await family(doc, 'a');
        const described = { qType: 'GenericObject', qGenericType: 'note' };
        expect(await parent.call('CreateChild', note('b', { title: 'Title of b' }))).toMatchObject({
          qInfo: infoOf('b'),
          qReturn: { ...described, qGenericId: 'b' },
        });
        expect((await parent.call('GetChildInfos')).qInfos).toHaveMembers(['a', 'b'].map(infoOf));
        const child = await parent.open('GetChild', { qId: 'b' });
        expect(await propertiesOf(child)).toMatchObject({ title: 'Title of b' });
        expect(await child.call('GetParent')).toMatchObject({
          qReturn: { ...described, qGenericId: 'parent', qHandle: parent.handle },
        });
      },
    }),
  ),
  defineCase({
    id: 'objects/children/update-parent',
    rule: "Creating or destroying children can set the parent's properties in the same call.",
    evidence: reference('GenericObject.CreateChild, DestroyChild and DestroyAllChildren'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const parent = await family(doc);
      for (const [method, params] of [
        ['CreateChild', note('a')],
        ['DestroyChild', { qId: 'a' }],
        ['DestroyAllChildren', {}],
      ] as const) {
        await parent.call(method, {
          ...params,
          qPropForThis: note('parent', { by: method }).qProp,
        });
        expect(await propertiesOf(parent)).toMatchObject({ by: method });
      }
    },
  }),
  defineCase({
    id: 'objects/children/order',
    rule: 'The order of the children can be set.',
    evidence: reference('GenericObject.SetChildArrayOrder'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const parent = await family(doc, 'a', 'b', 'c');
      await parent.call('SetChildArrayOrder', { qIds: ['c', 'a', 'b'] });
      expect(await childIds(parent)).toEqual(['c', 'a', 'b']);
    },
  }),
  defineCase({
    id: 'objects/children/destroy',
    rule: 'Children can be destroyed one at a time or all at once.',
    evidence: reference('GenericObject.DestroyChild and DestroyAllChildren'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const parent = await family(doc, 'a', 'b', 'c');
      expect(await parent.call('DestroyChild', { qId: 'b' })).toEqual({ qSuccess: true });
      expect(await childIds(parent)).toHaveMembers(['a', 'c']);
      await parent.call('DestroyAllChildren');
      expect(await childIds(parent)).toEqual([]);
    },
  }),
  defineCase({
    id: 'objects/tree/set',
    rule: 'SetFullPropertyTree sets the object and creates the descendants that are missing.',
    evidence: reference('GenericObject.SetFullPropertyTree'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const parent = await family(doc);
      const qPropEntry = {
        qProperty: note('parent', { depth: 0 }).qProp,
        qChildren: [
          {
            qProperty: note('child', { depth: 1 }).qProp,
            qChildren: [{ qProperty: note('grandchild', { depth: 2 }).qProp }],
          },
        ],
      };
      await parent.call('SetFullPropertyTree', { qPropEntry });
      expect(await parent.call('GetFullPropertyTree')).toMatchObject({ qPropEntry });
      expect(await propertiesOf(await doc.open('GetObject', { qId: 'grandchild' }))).toMatchObject({
        depth: 2,
      });
    },
  }),
  defineCase({
    id: 'objects/tree/copy-from',
    rule: 'CopyFrom copies properties and children, and keeps the id.',
    evidence: reference('GenericObject.CopyFrom'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const source = await family(doc, 'a');
      await source.call('SetProperties', note('parent', { title: 'Source' }));
      const target = await doc.open('CreateObject', note('target'));
      await target.call('CopyFrom', { qFromId: 'parent' });
      expect((await target.call('GetFullPropertyTree')).qPropEntry).toMatchObject({
        qProperty: { qInfo: { qId: 'target' }, title: 'Source' },
        qChildren: [{ qProperty: { title: 'Title of a' } }],
      });
    },
  }),
  defineCase({
    id: 'objects/lists/children',
    rule: 'A child list has each child, with the data at the paths that were asked for.',
    evidence: reference('ChildListDef'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const parent = await family(doc, 'a');
      await parent.call(
        'SetProperties',
        note('parent', { qChildListDef: { qData: { name: '/title' } } }),
      );
      expect((await layoutOf(parent)).qChildList?.qItems).toMatchObject([
        { qInfo: infoOf('a'), qData: { name: 'Title of a' } },
      ]);
    },
  }),
  defineCase({
    id: 'objects/lists/app-objects',
    rule: 'An app object list has the objects of its type, and follows the app.',
    evidence: enigmaTests('sugar'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const list = await doc.open(
        'CreateSessionObject',
        note('list', { qAppObjectListDef: { qType: 'sheet', qData: { rank: '/rank' } } }),
      );
      expect(idsOf((await layoutOf(list)).qAppObjectList?.qItems)).toEqual([]);
      await doc.call('CreateObject', note('other'));
      await doc.call('CreateObject', {
        qProp: { qInfo: { qId: 'sheet', qType: 'sheet' }, rank: 3 },
      });
      expect((await layoutOf(list)).qAppObjectList?.qItems).toMatchObject([
        { qInfo: { qId: 'sheet', qType: 'sheet' }, qData: { rank: 3 } },
      ]);
    },
  }),
  defineCase({
    id: 'objects/lists/all-infos',
    rule: 'GetAllInfos has the id and type of every object.',
    evidence: reference('Doc.GetAllInfos'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await family(doc, 'child');
      expect((await doc.call('GetAllInfos')).qInfos).toContain(
        { qId: 'parent', qType: 'note' },
        { qId: 'child', qType: 'note' },
      );
    },
  }),
  defineCase({
    id: 'objects/lists/get-objects',
    rule: 'GetObjects has session objects only when they are asked for.',
    evidence: reference('NxGetObjectOptions'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await doc.call('CreateObject', note('stored'));
      await doc.call('CreateSessionObject', note('transient'));
      const list = async (qIncludeSessionObjects: boolean): Promise<unknown[]> =>
        (
          await doc.call('GetObjects', { qOptions: { qTypes: ['note'], qIncludeSessionObjects } })
        ).qList.map(({ qInfo }) => qInfo);
      expect(await list(false)).toEqual([infoOf('stored')]);
      expect(await list(true)).toHaveMembers(['stored', 'transient'].map(infoOf));
    },
  }),
];
