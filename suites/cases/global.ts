import { defineCase, inferred } from '../case/define-case.ts';
import { enigmaTests, reference } from './sources.ts';

export const globalCases = [
  defineCase({
    id: 'global/product',
    rule: 'The engine names its product and operating system, and says in which mode it runs.',
    evidence: enigmaTests('global'),
    async run({ connect, expect }) {
      const { global } = await connect();
      for (const method of [
        'OSName',
        'OSVersion',
        'ProductVersion',
        'QTProduct',
        'QvVersion',
      ] as const) {
        expect(typeof (await global.call(method)).qReturn, method).toBe('string');
      }
      for (const method of ['IsDesktopMode', 'IsPersonalMode', 'AllowCreateApp'] as const) {
        expect((await global.call(method)).qReturn, method).toBeOneOf([true, false]);
      }
    },
  }),
  defineCase({
    id: 'global/unique-id',
    rule: 'GetUniqueID gives a UUID in lower case.',
    evidence: enigmaTests('global'),
    async run({ connect, expect }) {
      const { global } = await connect();
      expect((await global.call('GetUniqueID')).qUniqueID).toMatch(
        /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/,
      );
    },
  }),
  defineCase({
    id: 'global/nothing-to-stop',
    rule: 'Stopping a request or a reload that does not run is no error.',
    evidence: enigmaTests('global'),
    async run({ sessionApp, expect }) {
      const { global } = (await sessionApp()).client;
      expect(await global.call('AbortRequest', { qRequestId: 0 })).toEqual({});
      expect(await global.call('CancelReload')).toEqual({});
    },
  }),
  defineCase({
    id: 'global/code-pages',
    rule: 'The supported code pages include UTF-8.',
    evidence: inferred("Qlik's tests ask only for a list"),
    async run({ connect, expect }) {
      const { qCodePages } = await (await connect()).global.call('GetSupportedCodePages');
      expect(qCodePages.map(({ qNumber }) => qNumber)).toContain(65001);
    },
  }),
  defineCase({
    id: 'global/functions',
    rule: 'GetFunctions lists the functions of the group that is asked for.',
    evidence: reference('Global.GetFunctions'),
    async run({ connect, expect }) {
      const { qFunctions } = await (await connect()).global.call('GetFunctions', { qGroup: 'STR' });
      const names = qFunctions.map(({ qName }) => qName?.toLowerCase());
      expect(names).toContain('upper', 'len');
      expect(names).toLack('sqrt');
    },
  }),
  defineCase({
    id: 'global/user',
    rule: 'GetAuthenticatedUser names a directory and an id.',
    evidence: inferred('the reference does not give the form of the text'),
    profiles: ['enterprise'],
    async run({ connect, expect }) {
      const { qReturn } = await (await connect()).global.call('GetAuthenticatedUser');
      expect(qReturn).toMatch(/^UserDirectory=.*; UserId=./);
    },
  }),
];
