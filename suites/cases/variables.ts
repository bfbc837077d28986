import { defineCase, inferred } from '../case/define-case.ts';
import { idsOf, layoutFor, patch, valueOf, variable } from './fixtures.ts';
import { recent } from './recent.ts';
import { corectl, layouts, manual, reference } from './sources.ts';

export const variableCases = [
  defineCase({
    id: 'variables/create',
    rule: 'A variable is stored with its defaults, and a number as its definition is its value.',
    evidence: corectl('variable properties and layout'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const { qProp } = variable('vRate', '5', { qComment: 'Per cent' });
      const named = await doc.open('CreateVariableEx', { qProp });
      expect((await named.call('GetProperties')).qProp).toMatchObject({
        ...qProp,
        qMetaDef: {},
        qNumberPresentation: { qType: 'U', qnDec: 10, qUseThou: 0 },
      });
      expect(await valueOf(named)).toMatchObject({
        qInfo: qProp.qInfo,
        qMeta: {},
        qText: '5',
        qNum: 5,
        qIsScriptCreated: undefined,
      });
    },
  }),
  defineCase({
    id: 'variables/get',
    rule: 'A variable is found by name and by id, under the handle that it has.',
    evidence: manual('Get the handle of a variable'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vRate', '5'));
      expect((await doc.open('GetVariableByName', { qName: 'vRate' })).handle).toBe(named.handle);
      expect((await doc.open('GetVariableById', { qId: 'vRate-id' })).handle).toBe(named.handle);
      expect(await named.call('GetInfo')).toEqual({
        qInfo: { qId: 'vRate-id', qType: 'variable' },
      });
    },
  }),
  defineCase({
    id: 'variables/name/unique',
    rule: 'A second variable cannot take a name that is in use.',
    evidence: reference('GenericVariableProperties.qName'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await doc.call('CreateVariableEx', variable('vRate', '5'));
      await doc.attempt(
        'CreateVariableEx',
        variable('vRate', '6', { qInfo: { qId: 'second', qType: 'variable' } }),
      );
      const { qVariableList } = await layoutFor(doc, { qVariableListDef: { qType: 'variable' } });
      expect(
        qVariableList?.qItems?.filter(({ qName }) => qName === 'vRate').length,
        'Variables of that name',
      ).toBe(1);
    },
  }),
  defineCase({
    id: 'variables/name/case',
    rule: 'Names are case sensitive.',
    evidence: reference('Doc.CreateSessionVariable'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await doc.call('CreateSessionVariable', variable('vCase', '1'));
      await doc.call('CreateSessionVariable', variable('VCASE', '2'));
      expect(await doc.call('Evaluate', { qExpression: 'vCase & VCASE' })).toEqual({
        qReturn: '12',
      });
    },
  }),
  defineCase({
    id: 'variables/expression',
    rule: 'A definition that starts with = is evaluated, and its properties keep the text.',
    evidence: reference('GenericVariable.GetLayout'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vSum', '=2 + 3'));
      expect(await valueOf(named)).toMatchObject({ qText: '5', qNum: 5 });
      expect((await named.call('GetProperties')).qProp?.qDefinition).toBe('=2 + 3');
    },
  }),
  recent(
    defineCase({
      id: 'variables/raw-content',
      rule: 'GetRawContent gives the definition without evaluating it.',
      evidence: reference('GenericVariable.GetRawContent'),
      async run({ sessionApp, expect }) {
        const doc = await sessionApp();
        const named = await doc.open('CreateVariableEx', variable('vRaw', 'Sum(Sales) / 2'));
        expect(await named.call('GetRawContent')).toEqual({ qReturn: 'Sum(Sales) / 2' });
      },
    }),
  ),
  defineCase({
    id: 'variables/set/number',
    rule: 'SetNumValue sets the value that layouts and expressions see.',
    evidence: reference('GenericVariable.SetNumValue'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vRate', '5'));
      expect(await named.call('SetNumValue', { qVal: 21 })).toEqual({});
      expect(await valueOf(named)).toMatchObject({ qText: '21', qNum: 21 });
      expect(await doc.call('Evaluate', { qExpression: '$(vRate) * 2' })).toEqual({
        qReturn: '42',
      });
      await named.call('SetNumValue', { qVal: -1234567.891 });
      expect(await valueOf(named)).toMatchObject({ qNum: -1234567.891 });
    },
  }),
  defineCase({
    id: 'variables/set/string',
    rule: 'SetStringValue sets text, which may be an expression.',
    evidence: reference('GenericVariable.SetStringValue'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vRate', '5'));
      await named.call('SetStringValue', { qVal: 'high' });
      expect(await valueOf(named)).toMatchObject({ qText: 'high' });
      await named.call('SetStringValue', { qVal: '=4 * 2' });
      expect(await valueOf(named)).toMatchObject({ qNum: 8 });
    },
  }),
  defineCase({
    id: 'variables/set/dual',
    rule: 'SetDualValue sets a text and a number.',
    evidence: reference('GenericVariable.SetDualValue'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vRate', '5'));
      await named.call('SetDualValue', { qText: 'March', qNum: 3 });
      expect(await valueOf(named)).toMatchObject({ qText: 'March', qNum: 3 });
    },
  }),
  defineCase({
    id: 'variables/set/not-stored',
    rule: 'A value that is set for the session leaves the stored definition alone.',
    evidence: inferred('the reference calls the value not persistent; users describe the rest'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vRate', '5'));
      await named.call('SetNumValue', { qVal: 6 });
      expect((await named.call('GetProperties')).qProp?.qDefinition).toBe('5');
    },
  }),
  defineCase({
    id: 'variables/text-is-nan',
    rule: 'The number of a text value is "NaN".',
    evidence: layouts('a number that is missing'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vWord', 'north'));
      expect(await valueOf(named)).toMatchObject({ qText: 'north', qNum: 'NaN' });
    },
  }),
  defineCase({
    id: 'variables/properties/replace',
    rule: 'SetProperties replaces the properties: what it leaves out is gone.',
    evidence: manual('Set the properties of a variable'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vRate', '5', { qComment: 'Old' }));
      await named.call('SetProperties', variable('vRate', '6'));
      expect((await named.call('GetProperties')).qProp).toMatchObject({
        qDefinition: '6',
        qComment: undefined,
      });
      expect(await valueOf(named)).toMatchObject({ qNum: 6 });
    },
  }),
  defineCase({
    id: 'variables/properties/fixed-id',
    rule: 'The id of a variable cannot be changed.',
    evidence: reference('GenericVariable.SetProperties'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vRate', '5'));
      await named.attempt(
        'SetProperties',
        variable('vRate', '5', { qInfo: { qId: 'other', qType: 'variable' } }),
      );
      expect((await named.call('GetInfo')).qInfo?.qId).toBe('vRate-id');
    },
  }),
  defineCase({
    id: 'variables/properties/patch',
    rule: 'A patch changes one property of a variable.',
    evidence: reference('GenericVariable.ApplyPatches'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const named = await doc.open('CreateVariableEx', variable('vRate', '5'));
      await named.call('ApplyPatches', { qPatches: [patch('replace', '/qDefinition', '9')] });
      expect(await valueOf(named)).toMatchObject({ qNum: 9 });
    },
  }),
  defineCase({
    id: 'variables/destroy',
    rule: 'A variable that is destroyed, by name or by id, leaves the list.',
    evidence: reference('Doc.DestroyVariableByName and DestroyVariableById'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      for (const name of ['vOne', 'vTwo', 'vKept'])
        await doc.call('CreateVariableEx', variable(name, '1'));
      expect(await doc.call('DestroyVariableByName', { qName: 'vOne' })).toEqual({
        qSuccess: true,
      });
      expect(await doc.call('DestroyVariableById', { qId: 'vTwo-id' })).toEqual({ qSuccess: true });
      const { qVariableList } = await layoutFor(doc, { qVariableListDef: { qType: 'variable' } });
      expect(
        qVariableList?.qItems?.filter(({ qInfo }) => qInfo?.qId?.endsWith('-id')),
      ).toMatchObject([variable('vKept', '1').qProp]);
    },
  }),
  defineCase({
    id: 'variables/session',
    rule: 'A session variable is listed only on request, and can be destroyed.',
    evidence: reference('VariableListDef.qShowSession and Doc.DestroySessionVariable'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await doc.call('CreateSessionVariable', variable('vBrief', '1'));
      const listed = async (qShowSession: boolean): Promise<unknown[]> =>
        idsOf(
          (await layoutFor(doc, { qVariableListDef: { qType: 'variable', qShowSession } }))
            .qVariableList?.qItems,
        );
      expect(await listed(false)).toLack('vBrief-id');
      expect(await listed(true)).toContain('vBrief-id');
      expect(await doc.call('DestroySessionVariable', { qId: 'vBrief-id' })).toEqual({
        qSuccess: true,
      });
      expect(await listed(true)).toLack('vBrief-id');
    },
  }),
];
