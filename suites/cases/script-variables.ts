import { defineCase, inferred } from '../case/define-case.ts';
import { expectValues } from './data/evaluate.ts';
import { LOCALE } from './data/script.ts';
import { bookmark, type Doc, valueOf, type Variable } from './fixtures.ts';
import { recent } from './recent.ts';
import { reference, scriptReference } from './sources.ts';

const script = `${LOCALE}SET vSet = 3 + 4; LET vLet = 3 + 4;`;

const named = (doc: Doc, qName: string): Promise<Variable> =>
  doc.open('GetVariableByName', { qName });

export const scriptVariableCases = [
  defineCase({
    id: 'variables/script/set-and-let',
    rule: 'SET keeps its text and LET its value, and both are marked as made by the script.',
    evidence: scriptReference('Set, Let; GenericVariableLayout.qIsScriptCreated'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp({ script });
      expect(await valueOf(await named(doc, 'vSet'))).toMatchObject({
        qText: '3 + 4',
        qIsScriptCreated: true,
      });
      expect(await valueOf(await named(doc, 'vLet'))).toMatchObject({
        qText: '7',
        qNum: 7,
        qIsScriptCreated: true,
      });
    },
  }),
  defineCase({
    id: 'variables/script/not-updated',
    rule: "SetProperties does not change a script's variable.",
    evidence: inferred("the reference says so, but Qlik's clients let users edit one"),
    async run({ sessionApp, expect }) {
      const target = await named(await sessionApp({ script }), 'vLet');
      const { qProp } = await target.call('GetProperties');
      await target.attempt('SetProperties', { qProp: { ...qProp, qDefinition: '8' } });
      expect((await target.call('GetProperties')).qProp).toMatchObject({ qDefinition: '7' });
    },
  }),
  defineCase({
    id: 'variables/script/not-destroyed',
    rule: "A script's variable cannot be destroyed.",
    evidence: inferred('the reference says so, but a user reports that a client removed one'),
    async run({ sessionApp }) {
      const doc = await sessionApp({ script });
      await doc.attempt('DestroyVariableByName', { qName: 'vLet' });
      await expectValues(doc, { 'vLet + 0': 7 });
    },
  }),
  recent(
    defineCase({
      id: 'variables/script/reserved',
      rule: 'GetVariables describes each variable, and has the reserved ones only on request.',
      evidence: reference('VariableListDef, NxVariableListItem'),
      async run({ sessionApp, expect }) {
        const doc = await sessionApp({ script });
        const listed = async (qShowReserved: boolean): Promise<unknown> => {
          const qListDef = { qType: 'variable', qShowReserved };
          const { qList } = await doc.call('GetVariables', { qListDef });
          return Object.fromEntries(qList.map((item) => [item.qName, item]));
        };
        const vSet = {
          qInfo: { qType: 'variable' },
          qDefinition: '3 + 4',
          qIsScriptCreated: true,
          qIsReserved: undefined,
        };
        expect(await listed(false)).toMatchObject({ vSet, vLet: {}, DecimalSep: undefined });
        expect(await listed(true)).toMatchObject({ vSet, DecimalSep: { qIsReserved: true } });
      },
    }),
  ),
  defineCase({
    id: 'variables/script/not-in-bookmark',
    rule: "A bookmark does not bring back the value of a script's variable.",
    evidence: reference('GenericVariableProperties.qIncludeInBookmark'),
    async run({ sessionApp }) {
      const doc = await sessionApp({ script });
      const saved = await doc.open('CreateBookmark', bookmark('mark'));
      await (await named(doc, 'vLet')).call('SetNumValue', { qVal: 8 });
      await saved.call('Apply');
      await expectValues(doc, { 'vLet + 0': 8 });
    },
  }),
];
