import { expect, it, onTestFinished } from 'vitest';
import { clientsOf } from '../http/served.ts';
import { startCli } from '../support/cli.ts';

it('refuses what would fill the heap, and takes it again once there is room', async () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=200' };
  const { child, printed } = startCli(['serve', '--port', '0'], { env });
  onTestFinished(() => void child.kill());
  const { connect } = clientsOf(await printed(/ws:\/\/[\d.:]+/));
  const properties = { qInfo: { qType: 'thing' }, text: 'x'.repeat(2 ** 22) };
  const clients = [];

  // Each session stays far within its own limits.
  async function addSession() {
    const client = await connect(`/app/engineData/identity/${clients.length}`);
    clients.push(client);
    const doc = await client.open(-1, 'CreateSessionApp');
    for (let count = 0; count < 4; count++)
      await client.call(doc, 'CreateSessionObject', [properties]);
  }
  const fill = async () => {
    while (clients.length < 40) await addSession();
  };
  await expect(fill()).rejects.toMatchObject({
    code: 19,
    parameter: expect.stringContaining('limits.memory'),
  });
  expect(await clients[0].call(-1, 'OSName')).toEqual({ qReturn: 'Linux' });

  await Promise.all(clients.splice(0).map((client) => client.close()));
  await expect.poll(() => addSession().then(() => 'added'), { timeout: 10_000 }).toBe('added');
}, 40_000);
