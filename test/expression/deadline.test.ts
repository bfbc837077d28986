import { expect, it } from 'vitest';
import { openRawApp } from '../support/open-raw-app.ts';

const script = "LOAD 'item ' & RecNo() AS Name AUTOGENERATE 20000;";
const distance = "LevenshteinDist(Repeat('a', 30000), Repeat('b', 30000))";
const patterns = Array.from({ length: 50_000 }, (_, at) => `z${at}*`);

it.each([
  ['many slow calls', `RangeSum(${Array(1000).fill(distance)})`],
  ['a regular expression that reads ahead', "CountRegEx(Repeat('a', 100000), 'a*b|a')"],
  ['a search of many parts', `Count({<Name = {"(${patterns.join('|')})"}>} Name)`],
])('the deadline ends %s within one cell', async (_, expression) => {
  const { call } = await openRawApp({ script }, { limits: { calculationTime: 100 } });
  await expect(call('Evaluate', expression)).rejects.toThrow('limits.calculationTime');
});
