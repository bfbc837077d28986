import { runSuite } from 'qixkit/suites';
import { expect, it } from 'vitest';
import { socketServer } from '../support/socket-server.ts';
import { greeting, recv, unasked } from '../traces/frames.ts';
import { ownCase } from './own-case.ts';

const text = ({ frame }) => JSON.stringify(frame);

/** The result of one call to OSName, on an engine that is sound until `answer(socket, id)`. */
async function resultOf(answer) {
  const url = await socketServer((socket) => {
    socket.send(text(greeting()));
    socket.on('message', (data) => {
      const { id, method } = JSON.parse(data);
      if (method === 'OSName') answer(socket, id);
      else socket.send(text(recv(id, {})));
    });
  });
  const subject = ownCase('call', async ({ connect }) => (await connect()).global.call('OSName'));
  return (await runSuite({ url, cases: [subject], profile: 'core', timeoutMs: 50_000 })).results[0];
}

it.each([
  ['pushes', text(unasked({ change: [1] })), 50_001],
  ['empty frames', '', 50_001],
  ['large notifications', text(unasked({ method: 'On', params: { a: 'x'.repeat(2 ** 21) } })), 17],
])('hangs up on a flood of %s', async (_kind, frame, count) => {
  const { verdict, message } = await resultOf((socket, id) => {
    for (let sent = 0; sent < count; sent++) socket.send(frame);
    socket.send(text(recv(id, { qReturn: 'late' })));
  });
  expect([verdict, message]).toEqual(['fail', expect.stringContaining('answer no call')]);
});

it('names what broke the socket', async () => {
  const { message } = await resultOf((socket) => socket.send(Buffer.of(255), { binary: false }));
  expect(message).toContain('invalid UTF-8');
});

it('keeps a huge reply out of the report', async () => {
  const error = { code: 1, parameter: '', message: 'x'.repeat(2 ** 21) };
  const result = await resultOf((socket, id) => socket.send(text(unasked({ id, error }))));
  expect(result.message).toContain('got error 1 xxx');
  expect(JSON.stringify(result).length).toBeLessThan(10_000);
});

it('outlives a frame whose method cannot be made text', async () => {
  const { verdict, message } = await resultOf((socket, id) => {
    socket.send(text(unasked({ method: { toString: 1 } })));
    socket.send(text(recv(id, { qReturn: 'WindowsNT' })));
  });
  expect([verdict, message]).toEqual(['fail', expect.stringContaining('/method')]);
});
