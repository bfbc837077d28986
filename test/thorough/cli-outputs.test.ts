import { spawnSync } from 'node:child_process';
import {
  closeSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { formatTrace } from 'qixkit/spec';
import { generate } from 'selfsigned';
import { expect, inject, it, onTestFinished } from 'vitest';
import { reportOf } from '../reports/sample.ts';
import { servedMock } from '../support/served-mock.ts';

const pems = await generate([{ name: 'commonName', value: 'localhost' }], { keyType: 'ec' });

const FILES = {
  'trace.jsonl': formatTrace([
    { dir: 'send', frame: { id: 1, handle: -1, method: 'IsDesktopMode' } },
    { dir: 'recv', frame: { jsonrpc: '2.0', id: 1, result: { qReturn: false } } },
  ]),
  'report.json': JSON.stringify(reportOf({ 'a/x': 'fail' })),
  'spec.json': '{"structs":{}}',
  'known.txt': '# Ours\n',
  'cert.pem': pems.cert,
  'key.pem': pems.private,
  'ca.pem': pems.cert,
  'app/script.qvs': 'LOAD 1 AS A AUTOGENERATE 1;',
  'app/data/a.csv': 'A\n1',
  'lib/b.csv': 'B\n1',
  'c.csv': 'C\n1',
  'other.qvs': 'LOAD 1 AS D AUTOGENERATE 1;',
  'apps.yaml': `
    apps: { a: app, b: { script: other.qvs, tables: { T: c.csv }, libs: { l: lib } } }
    tls: { cert: cert.pem, key: key.pem }`,
  'played.yaml': '{ trace: trace.jsonl, spec: spec.json }',
};

/** A new folder with `FILES`, in which commands run. */
function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'qixkit-outputs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const at = (name) => join(folder, name);
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
  const read = (name) => readFileSync(at(name), 'utf8');
  const run = (line, stdio) =>
    spawnSync(process.execPath, [inject('cli'), ...line.split(' ')], {
      cwd: folder,
      encoding: 'utf8',
      stdio,
      timeout: 30_000,
    });
  function expectRefusal(line, message, stdio) {
    const { status, stderr } = run(line, stdio);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(Object.keys(FILES).map(read)).toEqual(Object.values(FILES));
  }
  function opened(name, flags) {
    const descriptor = openSync(at(name), flags);
    onTestFinished(() => closeSync(descriptor));
    return descriptor;
  }
  return { at, read, run, expectRefusal, opened };
}

const CHECK = 'check --only global/product';
const SERVE = 'serve --port 0 --overwrite';
const TLS = '--tls-cert cert.pem --tls-key key.pem --tls-ca ca.pem';

it.each([
  'validate trace.jsonl --json trace.jsonl',
  'validate trace.jsonl --spec spec.json --json spec.json',
  'report diff report.json report.json --markdown report.json',
  'report merge report.json --write-baseline report.json',
  'report merge report.json --baseline known.txt --junit known.txt',
  'replay trace.jsonl --html trace.jsonl',
  'replay trace.jsonl --app app --json app/script.qvs',
  `${CHECK} --spec spec.json --json spec.json`,
  `${CHECK} --baseline report.json --json report.json`,
  `${CHECK} --ca ca.pem --json ca.pem`,
  `${CHECK} --cert cert.pem --key key.pem --json cert.pem`,
  `${CHECK} --cert cert.pem --key key.pem --write-baseline key.pem`,
  `${CHECK} --against mock --against-ca ca.pem --json ca.pem`,
  `${CHECK} --against mock --against-cert cert.pem --json cert.pem`,
  `${CHECK} --against mock --against-key key.pem --json key.pem`,
  'record URL --overwrite --spec spec.json --out spec.json',
  'record URL --overwrite --cert cert.pem --key key.pem --out key.pem',
  `${SERVE} --trace trace.jsonl --record trace.jsonl`,
  `${SERVE} --spec spec.json --record spec.json`,
  `${SERVE} --app app --record app/data/a.csv`,
  `${SERVE} --lib l=lib --record lib/b.csv`,
  `${SERVE} --writable-lib l=lib --record lib/b.csv`,
  ...['cert.pem', 'key.pem', 'ca.pem'].map((file) => `${SERVE} ${TLS} --record ${file}`),
  ...['apps.yaml', 'app/script.qvs', 'other.qvs', 'c.csv', 'lib/b.csv', 'key.pem'].map(
    (file) => `${SERVE} --config apps.yaml --record ${file}`,
  ),
  `${SERVE} --config played.yaml --record trace.jsonl`,
  `${SERVE} --config played.yaml --record spec.json`,
])('refuses to write over an input: %s', async (line) => {
  const [flag, file] = line.split(' ').slice(-2);
  const command = line.includes('URL') ? line.replace('URL', await servedMock()) : line;
  scratch().expectRefusal(command, `${flag} would overwrite ${file}`);
});

it.each([
  ['a symbolic link', symlinkSync],
  ['a hard link', linkSync],
])('sees through %s', (_, link) => {
  const { at, expectRefusal } = scratch();
  link(at('trace.jsonl'), at('alias'));
  link(at('app/data/a.csv'), at('data'));
  link(at('c.csv'), at('second'));
  expectRefusal('validate trace.jsonl --json alias', 'which this command reads as trace.jsonl');
  expectRefusal('validate alias --json trace.jsonl', 'which this command reads as alias');
  expectRefusal('replay trace.jsonl --app app --json data', 'a file of the folder app');
  expectRefusal('report merge report.json --json c.csv --html second', 'would both write');
});

it('follows a path through a linked folder, and through one that it would make', () => {
  const { at, expectRefusal } = scratch();
  symlinkSync(at('app/data'), at('deep'));
  expectRefusal('validate trace.jsonl --json deep/../../trace.jsonl', 'would overwrite');
  expectRefusal('validate trace.jsonl --json new/../deep/../../trace.jsonl', 'would overwrite');
});

it('refuses two outputs that would become one file', () => {
  const { at, expectRefusal } = scratch();
  symlinkSync('new.json', at('dangling'));
  symlinkSync('lib', at('linked'));
  for (const pair of ['- -', 'new.json dangling', 'lib/new/a linked/new/a']) {
    const line = `report merge report.json --json ${pair.replace(' ', ' --html ')}`;
    expectRefusal(line, '--json and --html would both write');
  }
});

it('counts the files of --traces among the outputs', () => {
  const { at, expectRefusal } = scratch();
  const trace = 'lib/global-product.jsonl';
  expectRefusal(`${CHECK} --traces out --json out`, '--json and --traces would both write');
  expectRefusal(`${CHECK} --traces lib --json ${trace}`, '--json and --traces would both write');
  symlinkSync(at('known.txt'), at(trace));
  expectRefusal(`${CHECK} --traces lib --baseline known.txt`, `--traces would overwrite ${trace}`);
});

it('knows the files behind redirected standard streams', () => {
  const { expectRefusal, opened } = scratch();
  expectRefusal('validate - --json trace.jsonl', 'as standard input', [opened('trace.jsonl', 'r')]);
  expectRefusal('report merge report.json --json - --html out', 'would both write', [
    'ignore',
    opened('out', 'w'),
  ]);
});

it('reports an output that is a loop of links', () => {
  const { at, expectRefusal } = scratch();
  symlinkSync('loop', at('loop'));
  expectRefusal('validate trace.jsonl --json loop', 'loop: ELOOP');
});

it('replaces other files, adds one to an app folder, and brings a baseline up to date', () => {
  const { read, run } = scratch();
  run('replay trace.jsonl --app app --json app/new.json --html c.csv');
  run('report merge report.json --baseline known.txt --write-baseline known.txt');
  expect(JSON.parse(read('app/new.json'))).toMatchObject({ qixReport: 1 });
  expect(read('c.csv')).toContain('<html');
  expect(read('known.txt')).toMatch(/# Ours[^]*a\/x/);
});
