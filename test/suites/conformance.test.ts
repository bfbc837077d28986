import { integer, pre } from 'fast-check';
import { allCases, inferred, runSuite } from 'qixkit/suites';
import { describe, expect, it } from 'vitest';
import { rewritingProxy } from '../support/rewriting-proxy.ts';
import { servedMock } from '../support/served-mock.ts';
import { ownCase } from './own-case.ts';

const problems = ({ results }) =>
  results
    .filter(({ verdict }) => verdict !== 'pass' && verdict !== 'skip')
    .map(({ id, verdict, message }) => `${verdict} ${id}: ${message}`);

describe('the built-in cases', () => {
  // The areas in which profiles differ.
  const protocol = ['transport', 'global', 'session', 'handles', 'change', 'errors', 'delta'];

  it.each([
    ['cloud', protocol],
    ['enterprise', protocol],
    ['desktop', protocol],
  ])('hold on the %s mock', async (profile, only) => {
    const report = await runSuite({ url: await servedMock({ profile }), only, runs: 3 });
    expect(problems(report)).toEqual([]);
    expect(report.target.profile).toBe(profile);
    const passed = report.results.filter(({ verdict }) => verdict === 'pass');
    expect(passed.length).toBeGreaterThan(0.7 * report.results.length);
  });

  it('hold again on the same server, and leave no session against the limit', async () => {
    const url = `${await servedMock({ profile: 'enterprise' })}/prefix/app/engineData`;
    for (let run = 0; run < 2; run++) {
      expect(problems(await runSuite({ url, only: ['session', 'handles'] }))).toEqual([]);
    }
  });

  it('are split among shards with none lost or repeated', async () => {
    const url = await servedMock();
    const cases = allCases.map((subject) => ({ ...subject, run: async () => {} }));
    const reports = await Promise.all(
      [1, 2, 3].map((index) => runSuite({ url, cases, shard: { index, count: 3 } })),
    );
    const ids = reports.flatMap(({ results }) => results.map(({ id }) => id));
    expect(ids.sort()).toEqual(allCases.map(({ id }) => id).sort());
  });
});

describe('a run', () => {
  it('gives each verdict for its own reason', async () => {
    const wrong = async ({ expect }) => expect({ a: [1] }).toEqual({ a: [2] });
    const cases = [
      ownCase('pass', async ({ sessionApp }) => void (await sessionApp())),
      ownCase('fail', wrong),
      ownCase('differs', wrong, inferred('a guess')),
      { ...ownCase('differs/here', wrong), inferredOn: ['core'] },
      ownCase('skip', async ({ skip }) => skip('Not here')),
      ownCase('error', async ({ connect }) => (await connect()).global.call('ShutdownProcess')),
    ];
    const { results } = await runSuite({ url: await servedMock(), cases });
    expect(results.map(({ verdict }) => verdict)).toEqual(cases.map(({ id }) => id.split('/')[1]));
    expect(results[1].differences).toEqual([{ path: '/a/0', expected: 2, actual: 1 }]);
  });

  it("reports a broken law's seed and smallest input", async () => {
    const law = ownCase('law', ({ forAll, expect }) =>
      forAll(integer({ min: 0 }), async (n) => expect(n < 100).toBe(true)),
    );
    const { results } = await runSuite({ url: await servedMock(), cases: [law], seed: 7 });
    expect(results[0].counterexample).toMatchObject({ seed: 7, value: 100 });
  });

  it('goes on past the inputs that a law sets aside', async () => {
    const tried = [];
    const law =
      (holds) =>
      async ({ forAll }) =>
        forAll(integer(), async (n) => {
          pre(holds(n));
          tried.push(n);
        });
    const cases = [
      ownCase(
        'even',
        law((n) => n % 2 === 0),
      ),
      ownCase(
        'none',
        law(() => false),
      ),
    ];
    const { results } = await runSuite({ url: await servedMock(), cases, runs: 30 });
    expect(tried).toHaveLength(30);
    expect(results).toMatchObject([
      { verdict: 'pass' },
      { verdict: 'error', message: expect.stringContaining('too many inputs') },
    ]);
  });

  it('has no matcher that passes on what it cannot check', async () => {
    const cases = [
      ownCase('members', async ({ expect }) => expect([1, 2, 3]).toHaveMembers([1, 1, 2])),
      ownCase('lack', async ({ expect }) => expect('abc').toLack('a')),
    ];
    const { results } = await runSuite({ url: await servedMock(), cases });
    expect(results.map(({ verdict }) => verdict)).toEqual(['fail', 'fail']);
  });

  it.each([
    [{ runs: 0 }, 'runs must be a whole number from 1, got 0'],
    [{ concurrency: NaN }, 'concurrency must be a whole number from 1, got NaN'],
    [{ timeoutMs: 2 ** 31 }, 'timeoutMs must be a whole number from 1 to 2147483647'],
    [{ shard: { index: 0, count: 2 } }, 'shard.index must be a whole number from 1 to 2, got 0'],
    [{ shard: { index: 1 } }, 'shard.count must be'],
    [{ profile: 'clod' }, 'profile must be one of core, cloud, enterprise, desktop, got "clod"'],
    [{ only: 'session' }, 'only must be a list'],
  ])('refuses the options %j', async (options, cause) => {
    await expect(runSuite({ url: await servedMock(), ...options })).rejects.toThrow(cause);
  });

  it('closes its sockets and still reports when it is stopped', async () => {
    const stop = new AbortController();
    let client;
    const stuck = ownCase('stuck', async ({ connect }) => {
      client = await connect();
      stop.abort();
      await new Promise(() => {});
    });
    const cases = [ownCase('first', async () => {}), stuck, ownCase('last', async () => {})];
    const url = await servedMock();
    const report = await runSuite({ url, cases, concurrency: 1, signal: stop.signal });
    expect(report.results.map(({ verdict }) => verdict)).toEqual(['pass', 'skip', 'skip']);
    expect(report.stopped).toMatch(/interrupted/);
    expect(client.closure).toBeDefined();
  });

  it('gives up on an engine that has stopped answering', async () => {
    const request = (frame) => (frame.method === 'CreateSessionApp' ? null : frame);
    const url = await rewritingProxy(await servedMock(), { request });
    const report = await runSuite({ url, only: ['variables'], timeoutMs: 300, concurrency: 6 });
    expect(report.stopped).toMatch(/stopped answering/);
    expect(report.results.at(-1).verdict).toBe('skip');
  });

  it('refuses a pattern that matches no case', async () => {
    const run = runSuite({ url: await servedMock(), only: ['sesion'] });
    await expect(run).rejects.toThrow('did you mean session?');
  });
});
