import { defineCase, documented, inferred } from '../case/define-case.ts';
import { note, patch, propertiesOf, variable } from './fixtures.ts';
import { corectl, coreGuide, enigmaGo, enigmaTests, notebook, reference } from './sources.ts';

export const transportCases = [
  defineCase({
    id: 'transport/greeting/on-connected',
    rule: 'A new session is greeted with OnConnected and SESSION_CREATED.',
    evidence: corectl('traffic log'),
    profiles: ['core', 'enterprise'],
    async run({ connect, expect }) {
      const client = await connect();
      expect(client.sessionState, 'qSessionState').toBe('SESSION_CREATED');
    },
  }),
  defineCase({
    id: 'transport/greeting/one-frame',
    rule: 'Exactly one frame comes before the first reply.',
    evidence: enigmaTests('traffic'),
    profiles: ['cloud'],
    async run({ connect, expect }) {
      const client = await connect();
      await client.global.call('AllowCreateApp');
      expect(client.notifications.length + client.pushes.length, 'Unasked frames').toBe(1);
    },
  }),
  defineCase({
    id: 'transport/greeting/authentication',
    rule: 'A signed-in user is told who they are, with OnAuthenticationInformation.',
    evidence: notebook,
    profiles: ['enterprise'],
    async run({ connect, expect, skip }) {
      const client = await connect();
      const greeting = client.notification('OnAuthenticationInformation');
      if (!greeting) skip('No proxy greets on this port');
      expect(greeting?.params).toMatchObject({ mustAuthenticate: false });
      expect(greeting?.params.userId, 'userId').toMatch(/./);
    },
  }),
  defineCase({
    id: 'transport/greeting/early-request',
    rule: 'A request that is sent before the greeting has been read is answered.',
    evidence: enigmaGo('traffic log'),
    async run({ connect, expect }) {
      const client = await connect({ early: true });
      const { qVersion } = await client.global.call('EngineVersion');
      expect(qVersion?.qComponentVersion, 'The version').toMatch(/^\d+\.\d+/);
    },
  }),
  defineCase({
    id: 'transport/reply/envelope',
    rule: 'A reply has jsonrpc 2.0, the id of its request and a result.',
    evidence: coreGuide('JSONRPC Protocol'),
    async run({ connect, expect }) {
      const client = await connect();
      const { frame } = await client.request({
        id: 70001,
        handle: -1,
        method: 'OSName',
        params: {},
      });
      expect(frame).toMatchObject({ jsonrpc: '2.0', id: 70001, result: {}, error: undefined });
    },
  }),
  defineCase({
    id: 'transport/reply/void',
    rule: 'A method that returns nothing answers with an empty result.',
    evidence: enigmaTests('global'),
    async run({ connect, expect }) {
      const { global } = await connect();
      expect(await global.call('AbortAll')).toEqual({});
      expect(await global.call('CancelRequest', { qRequestId: 9999 })).toEqual({});
    },
  }),
  defineCase({
    id: 'transport/reply/pipelined',
    rule: 'Requests that are sent without waiting each get their own answer, once.',
    evidence: coreGuide('JSONRPC Protocol'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const numbers = Array.from({ length: 20 }, (_, index) => index);
      const results = await Promise.all(
        numbers.map((n) => doc.call('Evaluate', { qExpression: `${n} + 100` })),
      );
      expect(results).toEqual(numbers.map((n) => ({ qReturn: String(n + 100) })));
      expect(doc.client.strays.length, 'Replies to no request').toBe(0);
    },
  }),
  defineCase({
    id: 'transport/params/positional',
    rule: 'Parameters may come by position.',
    evidence: corectl('traffic log'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      await doc.client.request({
        handle: doc.handle,
        method: 'SetScript',
        params: ['// by position'],
      });
      expect(await doc.call('GetScript')).toEqual({ qScript: '// by position' });
    },
  }),
  defineCase({
    id: 'transport/params/absent',
    rule: 'A request needs no params member.',
    evidence: reference('GenericVariable.GetInfo, example request'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const { handle } = await doc.open('CreateVariableEx', variable('vPlain', '1'));
      const { result } = await doc.client.request({ handle, method: 'GetInfo' });
      expect(result).toMatchObject({ qInfo: { qId: 'vPlain-id' } });
    },
  }),
  defineCase({
    id: 'transport/params/trailing',
    rule: 'An optional parameter at the end may be left off or be null.',
    evidence: documented('enigma.js leaves trailing parameters off, or sends null'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const object = await doc.open('CreateObject', note('a'));
      const call = { handle: object.handle, method: 'ApplyPatches' };
      await doc.client.request({ ...call, params: [[patch('add', '/off', 1)]] });
      await doc.client.request({ ...call, params: [[patch('add', '/nulled', 2)], null] });
      expect(await propertiesOf(object)).toMatchObject({ off: 1, nulled: 2 });
    },
  }),
  defineCase({
    id: 'transport/request/extra-members',
    rule: 'Members that the protocol does not name are tolerated.',
    evidence: inferred('@qlik/api sends return_empty; older clients send outKey'),
    async run({ connect, expect }) {
      const client = await connect();
      const { result } = await client.request({
        handle: -1,
        method: 'OSName',
        params: [],
        outKey: -1,
        return_empty: true,
      });
      expect(result?.qReturn).toMatch(/./);
    },
  }),
  defineCase({
    id: 'transport/request/return-empty',
    rule: 'A request for properties may carry return_empty.',
    evidence: documented('@qlik/api sends it with every GetProperties'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const { handle } = await doc.open('CreateObject', note('a'));
      const { result } = await doc.client.request({
        handle,
        method: 'GetProperties',
        params: [],
        return_empty: true,
      });
      expect(result).toMatchObject(note('a'));
    },
  }),
  defineCase({
    id: 'transport/request/no-version',
    rule: 'A request without jsonrpc is answered.',
    evidence: inferred('seen on a Desktop of 2016; the guides ask for the member'),
    async run({ connect, expect }) {
      const client = await connect();
      const { result } = await client.request({ jsonrpc: undefined, handle: -1, method: 'OSName' });
      expect(result?.qReturn).toMatch(/./);
    },
  }),
  defineCase({
    id: 'transport/request/large',
    rule: 'A frame of some hundred kilobytes passes whole in both directions.',
    evidence: inferred('no limit on the size of a frame is documented'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp();
      const qScript = Array.from({ length: 20_000 }, (_, line) => `// line ${line}`).join('\n');
      await doc.call('SetScript', { qScript });
      expect((await doc.call('GetScript')).qScript).toBe(qScript);
    },
  }),
  defineCase({
    id: 'transport/reply/member-order',
    rule: 'The members of a reply come in the order jsonrpc, id, result, change.',
    evidence: inferred('recorded, but the order of members means nothing in JSON'),
    async run({ sessionApp, expect }) {
      const { opening } = await (await sessionApp()).open('CreateObject', note('a'));
      expect(Object.keys(opening.frame)).toEqual(['jsonrpc', 'id', 'result', 'change']);
    },
  }),
  defineCase({
    id: 'transport/params/enum-number',
    rule: 'An enum may come as its number.',
    evidence: documented("enigma.js sends its schema's defaults so"),
    async run({ sessionApp, expect }) {
      const { client, handle } = await sessionApp({ script: 'LOAD 1 AS N AUTOGENERATE 1;' });
      const { result } = await client.request({
        handle,
        method: 'GetMatchingFields',
        params: [['$integer'], 0],
      });
      expect(result?.qFieldNames).toDifferFrom([]);
      expect(result?.qFieldNames, 'The fields').toBeDefined();
    },
  }),
  defineCase({
    id: 'transport/paths',
    rule: 'A session can be had on the path /app/%3Ftransient%3D.',
    evidence: inferred("Qlik's clients connect so"),
    profiles: ['core', 'enterprise', 'desktop'],
    async run({ sessionApp, expect }) {
      expect((await sessionApp({ app: '%3Ftransient%3D' })).handle).toBe(1);
    },
  }),
];
