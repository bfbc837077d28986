import { formatTrace, readTrace, validateTrace } from 'qixkit/spec';
import { expect, it } from 'vitest';

async function all(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

const request = { dir: 'send', frame: { id: 1, handle: -1, method: 'OSName', params: [] } };
const reply = (id, qReturn) => ({
  dir: 'recv',
  frame: { jsonrpc: '2.0', id, result: { qReturn } },
});
const text = formatTrace([request, reply(1, 'Ωmega 📈')]);
const utf16 = (content) => Buffer.from(content, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(text)],
  ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['CRLF and blank lines', Buffer.from(`${text.replaceAll('\n', '\r\n')}\r\n \r\n`)],
  ['UTF-16LE', utf16(`\uFEFF${text}`)],
  ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 with no mark', utf16(text.trim())],
])('reads a trace with %s, whole or a byte at a time', async (_form, bytes) => {
  for (const source of [bytes, [...bytes].map((byte) => Uint8Array.of(byte))]) {
    expect(await all(readTrace(source))).toEqual([
      { ...request, line: 2 },
      { ...reply(1, 'Ωmega 📈'), line: 3 },
    ]);
  }
});

it.each([
  ['{"qixTrace":2}', 'has format 2'],
  ['{"dir":"send","frame":{', 'not valid JSON'],
  ['[]', 'not a JSON object'],
  ['{"dir":"up"}', '"dir" must be'],
  ['{"dir":"recv"}', 'needs a "frame"'],
  ['{"dir":"close","code":"x"}', '"code" must be a number'],
  [`{"dir":"recv","frame":${'['.repeat(500)}${']'.repeat(500)}}`, 'levels deep'],
])('names the line of a broken entry (%#)', async (line, problem) => {
  await expect(all(readTrace(`\n${line}`))).rejects.toThrow(new RegExp(`^line 2: .*${problem}`));
});

it.each([
  ['a wrong result', [request, reply(1, 5)], [[3, '/result/qReturn']]],
  ['a reply alone', [reply(8, 'x')], []],
  ['a stray reply on a whole socket', [{ dir: 'open' }, request, reply(8, 'x')], [[4, '/id']]],
  ['a reply on another socket', [request, { ...reply(1, 5), socket: 2 }], []],
])('validates %s', async (_what, entries, expected) => {
  const checks = await all(validateTrace(readTrace(formatTrace(entries))));
  expect(checks.flatMap(({ line, findings }) => findings.map(({ path }) => [line, path]))).toEqual(
    expected,
  );
});
