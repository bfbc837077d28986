import Papa from 'papaparse';
import { serve } from 'qixkit/node';
import { expect, it, onTestFinished } from 'vitest';
import { enigmaSession, openApp } from '../support/engine.ts';

const NAMES = ['=1+1', '@home', '-2+3', 'a,"b"\nc', 'Åsa & <Co>'];
const tables = { T: NAMES.map((Name, index) => ({ Name, Amount: index - 1.5 })) };
const cube = {
  qDimensions: [{ qDef: { qFieldDefs: ['Name'] } }],
  qMeasures: [{ qDef: { qDef: 'Sum(Amount)', qLabel: '+Sum' } }],
};

async function exporting(definition, options) {
  const { engine, doc } = await openApp({ tables }, options);
  const server = await serve(engine);
  onTestFinished(server.close);
  const object = await doc.createSessionObject({ qInfo: { qType: 'table' }, ...definition });
  return { doc, object, download: (url) => fetch(server.url.replace('ws', 'http') + url) };
}
const rowsOf = async (response, delimiter = ',') =>
  Papa.parse((await response.text()).trimEnd(), { delimiter }).data;

it.each([
  ['CSV_C', ','],
  ['EXPORT_CSV_T', '\t'],
])('%s is served, and text stays text in a spreadsheet', async (type, delimiter) => {
  const { object, download } = await exporting({ qHyperCubeDef: cube });
  const response = await download(
    (await object.exportData(type, '/qHyperCubeDef', '../my "sales"')).qUrl,
  );
  expect(response.headers.get('content-disposition')).toContain('filename=".._my _sales_.csv"');
  expect(await rowsOf(response, delimiter)).toEqual([
    ['Name', "'+Sum"],
    ["'=1+1", '-1.5'],
    ["'@home", '-0.5'],
    ["'-2+3", '0.5'],
    ['a,"b"\nc', '1.5'],
    ['Åsa & <Co>', '2.5'],
  ]);
});

it('a workbook reads back as the same values', async () => {
  const { object, download } = await exporting({ chart: { qHyperCubeDef: cube } });
  const content = new Uint8Array(
    await (await download((await object.exportData('OOXML')).qUrl)).arrayBuffer(),
  );
  const { doc } = await openApp({
    files: { 'data/x.xlsx': content },
    script: 'LOAD * FROM [lib://data/x.xlsx] (ooxml, embedded labels);',
  });
  expect(await doc.evaluate("Concat(Name, '|', [+Sum]) & Sum([+Sum])")).toBe(
    `${NAMES.join('|')}2.5`,
  );
});

it('a list exports all values or the possible ones, and once if asked', async () => {
  const { doc, object, download } = await exporting({
    qListObjectDef: { qDef: { qFieldDefs: ['Amount'] } },
  });
  await (await doc.getField('Amount')).select('>1');
  const urlOf = async (...options) =>
    (await object.exportData('CSV_C', '/qListObjectDef', '', ...options)).qUrl;
  expect(await rowsOf(await download(await urlOf('A')))).toHaveLength(6);
  const once = await urlOf('P', true);
  expect([await rowsOf(await download(once)), (await download(once)).status]).toEqual([
    [['Amount'], ['1.5'], ['2.5']],
    404,
  ]);
});

it('too many cells are cut off, with a warning', async () => {
  const { object, download } = await exporting(
    { qHyperCubeDef: cube },
    { limits: { exportCells: 5 } },
  );
  const { qUrl, qWarnings } = await object.exportData('CSV_C', '/qHyperCubeDef');
  expect([qWarnings, (await rowsOf(await download(qUrl))).length]).toEqual([[1000], 3]);
});

it('a file of many batches has each row once, and one of too much text is refused', async () => {
  const { doc, object, download } = await exporting({
    qHyperCubeDef: { qDimensions: [{ qDef: { qFieldDefs: ['=ValueLoop(1, 20000)'] } }] },
  });
  const rows = await rowsOf(await download((await object.exportData('CSV_C')).qUrl));
  expect([rows.length, new Set(rows.flat()).size]).toEqual([20_001, 20_001]);

  const fields = ["=Repeat('x', 9000000)", "=Repeat('y', 9000000)"];
  const long = await doc.createSessionObject({
    qInfo: { qType: 'table' },
    qHyperCubeDef: { qDimensions: fields.map((field) => ({ qDef: { qFieldDefs: [field] } })) },
  });
  await expect(long.exportData('CSV_C')).rejects.toThrow('An exported row goes past');
});

it.each([
  ['a cube', { qHyperCubeDef: cube }],
  ['a list', { qListObjectDef: { qDef: { qFieldDefs: ['Name'] } } }],
])('serves others while it writes %s, which their selections do not change', async (_, members) => {
  const script = `LOAD RecNo() & Repeat('x', 200) AS Name, 1 AS Amount AUTOGENERATE 20000;`;
  const { engine, doc } = await openApp({ script });
  const server = await serve(engine);
  onTestFinished(server.close);
  const other = await (await enigmaSession(engine).open()).openDoc('app');
  const field = await other.getField('Name');
  const object = await doc.createSessionObject({ qInfo: { qType: 'table' }, ...members });

  const exported = object.exportData('CSV_C', '', '', 'P');
  await field.lowLevelSelect([0], false);
  expect(engine.calls('GenericObject.ExportData')).toMatchObject([
    expect.not.objectContaining({ result: expect.anything() }),
  ]);
  const response = await fetch(server.url.replace('ws', 'http') + (await exported).qUrl);
  expect(await rowsOf(response)).toHaveLength(20_001);
  expect(await doc.evaluate('Sum(Amount)')).toBe('1');
});
