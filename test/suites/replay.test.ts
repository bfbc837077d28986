import { jsonReport, parseReport } from 'qixkit/reports';
import { parseTrace } from 'qixkit/spec';
import { replay } from 'qixkit/suites';
import { expect, it } from 'vitest';
import { servedMock } from '../support/served-mock.ts';
import { socketServer } from '../support/socket-server.ts';
import { greeting, recv, send } from '../traces/frames.ts';

const ID = '11111111-2222-4333-8444-555555555555';
const qInfo = { qId: ID, qType: 'note' };
const object = { qType: 'GenericObject', qHandle: 9, qGenericType: 'note', qGenericId: ID };
const start = [
  send(50, -1, 'CreateSessionApp'),
  greeting(),
  recv(
    50,
    { qReturn: { qType: 'Doc', qHandle: 7 }, qSessionAppId: 'SessionApp_x' },
    { change: [7] },
  ),
];
const verdicts = ({ results }) => results.map(({ verdict }) => verdict);

it('maps ids and handles, and leaves volatile values and warnings aside', async () => {
  const trace = [
    ...start,
    send(51, 7, 'CreateObject', [{ qInfo: { qType: 'note' } }]),
    recv(51, { qReturn: object, qInfo }, { change: [9], warnings: [1] }),
    send(52, 9, 'GetInfo'),
    send(53, -1, 'EngineVersion'),
    recv(53, { qVersion: { qComponentVersion: '1.0' } }),
    recv(52, { qInfo: [{ op: 'add', path: '/', value: qInfo }] }, { delta: true }),
    send(54, 7, 'DestroyObject', { qId: ID }),
    recv(54, { qSuccess: true }, { close: [9] }),
  ];
  const report = await replay(trace, { url: await servedMock() });
  expect(verdicts(report)).toEqual(Array(6).fill('pass'));
});

it('shows a mismatch by its path, unless it is ignored', async () => {
  const trace = [...start, send(51, 7, 'Evaluate', ['1+1']), recv(51, { qReturn: '3' })];
  const run = async (ignore) =>
    (await replay(trace, { url: await servedMock(), ignore })).results[2];
  expect(await run(['GetScript:qReturn'])).toMatchObject({
    id: 'replay/line-5/Doc.Evaluate',
    verdict: 'fail',
    differences: [{ path: '/result/qReturn', expected: '3', actual: '2' }],
  });
  for (const rule of ['qReturn', '/result/*', 'Evaluate:/result', 'Doc.Evaluate:qReturn']) {
    expect((await run([rule])).verdict).toBe('pass');
  }
});

it('finds a mismatch behind any number of hidden values', async () => {
  const keys = (key, last) => ({ qInfo, keys: [...Array(60).fill(key), last] });
  const trace = [
    ...start,
    send(51, 7, 'CreateObject', [keys('open', 1)]),
    recv(51, { qReturn: object, qInfo }, { change: [9] }),
    send(52, 9, 'GetProperties'),
    recv(52, { qProp: { ...keys('***', 2), qMetaDef: {} } }),
  ];
  const { results } = await replay(trace, { url: await servedMock() });
  expect(results[3].differences).toEqual([
    { path: '/result/qProp/keys/60', expected: 2, actual: 1 },
  ]);
});

it('gives each answer an id of its own, also where a file has them on one line', async () => {
  const asked = (id) => [send(id, -1, 'IsDesktopMode'), recv(id, { qReturn: false })];
  const trace = parseTrace(JSON.stringify([...asked(1), ...asked(2)]));
  const report = await replay(trace, { url: await servedMock() });
  expect(parseReport(jsonReport(report)).results.map(({ id }) => id)).toEqual([
    'replay/line-1/Global.IsDesktopMode',
    'replay/line-1.2/Global.IsDesktopMode',
  ]);
});

it('does not map an id that the client chose', async () => {
  const trace = [
    ...start,
    send(51, 7, 'CreateObject', [{ qInfo }]),
    recv(51, { qReturn: object, qInfo }, { change: [9] }),
  ];
  trace.push(
    send(52, 7, 'CreateObject', [{ qInfo }]),
    recv(52, { qReturn: object, qInfo }, { change: [9] }),
  );
  const { results } = await replay(trace, { url: await servedMock() });
  expect(results[3].differences.map(({ path }) => path)).toContain('/result/qInfo/qId');
});

it('plays several sockets, and expects the close codes of an engine', async () => {
  const open = (socket, app) => ({
    dir: 'open',
    socket,
    url: `wss://elsewhere.example/app/${app}`,
  });
  const trace = [
    ...[open('a', 'SessionApp_1'), { ...greeting(), socket: 'a' }],
    ...[open('b', 'SessionApp_1'), { ...greeting('SESSION_ATTACHED'), socket: 'b' }],
    ...[open('c', 'absent'), { dir: 'close', socket: 'c', code: 4204 }],
    { dir: 'close', socket: 'a', code: 1000 },
  ];
  const report = await replay(trace, { url: await servedMock({ profile: 'cloud' }) });
  expect(verdicts(report)).toEqual(['pass', 'pass', 'pass']);
});

it('cannot run on a server that greets and then never answers', async () => {
  const url = await socketServer((socket) => socket.send(JSON.stringify(start[1].frame)));
  await expect(replay(start, { url, timeoutMs: 250 })).rejects.toThrow('does not answer');
});

it('stops at a lasting write unless writes are allowed', async () => {
  const url = await servedMock();
  const trace = [greeting(), send(1, -1, 'CreateApp', ['new'])];
  await expect(replay(trace, { url })).rejects.toThrow(/line 2: "CreateApp".*--allow-writes/);
  const allowed = await replay(trace, { url: await servedMock(), allowWrites: true });
  expect(allowed.stopped).toBeUndefined();
});
