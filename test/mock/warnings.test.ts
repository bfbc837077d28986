import { expect, it } from 'vitest';
import { openApp, testEngine } from '../support/engine.ts';

it('cuts the middle out of a warning that quotes a long text, and gives it once', async () => {
  const given = [];
  const { engine, doc } = await openApp({}, { onWarning: (message) => given.push(message) });
  const name = 'x'.repeat(100_000);
  await doc.removeAlternateState(name);
  await doc.removeAlternateState(name);
  expect(given).toEqual([
    expect.stringMatching(
      /^The app has no state "x+… \(\d+ characters left out\) …x+" to remove\.$/,
    ),
  ]);
  expect(given[0].length).toBeLessThanOrEqual(2000);
  expect(engine.warnings).toEqual(given);
});

it('cuts no character in two', () => {
  const engine = testEngine();
  engine.warn(`a${'😀'.repeat(5000)}b`);
  expect(engine.warnings[0]).toMatch(/^a😀+… .* …😀+b$/u);
});

it('keeps the latest 1,000 warnings', () => {
  const engine = testEngine();
  for (let count = 1; count <= 1500; count++) engine.warn(`No. ${count}`);
  const { warnings } = engine;
  expect([warnings.length, warnings[0], warnings.at(-1)]).toEqual([1000, 'No. 501', 'No. 1500']);
});
