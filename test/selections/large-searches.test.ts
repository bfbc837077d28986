import { expect, it } from 'vitest';
import { openApp } from '../support/engine.ts';

const script = "T: LOAD 'item ' & RecNo() AS Name, RecNo() AS N AUTOGENERATE 2000;";
const ALL = { qOffset: 0, qCount: -1, qMaxNbrFieldMatches: -1 };
const listOf = (doc, field) =>
  doc.createSessionObject({
    qInfo: { qType: 'list' },
    qListObjectDef: {
      qDef: { qFieldDefs: [field] },
      qInitialDataFetch: [{ qWidth: 1, qHeight: 1 }],
    },
  });

it.each([
  ['SearchResults', (doc) => doc.searchResults({}, ['item'], ALL)],
  ['SearchAssociations', (doc) => doc.searchAssociations({}, ['item'], ALL)],
  ['SearchValues', (doc) => doc.searchValues({}, ['item'], ALL)],
  ['GetFieldAndColumnSamples', (doc) => doc.getFieldAndColumnSamples([{ qFieldName: '*' }], -1, 1)],
])('%s keeps to the limits on replies and on time', async (_, ask) => {
  for (const limits of [{ replyCells: 1999 }, { calculationTime: 0 }]) {
    const { doc } = await openApp({ script }, { limits });
    await expect(ask(doc)).rejects.toThrow(`limits.${Object.keys(limits)[0]}`);
  }
});

it.each([
  ['SearchSuggest', (doc) => doc.searchSuggest({}, ['item'])],
  ['GetAssociationScores', (doc) => doc.getAssociationScores('T', 'T')],
  ['GetTableProfileData', (doc) => doc.getTableProfileData('T')],
])('%s keeps to the limit on time', async (_, ask) => {
  const { doc } = await openApp({ script }, { limits: { calculationTime: 0 } });
  await expect(ask(doc)).rejects.toThrow('limits.calculationTime');
});

it('a search that is too long is refused by name', async () => {
  const { engine, doc } = await openApp({ script });
  await expect(doc.searchSuggest({}, ['a'.repeat(5001)])).rejects.toThrow('5000 characters');
  expect(await (await doc.getField('Name')).select('*'.repeat(5001))).toBe(false);
  expect(engine.warnings.at(-1)).toContain('5000 characters');
});

it('a value has at most 100 highlights', async () => {
  const { doc } = await openApp({ tables: { T: [{ Text: 'a '.repeat(1000) }] } });
  const list = await listOf(doc, 'Text');
  await list.searchListObjectFor('/qListObjectDef', 'a');
  const [[cell]] = (await list.getLayout()).qListObject.qDataPages[0].qMatrix;
  expect(cell.qHighlightRanges.qRanges).toHaveLength(100);
});
