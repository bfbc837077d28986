import { once } from 'node:events';
import { createServer } from 'node:http';
import { record } from 'qixkit/suites';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { socketServer } from '../support/socket-server.ts';
import { recv, send } from './frames.ts';

async function proxyTo(url, options = {}) {
  const entries = [];
  const proxy = await record({ url, apiKey: '', sink: (entry) => entries.push(entry), ...options });
  onTestFinished(() => proxy.close().catch(() => {}));
  return { ...proxy, entries };
}

async function httpServer(onRequest) {
  const server = createServer(onRequest);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return Object.assign(server, { url: `ws://127.0.0.1:${server.address().port}` });
}

async function refusal(url, options) {
  const [, response] = await once(new WebSocket(url, options), 'unexpected-response');
  const body = (await response.toArray()).join('');
  return { status: response.statusCode, headers: response.headers, body };
}

it('passes the path, headers, subprotocol, cookies and bytes on', async () => {
  const server = await httpServer();
  const sockets = new WebSocketServer({ server });
  sockets.on('headers', (lines) => lines.push('Set-Cookie: a=1', 'Set-Cookie: b=2'));
  sockets.on('connection', (socket) =>
    socket.on('message', (data, binary) => socket.send(data, { binary })),
  );
  const proxy = await proxyTo(`${server.url}/prefix?key=k`, { apiKey: 'mine' });
  const path = '/app/a%2Fb/ttl/5?x=%20+&';
  const client = new WebSocket(proxy.url + path, ['one'], { headers: { 'X-Qlik-Session': 's' } });
  const [[, request], [response]] = await Promise.all([
    once(sockets, 'connection'),
    once(client, 'upgrade'),
  ]);
  expect(request.url).toBe(`/prefix${path}&key=k`);
  expect(request.headers).toMatchObject({ 'x-qlik-session': 's', authorization: 'Bearer mine' });
  expect([client.protocol, response.headers['set-cookie']]).toEqual(['one', ['a=1', 'b=2']]);
  for (const sent of ['{ "id": 1.0 }', 'not JSON', Buffer.of(255, 0)]) {
    client.send(sent);
    expect(await once(client, 'message')).toEqual([Buffer.from(sent), typeof sent !== 'string']);
  }
  client.ping('there?');
  expect(String(await once(client, 'pong'))).toBe('there?');
});

it.each([
  [(socket) => socket.close(4204, 'gone'), 4204, 'gone'],
  [(socket) => socket.close(), 1005, ''],
  [(socket) => socket.terminate(), 1006, ''],
])('passes a close on in either direction (%#)', async (close, code, reason) => {
  for (const closer of [0, 1]) {
    let accepted;
    const proxy = await proxyTo(await socketServer((socket) => (accepted = socket)));
    const client = new WebSocket(proxy.url);
    await once(client, 'open');
    const ends = [client, accepted];
    close(ends[closer]);
    expect(await once(ends[1 - closer], 'close')).toEqual([code, Buffer.from(reason)]);
    expect(proxy.entries.at(-1)).toMatchObject({ dir: 'close', code });
  }
});

it('passes HTTP calls and refusals on', async () => {
  const server = await httpServer(async (request, response) => {
    const body = (await request.toArray()).join('');
    response.writeHead(429, { 'retry-after': '3' }).end(`${request.method} ${request.url} ${body}`);
  });
  const proxy = await proxyTo(`${server.url}/prefix/app/a`);
  const http = proxy.url.replace('ws', 'http');
  const answer = await fetch(`${http}/prefix/oauth/token`, { method: 'POST', body: 'secret' });
  expect([answer.status, await answer.text()]).toEqual([429, 'POST /prefix/oauth/token secret']);
  expect(await refusal(proxy.url)).toMatchObject({
    status: 429,
    headers: { 'retry-after': '3' },
    body: 'GET /prefix/app/a ',
  });
  expect([await proxy.close(), proxy.entries]).toMatchObject([{ sockets: 0, failures: 1 }, []]);
});

it('turns away pages that are not on loopback', async () => {
  let reached = 0;
  const proxy = await proxyTo(await socketServer(() => reached++));
  const foreign = [{ origin: 'https://example.com' }, { origin: 'null' }, { host: 'example.com' }];
  for (const headers of foreign) expect((await refusal(proxy.url, { headers })).status).toBe(403);
  await once(new WebSocket(proxy.url, { origin: 'http://localhost:5173' }), 'open');
  expect(reached).toBe(1);
});

it('answers 502 where the engine hangs up', async () => {
  const server = await httpServer((request) => request.destroy());
  const { status, body } = await refusal((await proxyTo(server.url)).url);
  expect([status, body]).toEqual([502, `Cannot reach ${server.url}: socket hang up`]);
});

it.each(['000 None', '200 O\x7fK', '101 Switching\r\nConnection: upgrade\r\nUpgrade: other'])(
  'answers 502 where the engine answers with the status %j',
  async (status) => {
    const server = await httpServer(({ socket }) => socket.end(`HTTP/1.1 ${status}\r\n\r\n`));
    const { url } = await proxyTo(server.url);
    const answer = await fetch(url.replace('ws', 'http'), { signal: AbortSignal.timeout(5000) });
    expect([answer.status, (await refusal(url)).status]).toEqual([502, 502]);
  },
);

it('reports a frame that breaks the schema, and passes it on', async () => {
  const reply = JSON.stringify(recv(1, { qReturn: 5 }).frame);
  const findings = [];
  const proxy = await proxyTo(
    await socketServer((socket) => socket.on('message', () => socket.send(reply))),
    {
      onFinding: ({ path }, line) => findings.push([line, path]),
    },
  );
  const client = new WebSocket(proxy.url);
  await once(client, 'open');
  client.send(JSON.stringify(send(1, -1, 'OSName').frame));
  expect(String((await once(client, 'message'))[0])).toBe(reply);
  expect(findings).toEqual([[4, '/result/qReturn']]);
  expect(await proxy.close()).toMatchObject({ sockets: 1, frames: 2, errors: 1 });
});

it('stops when the trace cannot be written', async () => {
  const proxy = await proxyTo(await socketServer(() => {}), {
    sink() {
      throw new Error('disk full');
    },
  });
  expect((await once(new WebSocket(proxy.url), 'close'))[0]).toBe(1001);
  await expect(proxy.done).rejects.toThrow('disk full');
});
