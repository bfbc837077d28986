import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openApp } from '../support/engine.ts';

// Lists this long are sorted by another method than short ones.
const COUNT = 12_000;
const key = fc.oneof(
  fc.integer({ min: -5, max: 5 }),
  fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((number) => Number(number.toPrecision(9))),
  fc.constant(null),
);
const rows = fc.sample(key, { seed: 1, numRuns: COUNT }).map((Key, Id) => ({ Id, Key }));

it.each([
  [1, 1],
  [-1, 1],
  [1, -1],
])('sorts by an expression (%i), then by load order (%i), nulls last', async (direction, ties) => {
  const { doc } = await openApp({ tables: { T: rows } }, { limits: { cellsPerCall: COUNT } });
  const criteria = {
    qSortByExpression: direction,
    qExpression: { qv: 'Key' },
    qSortByLoadOrder: ties,
  };
  const list = await doc.createSessionObject({
    qInfo: { qType: 'list' },
    qListObjectDef: {
      qDef: { qFieldDefs: ['Id'], qSortCriterias: [criteria] },
      qInitialDataFetch: [{ qWidth: 1, qHeight: COUNT }],
    },
  });
  const rank = ({ Key }) => (Key === null ? Infinity : Key * direction);
  const expected = rows.toSorted((a, b) => rank(a) - rank(b) || (a.Id - b.Id) * ties);
  const { qMatrix } = (await list.getLayout()).qListObject.qDataPages[0];
  expect(qMatrix.map(([{ qNum }]) => qNum)).toEqual(expected.map(({ Id }) => Id));
});
