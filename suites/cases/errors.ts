import { defineCase, documented, inferred } from '../case/define-case.ts';
import { corectl, corectlTests, coreGuide, jsonRpc, notebook, reference } from './sources.ts';

export const errorCases = [
  defineCase({
    id: 'errors/no-active-doc',
    rule: 'GetActiveDoc with nothing open is error 1007.',
    evidence: corectl('traffic log'),
    profiles: ['core', 'enterprise', 'desktop'],
    async run({ connect, expect }) {
      const { global } = await connect();
      expect((await global.attempt('GetActiveDoc')).error).toEqual({
        code: 1007,
        parameter: 'No active document',
        message: 'App invalid',
      });
    },
  }),
  defineCase({
    id: 'errors/unknown-app/code',
    rule: 'OpenDoc of an app that does not exist is error 1003.',
    evidence: corectlTests,
    profiles: ['core'],
    async run({ connect, expect, unique }) {
      const { global } = await connect();
      const { error } = await global.attempt('OpenDoc', { qDocName: `${unique()}.qvf` });
      expect(error).toMatchObject({ code: 1003, message: 'App not found' });
    },
  }),
  defineCase({
    id: 'errors/unknown-app/nothing-opens',
    rule: 'OpenDoc of an app that does not exist is an error and opens nothing.',
    evidence: reference('Global.OpenDoc'),
    profiles: ['core', 'enterprise', 'desktop'],
    async run({ connect, expect, unique }) {
      const { global } = await connect();
      expect(
        (await global.attempt('OpenDoc', { qDocName: unique() })).error,
        'OpenDoc',
      ).toBeDefined();
      expect((await global.attempt('GetActiveDoc')).error, 'GetActiveDoc').toBeDefined();
    },
  }),
  defineCase({
    id: 'errors/second-app',
    rule: 'A second app in one session is error 1002.',
    evidence: inferred('recorded for OpenDoc; a session holds one document'),
    profiles: ['core', 'enterprise', 'desktop'],
    async run({ sessionApp, expect }) {
      const { client } = await sessionApp();
      expect((await client.global.attempt('CreateSessionApp')).error).toMatchObject({ code: 1002 });
    },
  }),
  defineCase({
    id: 'errors/second-app/open',
    rule: 'With an app open, OpenDoc of an unknown one is error 1002 or 1003, and the first stays.',
    evidence: documented('both codes have a source; none says which is looked for first'),
    profiles: ['core', 'enterprise', 'desktop'],
    inferredOn: ['enterprise', 'desktop'],
    async run({ sessionApp, expect, unique }) {
      const { client, handle } = await sessionApp();
      const { error } = await client.global.attempt('OpenDoc', { qDocName: `${unique()}.qvf` });
      expect([error?.code, error?.message], 'The error').toBeOneOf([
        [1002, 'App already open'],
        [1003, 'App not found'],
      ]);
      expect((await client.global.open('GetActiveDoc')).handle).toBe(handle);
    },
  }),
  defineCase({
    id: 'errors/invalid-handle',
    rule: 'A handle that was never given, 0 included, is error -32602.',
    evidence: corectlTests,
    async run({ sessionApp, expect }) {
      const { client } = await sessionApp();
      for (const handle of [0, 4711]) {
        const { error } = await client.request({ handle, method: 'GetLayout', params: [] });
        expect(error, `Handle ${handle}`).toMatchObject({ code: -32602 });
        expect([error?.parameter, error?.message]).toHaveMembers([
          'Invalid handle',
          'Invalid Params',
        ]);
      }
    },
  }),
  defineCase({
    id: 'errors/wrong-type',
    rule: 'A parameter of the wrong type is error -32602.',
    evidence: notebook,
    async run({ sessionApp, expect }) {
      const { client, handle } = await sessionApp();
      const { error } = await client.request({ handle, method: 'CreateObject', params: [17] });
      expect(error).toMatchObject({
        code: -32602,
        parameter: 'JSON type error',
        message: 'Invalid method parameter(s)',
      });
    },
  }),
  defineCase({
    id: 'errors/no-effect',
    rule: 'A call that is refused changes nothing, and the socket lives on.',
    evidence: inferred('a refused call is taken to change nothing'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await doc.call('SetScript', { qScript: '// before' });
      const { error } = await doc.client.request({
        handle: doc.handle,
        method: 'SetScript',
        params: [{ text: 1 }],
      });
      expect(error, 'The error').toBeDefined();
      expect(await doc.call('GetScript')).toEqual({ qScript: '// before' });
    },
  }),
  defineCase({
    id: 'errors/unknown-method',
    rule: 'A method that does not exist is error -32601.',
    evidence: jsonRpc('section 5.1'),
    async run({ connect, expect }) {
      const client = await connect();
      const { error } = await client.request({ handle: -1, method: 'GetNothingAtAll', params: [] });
      expect(error).toMatchObject({ code: -32601 });
    },
  }),
  defineCase({
    id: 'errors/wrong-class',
    rule: 'The class of a handle decides which methods it has.',
    evidence: coreGuide('JSONRPC Protocol'),
    async run({ sessionApp, expect }) {
      const { client, handle } = await sessionApp();
      expect(
        (await client.request({ handle: -1, method: 'GetScript' })).error,
        'GetScript on Global',
      ).toBeDefined();
      expect(
        (await client.request({ handle, method: 'OSName' })).error,
        'OSName on the Doc',
      ).toBeDefined();
    },
  }),
  defineCase({
    id: 'errors/bad-json',
    rule: 'Text that is not JSON is error -32700, and the socket lives on.',
    evidence: jsonRpc('section 5.1'),
    async run({ connect, expect }) {
      const client = await connect();
      client.sendRaw('{"jsonrpc": "2.0", ');
      const { error } = await client.until('an error', () => client.strays[0]);
      expect(error).toMatchObject({ code: -32700 });
      await client.global.call('EngineVersion');
    },
  }),
];
