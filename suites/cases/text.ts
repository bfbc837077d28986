import { defineCase, documented, inferred } from '../case/define-case.ts';
import { layoutOf, note, valueOf, variable } from './fixtures.ts';
import { corectl, scriptReference, unicode } from './sources.ts';

const SAMPLES = ['Smörgås', 'μονάδα', 'Привет', '売上高', 'مبيعات', 'e\u0301', '📈'];

export const textCases = [
  defineCase({
    id: 'text/script',
    rule: 'A script keeps its text in any writing system.',
    evidence: corectl('traffic log, whose script has a Greek letter'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const qScript = SAMPLES.map((sample) => `// ${sample}`).join('\n');
      await doc.call('SetScript', { qScript });
      expect(await doc.call('GetScript')).toEqual({ qScript });
    },
  }),
  defineCase({
    id: 'text/properties',
    rule: 'Names and values of properties keep their text, escapes included.',
    evidence: unicode,
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const own = {
        ...Object.fromEntries(SAMPLES.map((sample) => [`name ${sample}`, sample])),
        escapes: '"\\/\t\r\n<&>',
      };
      const object = await doc.open('CreateObject', note('a', { own }));
      expect((await layoutOf(object)).own).toEqual(own);
    },
  }),
  defineCase({
    id: 'text/escaped',
    rule: 'A \\u escape in a frame means the same as the character.',
    evidence: documented('RFC 8259, section 7'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      doc.client.sendRaw(
        `{"jsonrpc":"2.0","id":70001,"handle":${doc.handle},"method":"SetScript","params":["// \\u00e5\\ud83d\\ude00"]}`,
      );
      await doc.client.until('a reply to SetScript', () => doc.client.strays[0]);
      expect(await doc.call('GetScript')).toEqual({ qScript: '// å😀' });
    },
  }),
  defineCase({
    id: 'text/variable-name',
    rule: 'A variable may have a name and a value outside ASCII.',
    evidence: inferred('no source limits the letters of a name'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await doc.call('CreateVariableEx', variable('vÅr売上', 'Göteborg'));
      const named = await doc.open('GetVariableByName', { qName: 'vÅr売上' });
      expect(await valueOf(named)).toMatchObject({ qText: 'Göteborg' });
    },
  }),
  defineCase({
    id: 'text/expression',
    rule: 'Expressions work on characters, not on bytes.',
    evidence: scriptReference('Upper, Len'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      expect(await doc.call('Evaluate', { qExpression: "Upper('åäö') & Len('日本語')" })).toEqual({
        qReturn: 'ÅÄÖ3',
      });
    },
  }),
];
