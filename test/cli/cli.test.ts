import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatTrace } from 'qixkit/spec';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { runCli, startCli } from '../support/cli.ts';
import { rewritingProxy } from '../support/rewriting-proxy.ts';
import { servedMock } from '../support/served-mock.ts';
import { socketServer } from '../support/socket-server.ts';

const folder = mkdtempSync(join(tmpdir(), 'qixkit-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content = '') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const exchange = (method, qReturn) =>
  formatTrace([
    { dir: 'send', frame: { id: 1, handle: -1, method } },
    { dir: 'recv', frame: { jsonrpc: '2.0', id: 1, result: { qReturn } } },
  ]);

it('checks an engine that another process serves', async () => {
  const server = startCli(['serve', '--port', '0', '--profile', 'desktop']);
  onTestFinished(() => void server.child.kill());
  const url = await server.printed(/ws:\/\/[\d.]+:\d+/);
  const { code, stdout } = await runCli(['check', url, '--only', 'handles/*', '--json', '-']);
  expect(JSON.parse(stdout)).toMatchObject({ qixReport: 1, target: { url, profile: 'desktop' } });
  expect(code).toBe(0);
});

it('writes the report on Ctrl-C', async () => {
  const request = ({ method }) =>
    method === 'OSName' ? (run.child.kill('SIGINT'), null) : undefined;
  const url = await rewritingProxy(await servedMock(), { request });
  const json = file('stopped.json');
  const run = startCli(['check', url, '--only', 'global/product', '--json', json]);
  expect((await run.done).code).toBe(2);
  expect(JSON.parse(readFileSync(json, 'utf8')).stopped).toMatch(/interrupted/);
});

it('replays on the embedded mock, and exits with 1 on a mismatch', async () => {
  const { code, stdout } = await runCli([
    'replay',
    file('a.jsonl', exchange('IsDesktopMode', true)),
  ]);
  expect(stdout).toMatch(/\/result\/qReturn\s+expected true\s+actual +false/);
  expect(code).toBe(1);
});

it('validates each file, whatever became of the one before', async () => {
  const [broken, wrong] = [file('b.jsonl', '\n{'), file('c.jsonl', exchange('OSName', 5))];
  const { code, stdout, stderr } = await runCli(['validate', broken, wrong]);
  expect(stderr).toMatch(/^qixkit: .*b\.jsonl: line 2: not valid JSON.*\n$/);
  expect(stdout).toMatch(
    /c\.jsonl:3: error: Global\.OSName: \/result\/qReturn: expected .*string.*, got 5/,
  );
  expect(code).toBe(2);
});

it('says in one line that sign-in was refused', async () => {
  let authorization;
  const verifyClient = ({ req }, done) => done(false, ({ authorization } = req.headers) && 401);
  const url = await socketServer(() => {}, { verifyClient });
  const outcome = await runCli(['check', url], { env: { QIX_API_KEY: 'from-env' } });
  expect(authorization).toBe('Bearer from-env');
  expect(outcome).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/^.*HTTP 401.*\n$/),
  });
});

it('says in one line that a flag is unknown, without its value', async () => {
  const { code, stderr } = await runCli(['check', '--apikey=s3cret']);
  expect(stderr).toBe("qixkit: unknown option '--apikey'\n");
  expect(code).toBe(2);
});

it('names the flag that was given, not its sibling', async () => {
  const against = ['check', '--against', await servedMock(), '--against-header', 'bare'];
  expect((await runCli(against)).stderr).toContain("--against-header takes 'Name: value'");
  const serve = ['serve', '--port', '0', '--writable-lib', 'bare'];
  expect((await runCli(serve)).stderr).toContain('--writable-lib bare: give NAME=DIR');
});
