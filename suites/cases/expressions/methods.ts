import { defineCase, inferred } from '../../case/define-case.ts';
import { dualOf } from '../data/cells.ts';
import { expectTexts, expectValues } from '../data/evaluate.ts';
import { LOCALE } from '../data/script.ts';
import { sumOf } from '../data/shop-data.ts';
import { shopCase } from '../data/shop.ts';
import { recent } from '../recent.ts';
import { help, notebook, reference, scriptReference } from '../sources.ts';

const VARIABLES = "SET vField = Amount; SET vSum = 1 + 2; SET vTimes = '$1 * $2';";

export const expressionMethodCases = [
  shopCase({
    id: 'expressions/evaluate/number',
    rule: 'EvaluateEx gives a number with its text.',
    evidence: notebook,
    async run({ doc, expect }) {
      expect(await doc.call('EvaluateEx', { qExpression: 'Sum(Amount)' })).toEqual({
        qValue: dualOf(sumOf()),
      });
    },
  }),
  defineCase({
    id: 'expressions/evaluate/dual',
    rule: 'EvaluateEx gives both sides of a dual, and marks text as not numeric.',
    evidence: reference('Doc.EvaluateEx, FieldValue'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp({ script: LOCALE });
      const { qValue } = await doc.call('EvaluateEx', { qExpression: "Dual('half', 0.5)" });
      expect(qValue).toEqual({ qText: 'half', qIsNumeric: true, qNumber: 0.5 });
      await expectValues(doc, { "'half'": 'half' });
    },
  }),
  defineCase({
    id: 'expressions/evaluate/precision',
    rule: 'A number, and its text, keep at least 14 significant digits.',
    evidence: scriptReference('Text, whose example writes out pi'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp({ script: LOCALE });
      const pi = { qExpression: 'Pi()' };
      const digits = /^3\.141592653589[78]/;
      expect(String((await doc.call('EvaluateEx', pi)).qValue.qNumber), 'qNumber').toMatch(digits);
      expect((await doc.call('Evaluate', pi)).qReturn, 'The text').toMatch(digits);
    },
  }),
  defineCase({
    id: 'expressions/evaluate/null',
    rule: 'Evaluate writes null as a hyphen.',
    evidence: inferred('recorded for cells'),
    run: async ({ sessionApp }) => expectTexts(await sessionApp(), { 'Null()': '-' }),
  }),
  shopCase({
    id: 'expressions/dollar',
    rule: 'A dollar expansion puts in the text of a variable, with parameters, or of an expression.',
    evidence: help('Dollar-sign expansions'),
    script: VARIABLES,
    run: ({ doc }) =>
      expectValues(doc, {
        'Sum($(vField))': sumOf(),
        '$(vSum) * 3': 1 + 2 * 3,
        '$(vTimes(4, 5))': 4 * 5,
        'Sum({<Year = {$(=Max(Year) - 1)}>} Amount)': 30 + 200 + 20,
        "'[$(vNowhere)]'": '[]',
      }),
  }),
  recent(
    shopCase({
      id: 'expressions/expand',
      rule: 'ExpandExpression expands without evaluating.',
      evidence: reference('Doc.ExpandExpression'),
      script: VARIABLES,
      async run({ doc, expect }) {
        expect(await doc.call('ExpandExpression', { qExpression: 'Sum($(vField))' })).toEqual({
          qExpandedExpression: 'Sum(Amount)',
        });
      },
    }),
  ),
  recent(
    shopCase({
      id: 'expressions/fields',
      rule: 'GetFieldsFromExpression names the fields that an expression uses.',
      evidence: reference('Doc.GetFieldsFromExpression'),
      async run({ doc, expect }) {
        const { qFieldNames } = await doc.call('GetFieldsFromExpression', {
          qExpr: 'Sum(Amount) / Count(City)',
        });
        expect(qFieldNames).toHaveMembers(['Amount', 'City']);
      },
    }),
  ),
  ...(['CheckExpression', 'CheckNumberOrExpression'] as const).map((method) =>
    shopCase({
      id: `expressions/check/${method === 'CheckExpression' ? 'expression' : 'number-or-expression'}`,
      rule: `${method} finds nothing in a sound expression, and reports bad syntax and bad fields.`,
      evidence: reference(`Doc.${method}`),
      async run({ doc, expect }) {
        const { qErrorMsg = '', qBadFieldNames = [] } = await doc.call(method, {
          qExpr: 'Sum(Amount)',
        });
        expect({ qErrorMsg, qBadFieldNames }).toEqual({ qErrorMsg: '', qBadFieldNames: [] });
        expect((await doc.call(method, { qExpr: 'Sum(Amount' })).qErrorMsg, 'qErrorMsg').toMatch(
          /\S/,
        );
        const misspelt = await doc.call(method, { qExpr: 'Sum(Amuont)' });
        expect(misspelt.qBadFieldNames).toEqual([
          { qFrom: 'Sum('.length, qCount: 'Amuont'.length },
        ]);
      },
    }),
  ),
];
