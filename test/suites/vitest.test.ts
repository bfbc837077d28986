import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEngine } from 'qixkit';
import { serve } from 'qixkit/node';
import { formatTrace } from 'qixkit/spec';
import { inferred } from 'qixkit/suites';
import { describeConformance } from 'qixkit/suites/vitest';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { ownCase } from './own-case.ts';

const folder = mkdtempSync(join(tmpdir(), 'qixkit-vitest-'));
afterAll(() => rmSync(folder, { recursive: true }));

function trace(name, qReturn) {
  const file = join(folder, `${name}.jsonl`);
  const entries = [
    { dir: 'send', frame: { id: 1, handle: -1, method: 'IsDesktopMode' } },
    { dir: 'recv', frame: { jsonrpc: '2.0', id: 1, result: { qReturn } } },
  ];
  writeFileSync(file, formatTrace(entries));
  return file;
}

const wrong = async ({ expect }) => expect({ a: 1 }).toEqual({ a: 2 });

/** Declares the tests, takes each one's outcome off vitest's hands, and compares them all. */
function expectOutcomes(title, options, expected, setUp) {
  describe(title, () => {
    const outcomes = {};
    setUp?.();
    describe('declared', () => {
      afterEach(({ task: { name, result } }) => {
        const [error] = result.errors ?? [];
        outcomes[name] = error ? `fail: ${error.message}` : `${result.state}: ${result.note ?? ''}`;
        if (error) Object.assign(result, { state: 'pass', errors: undefined });
      });
      describeConformance({ builtIn: false, url: '', ...options });
    });
    it('came out as expected', () => {
      const patterns = Object.entries(expected).map(([id, text]) => [
        id,
        expect.stringMatching(text),
      ]);
      expect(outcomes).toEqual(Object.fromEntries(patterns));
    });
  });
}

expectOutcomes(
  'each verdict',
  {
    cases: [
      ownCase('pass', async ({ sessionApp }) => void (await sessionApp())),
      ownCase('fail', wrong),
      ownCase('differs', wrong, inferred('a guess')),
      ownCase('skip', async ({ skip }) => skip('Not here')),
      ownCase('error', () => Promise.reject(new Error('A slip'))),
      ownCase('known', wrong),
    ],
    traces: [trace('same', true), trace('other', false), join(folder, 'absent.jsonl')],
    mock: { profile: 'desktop' },
    baseline: [{ id: 'own/known', reason: 'Old' }, 'own/pass'],
  },
  {
    'own/pass': /^pass/,
    'own/fail':
      /^fail.*\nRule: A rule.\nEvidence: documented \(a guide\)\n.*\n +\/a\n +expected 2\n/,
    'own/differs': /^skip: Differs from an inferred rule/,
    'own/skip': /^skip: Not here/,
    'own/error': /^fail.*could not be judged[^]*A slip/,
    'own/known': /^skip: Known failure: Old/,
    'trace/same': /^pass/,
    'trace/other': /^fail[^]*Global.IsDesktopMode \/result\/qReturn\n +expected false/,
    'trace/absent': /^fail.*absent.jsonl/,
    'the baseline has no stale entry': /^fail.*\nown\/pass: the case passes now$/,
  },
);

const signedIn = ownCase('signed-in', async ({ expect, profile, sendsHeader }) =>
  expect([profile, sendsHeader('X-User')]).toEqual(['desktop', true]),
);

expectOutcomes(
  'QIX_URL',
  {
    url: undefined,
    headers: { 'X-User': 'tester' },
    cases: [signedIn, ownCase('differs', wrong, inferred('a guess')), ownCase('left-out', wrong)],
    only: ['own/signed-in', 'own/d*'],
    baseline: ['own/left-out'],
    strict: true,
  },
  { 'own/signed-in': /^pass/, 'own/differs': /^fail/, 'the baseline has no stale entry': /^pass/ },
  () =>
    beforeAll(async () => {
      const server = await serve(createEngine({ profile: 'desktop' }), { port: 0 });
      vi.stubEnv('QIX_URL', server.url);
      return () => (vi.unstubAllEnvs(), server.close());
    }),
);

expectOutcomes(
  'a run that cannot begin',
  { url: 'no url', cases: [ownCase('one', wrong), ownCase('two', wrong)] },
  { 'own/one': /^fail.*URL is not valid/, 'own/two': /^fail.*URL is not valid/ },
);
