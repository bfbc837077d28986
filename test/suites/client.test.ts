import { Client, Endpoint, runSuite, UnsafeCall } from 'qixkit/suites';
import { describe, expect, it, onTestFinished } from 'vitest';
import { rewritingProxy } from '../support/rewriting-proxy.ts';
import { servedMock } from '../support/served-mock.ts';
import { socketServer } from '../support/socket-server.ts';

const notify = (method, params) => (socket) =>
  socket.send(JSON.stringify({ jsonrpc: '2.0', method, params }));
const refuse = (status) => ({ verifyClient: (_info, done) => done(false, status) });

describe('an engine that cannot be used', () => {
  it.each([
    ['HTTP 401', () => {}, refuse(401)],
    ['HTTP 403', () => {}, refuse(403)],
    ['no answer within', () => {}, { verifyClient: (_info, _done) => {} }],
    ['4203 (no permission)', (socket) => socket.close(4203, '{"code":"QEP-103"}')],
    ['mustAuthenticate', notify('OnAuthenticationInformation', { mustAuthenticate: true })],
    ['No licence', notify('OnLicenseAccessDenied', { severity: 'fatal', message: 'No licence' })],
    ['NO_LICENSE', notify('OnConnected', { qSessionState: 'SESSION_ERROR_NO_LICENSE' })],
    ['does not answer', notify('OnConnected', { qSessionState: 'SESSION_CREATED' })],
  ])('is reported with "%s"', async (cause, onConnection, options) => {
    const url = await socketServer(onConnection, options);
    const timeoutMs = cause.includes('answer') ? 250 : undefined;
    await expect(runSuite({ url, timeoutMs })).rejects.toThrow(cause);
  });

  it('is tried again after close code 4205', async () => {
    const codes = [4205];
    const url = await socketServer((socket) => socket.close(codes.shift() ?? 4230));
    await expect(runSuite({ url })).rejects.toThrow('4230');
  });

  it('is tried again while it is busy', async () => {
    let turnedAway = 0;
    const busy = { jsonrpc: '2.0', method: 'OnMaxParallelSessionsExceeded', params: {} };
    const reply = (frame) => (frame.method && turnedAway++ < 1 ? busy : frame);
    const url = await rewritingProxy(await servedMock(), { reply });
    const { results } = await runSuite({ url, only: ['global/unique-id'] });
    expect(results[0].verdict).toBe('pass');
  });
});

describe('secrets', () => {
  const signIn = { apiKey: 'key-s3cret', headers: { 'X-Token': 'a=header-s3cret; b=2' } };
  const withSecrets = (url) => `${url.replace('//', '//me:pw-s3cret@')}/p?qlikTicket=t-s3cret`;

  it('are sent, and stay out of an error that quotes them', async () => {
    let seen;
    const url = await socketServer((socket, { headers, url }) => {
      seen = `${headers.authorization} ${headers['x-token']} ${url.replace(/app.*\?/, '?')}`;
      socket.close(4203, seen);
    });
    const error = await runSuite({ url: withSecrets(url), ...signIn }).catch((thrown) => thrown);
    expect(seen).toBe('Bearer key-s3cret a=header-s3cret; b=2 /p/?qlikTicket=t-s3cret');
    expect(error.message).toContain('4203');
    expect(`${error.stack} ${JSON.stringify(error)}`).not.toContain('s3cret');
  });

  it('stay out of a report whose frames hold them', async () => {
    const reply = (frame) => {
      if (frame.result?.qUniqueID) frame.result.qUniqueID = `${'x'.repeat(70)}key-s3cret pw-s3cret`;
    };
    const url = withSecrets(await rewritingProxy(await servedMock(), { reply }));
    const report = await runSuite({ url, ...signIn, only: ['global/unique-id'] });
    expect(report.results[0].verdict).toBe('fail');
    expect(JSON.stringify(report)).not.toMatch(/s3c/);
  });
});

describe('the allow-list', () => {
  async function open(method, params, options) {
    const url = await servedMock({ apps: { stored: {} } });
    const client = new Client(new Endpoint({ url, ...options }));
    onTestFinished(() => client.close());
    await client.greeted();
    return client.global.open(method, params);
  }
  const refuses = ({ client }, method, params = []) =>
    expect(() => client.request({ handle: 1, method, params })).toThrow(UnsafeCall);

  it('keeps lasting calls from being sent, even in a session app', async () => {
    const doc = await open('CreateSessionApp');
    const lasting = `CreateApp CreateDocEx DeleteApp CopyApp SaveAs PublishApp Publish ExportApp
      ReplaceAppFromID CreateConnection ModifyConnection DeleteConnection ShutdownProcess
      ChangeSessionAppOwner TransformApp CreateTemporaryBookmark SomethingNew`;
    for (const method of lasting.split(/\s+/)) refuses(doc, method);
    refuses(doc, 'DoSave', ['copy.qvf']);
    expect(() => doc.client.sendRaw('[{"method":"DeleteApp"}]')).toThrow(UnsafeCall);
    await doc.call('SetScript', { qScript: 'STORE T INTO [lib://data/t.qvd];' });
    refuses(doc, 'DoReload');
  });

  it('judges a reload by the script that was sent last, not by the one answered last', async () => {
    const doc = await open('CreateSessionApp');
    const harmless = doc.call('SetScript', { qScript: '' });
    // On an unknown handle, so that no success is ever seen for it.
    const params = ['STORE T INTO [lib://data/t.qvd];'];
    await Promise.all([harmless, doc.client.request({ handle: 99, method: 'SetScript', params })]);
    refuses(doc, 'DoReload');
  });

  it('lets a stored app be read but not written', async () => {
    const doc = await open('OpenDoc', { qDocName: 'stored' });
    const object = await doc.open('CreateSessionObject', { qProp: { qInfo: { qType: 'a' } } });
    await object.call('ApplyPatches', { qPatches: [], qSoftPatch: true });
    for (const method of ['DoSave', 'SetScript', 'CreateObject', 'DoReload', 'ApplyPatches']) {
      refuses(doc, method);
    }
  });

  it('is lifted by allowWrites', async () => {
    const doc = await open('OpenDoc', { qDocName: 'stored' }, { allowWrites: true });
    expect(await doc.call('DoSave')).toEqual({});
  });
});
