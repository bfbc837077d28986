import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { runCli } from '../support/cli.ts';
import { rewritingProxy } from '../support/rewriting-proxy.ts';
import { servedMock } from '../support/served-mock.ts';
import { reportOf } from './sample.ts';

const folder = mkdtempSync(join(tmpdir(), 'qixkit-reports-'));
afterAll(() => rmSync(folder, { recursive: true }));

const path = (name) => join(folder, name);
const read = (name) => readFileSync(path(name), 'utf8');
function saved(name, value) {
  writeFileSync(path(name), JSON.stringify(value));
  return path(name);
}

it('writes every format, with a replay command that holds no secret', async () => {
  const reply = ({ error }) => void (error && (error.code = 1003));
  const url = await rewritingProxy(await servedMock(), { reply });
  const id = 'errors/no-active-doc';
  const formats = ['json', 'junit', 'markdown', 'html'];
  const { code } = await runCli([
    ...['check', url, '--only', id, '--seed', '7', '--header', 'X-Token: s3cret'],
    ...['--baseline', saved('known.json', [id, 'session/*'])],
    ...formats.flatMap((format) => [`--${format}`, path(format)]),
  ]);
  const replay = `qixkit check ${url} --only ${id} --seed 7 --profile core --header 'X-Token: ***'`;
  for (const format of formats) {
    expect(read(format)).toContain(replay);
    expect(read(format)).not.toContain('s3cret');
  }
  const { latency, stale } = JSON.parse(read('json'));
  expect(Object.values(latency['Global.GetActiveDoc'])[0]).toBeGreaterThan(0);
  expect([stale, code]).toEqual([[], 0]);
});

it('merges to standard output, and exits as the run would', async () => {
  const parts = [{ 'a/1': 'pass' }, { 'a/2': 'fail' }].map((verdicts, at) =>
    saved(`shard${at}.json`, reportOf(verdicts, { shard: { index: at + 1, count: 2 } })),
  );
  const { code, stdout } = await runCli(['report', 'merge', ...parts]);
  expect([JSON.parse(stdout).summary, code]).toMatchObject([{ pass: 1, fail: 1 }, 1]);
});

it('exits with 1 from a diff that got worse', async () => {
  const sides = ['pass', 'fail'].map((name) => saved(`${name}.json`, reportOf({ 'a/x': name })));
  const { code, stdout } = await runCli(['report', 'diff', ...sides, '--json']);
  expect([JSON.parse(stdout), code]).toMatchObject([{ newFailures: [{ id: 'a/x' }] }, 1]);
});

it('says in one line that a file is of a later format', async () => {
  const file = saved('later.json', { qixReport: 2 });
  expect(await runCli(['report', 'diff', file, file])).toEqual({
    code: 2,
    stdout: '',
    stderr: `qixkit: ${file}: the report has format 2, and this version of qixkit reads format 1\n`,
  });
});

it.each([
  ['diff', 2],
  ['merge', 1],
])('leaves the --spec file alone in a %s', async (command, count) => {
  const report = saved(`${command}.json`, reportOf({ 'a/x': 'pass' }));
  const spec = saved(`${command}-spec.json`, { openrpc: '1.0.0' });
  const { code } = await runCli(['report', command, ...Array(count).fill(report), '--spec', spec]);
  expect([code, read(`${command}-spec.json`)]).toEqual([0, '{"openrpc":"1.0.0"}']);
});
