import { defineCase, inferred } from '../case/define-case.ts';
import { remoteFrom } from '../client/remote.ts';
import { describeError } from '../client/reply.ts';
import { expectValues } from './data/evaluate.ts';
import { sumOf } from './data/shop-data.ts';
import { shopCase } from './data/shop.ts';
import { patch, valueOf, variable } from './fixtures.ts';
import { recent } from './recent.ts';
import { reference, scriptReference } from './sources.ts';

export const variableUseCases = [
  shopCase({
    id: 'variables/follows-selection',
    rule: 'A variable that is an expression follows the selection.',
    evidence: scriptReference('Variables'),
    async run({ doc, select, expect }) {
      const total = await doc.open('CreateVariableEx', variable('vTotal', '=Sum(Amount)'));
      expect(await valueOf(total)).toMatchObject({ qNum: sumOf() });
      await select({ City: ['Lima'] });
      expect(await valueOf(total)).toMatchObject({ qText: '240', qNum: 40 + 200 });
    },
  }),
  recent(
    defineCase({
      id: 'variables/session-removal',
      rule: 'A session variable can be destroyed by id or by name.',
      evidence: reference('Doc.DestroySessionVariableById, Doc.DestroySessionVariableByName'),
      async run({ sessionApp, expect }) {
        const doc = await sessionApp();
        for (const name of ['vA', 'vB', 'vC'])
          await doc.call('CreateSessionVariable', variable(name, name));
        expect(await doc.call('DestroySessionVariableById', { qId: 'vA-id' })).toEqual({
          qSuccess: true,
        });
        expect(await doc.call('DestroySessionVariableByName', { qName: 'vB' })).toEqual({
          qSuccess: true,
        });
        await expectValues(doc, { "'$(vA)$(vB)$(vC)'": 'vC' });
      },
    }),
  ),
  defineCase({
    id: 'variables/legacy',
    rule: 'The deprecated Variable class creates, sets, reads and removes a variable.',
    evidence: reference('Variable, Doc.CreateVariable'),
    async run({ sessionApp, expect, skip }) {
      const doc = await sessionApp();
      const name = { qName: 'vOld' };
      const { result, error } = await doc.attempt('CreateVariable', name);
      if (error) skip(`This engine has dropped the class: ${describeError(error)}`);
      expect(result).toEqual({ qReturn: true });
      const old = remoteFrom<'Variable'>(
        doc.client,
        await doc.request('GetVariable', name),
        'GetVariable',
      );
      await old.call('SetContent', { qContent: '=2 * 3', qUpdateMRU: false });
      expect(await old.call('GetRawContent')).toEqual({ qReturn: '=2 * 3' });
      expect(await old.call('GetContent')).toEqual({ qContent: { qString: '6', qIsNum: true } });
      const qProperties = { ...name, qIncludeInBookmark: true };
      await old.call('SetNxProperties', { qProperties });
      expect(await old.call('GetNxProperties')).toMatchObject({ qProperties });
      await old.call('ForceContent', { qs: 'nine', qd: 9 });
      await expectValues(doc, { 'Text(vOld) & (vOld + 1)': 'nine10' });
      expect(await doc.call('RemoveVariable', name)).toEqual({ qReturn: true });
      await expectValues(doc, { "'[$(vOld)]'": '[]' });
    },
  }),
  defineCase({
    id: 'variables/id',
    rule: 'A variable whose id is missing or in use is given another.',
    evidence: reference('NxInfo.qId'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const { id } = await doc.open('CreateVariableEx', variable('vFirst', '1'));
      for (const [name, qId] of Object.entries({ vTaken: id, vMissing: undefined })) {
        const qInfo = { qId, qType: 'variable' };
        const other = await doc.open('CreateVariableEx', variable(name, '2', { qInfo }));
        expect(other.id, name).toDifferFrom(id);
        expect(other.id, name).toMatch(/./);
      }
      expect(await valueOf(await doc.open('GetVariableById', { qId: id }))).toMatchObject({
        qText: '1',
      });
    },
  }),
  defineCase({
    id: 'variables/name/mandatory',
    rule: 'A variable without a name is refused.',
    evidence: inferred('the reference calls the name mandatory, but gives no outcome'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      expect((await doc.attempt('CreateVariableEx', variable('', '1'))).error).toBeDefined();
    },
  }),
  defineCase({
    id: 'variables/properties/add-and-remove',
    rule: "Patches add and remove a variable's properties.",
    evidence: reference('GenericVariable.ApplyPatches'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const target = await doc.open(
        'CreateVariableEx',
        variable('vA', '1', { qComment: 'Kept', old: 1 }),
      );
      await target.call('ApplyPatches', {
        qPatches: [patch('add', '/fresh', false), patch('remove', '/old')],
      });
      expect((await target.call('GetProperties')).qProp).toMatchObject({
        qComment: 'Kept',
        fresh: false,
        old: undefined,
      });
    },
  }),
  defineCase({
    id: 'variables/set/dual-without-text',
    rule: 'SetDualValue with an empty text sets the number.',
    evidence: reference('GenericVariable.SetDualValue'),
    async run({ sessionApp, expect }) {
      const target = await (await sessionApp()).open('CreateVariableEx', variable('vA', '1'));
      await target.call('SetDualValue', { qText: '', qNum: 4 });
      expect(await valueOf(target)).toMatchObject({ qNum: 4 });
    },
  }),
];
