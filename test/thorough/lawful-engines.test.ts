import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { runSuite } from 'qixkit/suites';
import { expect, it } from 'vitest';
import { rewritingProxy } from '../support/rewriting-proxy.ts';
import { servedMock } from '../support/served-mock.ts';

// Engines that are unlike the mock where no source speaks against them. None may fail.

async function idsByVerdict(options, hooks) {
  const url = await rewritingProxy(await servedMock(options), hooks);
  const { results } = await runSuite({ url, runs: 2, timeoutMs: 60_000 });
  return (verdict) => results.filter((result) => result.verdict === verdict).map(({ id }) => id);
}

it('does not fail an engine of 2018 for the methods that came later', async () => {
  const { structs } = createRequire(import.meta.url)('enigma.js/schemas/12.170.2.json');
  const known = new Set(Object.values(structs).flatMap(Object.keys));
  const error = { code: -32601, parameter: '', message: 'Method not found' };
  const reply = (frame, { method }) =>
    method && !known.has(method) ? { jsonrpc: '2.0', id: frame.id, error } : frame;
  const ids = await idsByVerdict({}, { reply });
  expect([...ids('fail'), ...ids('error')]).toEqual([]);
  expect(ids('skip')).toContain('master-items/by-label');
});

it('does not fail a Desktop that shares no session', async () => {
  const open = (handshake) => {
    handshake.path = handshake.path.replace(/(?<=\/identity\/)[^/?]+/, randomUUID());
  };
  const ids = await idsByVerdict({ profile: 'desktop' }, { open });
  expect([...ids('fail'), ...ids('error')]).toEqual([]);
  expect(ids('differs')).toContain('session/sharing/state');
});
