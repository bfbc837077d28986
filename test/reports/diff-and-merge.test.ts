import {
  conclusionOf,
  diffReports,
  jsonReport,
  mergeReports,
  parseReport,
  terminalDiff,
} from 'qixkit/reports';
import { describe, expect, it } from 'vitest';
import { report, reportOf, result } from './sample.ts';

describe('a diff', () => {
  it.each([
    ['pass', 'fail', 'newFailures'],
    ['pass', 'error', 'newFailures'],
    ['skip', 'fail', 'newFailures'],
    ['error', 'fail', 'newFailures'],
    [null, 'fail', 'newFailures'],
    ['fail', 'pass', 'fixed'],
    ['differs', 'pass', 'fixed'],
    ['fail', 'skip', 'changed'],
    ['fail', 'error', 'changed'],
    ['pass', 'differs', 'changed'],
    [null, 'pass', 'added'],
    ['fail', null, 'removed'],
  ])('files %s to %s under %s', (before, after, kind) => {
    const side = (verdict) => reportOf({ 'a/same': 'fail', ...(verdict && { 'a/x': verdict }) });
    expect(diffReports(side(before), side(after))).toMatchObject({
      [kind]: [{ id: 'a/x' }],
      worse: kind === 'newFailures',
      unchanged: 1,
    });
  });

  it('tells changed details and versions from what differs in every run', () => {
    const run = (code, durationMs, engineVersion) => ({
      ...report(
        result('a/x', 'fail', { message: `Got ${code}` }),
        result('a/y', 'fail', { message: `No object ${crypto.randomUUID()}`, durationMs }),
      ),
      target: { url: 'ws://engine', engineVersion },
    });
    expect(terminalDiff(diffReports(run(1, 5, '12.1'), run(2, 9, '12.2')))).toBe(
      'engine: 12.1 → 12.2\n\nChanged (1)\n  a/x  still fail\n    message was: Got 1\n' +
        '    message now: Got 2\n\nNothing got worse: 1 changed, 1 unchanged\n',
    );
  });

  it('takes a message whose escape runs into something like an id', () => {
    const source = report(result('a/x', 'fail', { message: '\f1234567-89…' }));
    expect(diffReports(source, source).unchanged).toBe(1);
  });

  it('is worse if only the second run was cut short', () => {
    const [whole, cut] = [
      reportOf({ 'a/x': 'pass' }),
      reportOf({ 'a/x': 'skip' }, { stopped: 'Cut' }),
    ];
    expect([diffReports(whole, cut).worse, diffReports(cut, whole).worse]).toEqual([true, false]);
  });
});

describe('a merge', () => {
  const shard = (index, head) =>
    reportOf(index === 1 ? { 'a/1': 'pass', 'a/3': 'pass' } : { 'a/2': 'pass' }, {
      shard: { index, count: 2 },
      latency: { 'Doc.A': { 1: index, [index * 10]: 1 } },
      ...head,
    });

  it('restores the order, adds up latency and keeps unknown members', () => {
    const merged = mergeReports([shard(2), shard(1, { build: 7 })]);
    expect(merged.results.map(({ id }) => id)).toEqual(['a/1', 'a/2', 'a/3']);
    expect(merged).toMatchObject({ build: 7, shard: undefined, durationMs: 2400 });
    expect(merged.latency).toEqual({ 'Doc.A': { 1: 3, 10: 1, 20: 1 } });
    expect(conclusionOf(merged)).toBe('held');
  });

  it.each([
    ['"seed": 3 in report 1, 4 in report 2', [shard(1), shard(2, { seed: 4 })]],
    ['"target": ws://engine in', [shard(1), shard(2, { target: { url: 'ws://other' } })]],
    ['"only": none in', [shard(1), shard(2, { only: ['a'] })]],
    ['a/2 is in both report 2 and report 3', [shard(1), shard(2), shard(2)]],
    ['Shard 2/2 is missing', [shard(1)]],
    ['in 2 and 3 parts', [shard(1), shard(2, { shard: { index: 2, count: 3 } })]],
  ])('is refused, or else flagged, with %s', (cause, parts) => {
    expect(() => mergeReports(parts)).toThrow(cause);
    const { warnings, stopped } = mergeReports(parts, { force: true });
    expect(`${warnings} ${stopped}`).toContain(cause);
  });

  it('keeps the worse result of a case that ran twice', () => {
    const parts = ['pass', 'fail', 'skip'].map((verdict) => reportOf({ 'a/x': verdict }));
    expect(mergeReports(parts, { force: true }).results).toMatchObject([{ verdict: 'fail' }]);
  });
});

describe('reading a report', () => {
  const source = { ...report(result('a/x', 'fail', { message: 'Größe 📈', ticket: 5 })), build: 7 };
  const text = jsonReport(source);
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;

  it.each([
    ['UTF-8 with a mark', Buffer.from(windows)],
    ['UTF-16 LE', Buffer.from(windows, 'utf16le')],
    ['UTF-16 BE', Buffer.from(windows, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
  ])('takes %s, and keeps unknown members', (_name, bytes) => {
    expect(parseReport(bytes)).toMatchObject(source);
  });

  it.each([
    ['', 'the file is empty'],
    [text.slice(0, 90), 'ends too early'],
    [text.replace('"seed":', '"seed"'), 'not valid JSON at line 8'],
    ['{\n"seed": NaN}', 'not valid JSON at line 2'],
    ['[1,\n2,\n]', 'not valid JSON at line 3'],
    [Buffer.from(text, 'latin1'), 'UTF-8'],
    ['{"name":"a package"}', 'not a report'],
    ['{"qixReport":2}', 'has format 2'],
    ['{"qixReport":1}', '/target: expected an object, got nothing'],
    [text.replace('"verdict": "fail"', '"verdict": "ok"'), '/results/0/verdict: expected one of'],
    [jsonReport(report(source.results[0], source.results[0])), 'two results have the id a/x'],
    ['['.repeat(500) + ']'.repeat(500), 'levels deep'],
  ])('names what is wrong (%#)', (content, cause) => {
    expect(() => parseReport(content)).toThrow(cause);
  });
});
