import { once } from 'node:events';
import { expect, it, vi } from 'vitest';
import { busyFor } from '../support/busy-for.ts';
import { rawClient } from '../support/raw-client.ts';
import { served } from './served.ts';

/** Resolves once the server has read all that was sent before. */
const settled = async ({ http }) => void (await http('GET', '/health'));

it('closes with 1009 at an oversized frame', async () => {
  const { connect } = await served({ limits: { frameSize: 1000 } });
  const client = await connect();
  client.socket.send('x'.repeat(1001));
  expect(await client.closed).toMatchObject({
    code: 1009,
    reason: expect.stringContaining('limits.frameSize (1000)'),
  });
});

it('closes the socket of a client that does not read', async () => {
  const { connect, engine } = await served({ limits: { sendBuffer: 100_000 } });
  const client = await connect();
  client.socket.onmessage = null;
  client.socket.pause();
  const [session] = engine.sessions;
  const frame = 'x'.repeat(2 ** 20);
  let sent = 0;
  for (; engine.sessions.length > 0 && sent < 200; sent++) await session.push(frame);
  expect(sent).toBeLessThan(200);
  client.socket.resume();
  expect(await client.closed).toMatchObject({
    code: 1008,
    reason: expect.stringContaining('limits.sendBuffer (100000)'),
  });
});

it('serves another socket between the calls that one has queued', async () => {
  const { connect, engine } = await served({ functions: { Slow: () => busyFor(20) } });
  const [greedy, other] = [await connect(), await connect('/app/engineData')];
  const doc = await greedy.open(-1, 'OpenDoc', ['sales']);
  const queued = Array.from({ length: 20 }, (_, at) =>
    greedy.call(doc, 'Evaluate', [`Slow(${at})`]),
  );
  await queued[0];
  await Promise.all([other.call(-1, 'OSName'), ...queued]);
  expect(engine.calls().at(-1).method).toBe('Doc.Evaluate');
});

it('answers pings, but not while stalled', async () => {
  const mock = await served();
  const { socket } = await mock.connect();
  const [session] = mock.engine.sessions;
  session.stall();
  socket.ping('first');
  await settled(mock);
  session.resume();
  socket.ping('second');
  expect(String((await once(socket, 'pong'))[0])).toBe('second');
});

it('goes silent after a ping, on request', async () => {
  const mock = await served({ faults: [{ type: 'silentAfterPing', times: 1 }] });
  const [struck, spared] = [await mock.connect(), await mock.connect()];
  for (const { socket } of [struck, spared]) {
    socket.ping();
    await once(socket, 'pong');
  }
  const unanswered = struck.call(-1, 'OSName');
  await spared.call(-1, 'IsDesktopMode');
  await settled(mock);
  expect(mock.engine.calls().map(({ method }) => method)).toEqual(['Global.IsDesktopMode']);
  mock.engine.sessions[0].resume();
  expect(await unanswered).toEqual({ qReturn: 'Linux' });
});

it.each([
  ['a port', (mock) => mock.connect()],
  ['createSocket', (mock) => rawClient(mock.engine)],
])('ends a close handshake abnormally, on request, through %s', async (_, open) => {
  const mock = await served();
  const closeWith = async (code) => {
    const client = await open(mock);
    client.socket.close(code);
    return (await client.closed).code;
  };
  const takeBack = mock.engine.fault({ type: 'abnormalClose', code: 4000 });
  expect([await closeWith(1000), await closeWith(4000)]).toEqual([1000, 1006]);
  takeBack();
  expect(await closeWith(4000)).toBe(4000);
  await vi.waitFor(() => expect(mock.engine.sessions).toEqual([]), { interval: 5 });
});

it("leaves the server's own close alone under that fault", async () => {
  const { connect, engine } = await served({ faults: [{ type: 'abnormalClose' }] });
  const client = await connect();
  engine.sessions[0].close(4001);
  expect((await client.closed).code).toBe(4001);
});
