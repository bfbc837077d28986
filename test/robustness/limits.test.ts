import { describe, expect, it } from 'vitest';
import { busyFor } from '../support/busy-for.ts';
import { enigmaSession, openApp, testEngine } from '../support/engine.ts';
import { rawClient } from '../support/raw-client.ts';

const islands = {
  script: 'LOAD RecNo() AS A AUTOGENERATE 100; LOAD RecNo() AS B AUTOGENERATE 100;',
};
const cube = (dimensions, qDef) => ({
  qInfo: { qType: 'table' },
  qHyperCubeDef: {
    qDimensions: dimensions.map((name) => ({ qDef: { qFieldDefs: [name] } })),
    qMeasures: [{ qDef: { qDef } }],
  },
});

describe('past a limit comes an error that names it, and the engine goes on', () => {
  it.each([
    [{ joinRows: 9999 }, 'Sum(A * B)'],
    [{ calculationTime: 0 }, 'Sum(A * B)'],
    [{ cubeCells: 29_999 }, 'Sum(Aggr(Sum(A), A, B))'],
    [{ expressionDepth: 3 }, '((((1))))'],
    [{ expansionDepth: 2 }, '$(=$(=$(=1)))'],
  ])('%j', async (limits, expression) => {
    const { doc } = await openApp(islands, { limits });
    await expect(doc.evaluate(expression)).rejects.toThrow(`limits.${Object.keys(limits)[0]}`);
    expect(await doc.getScript()).toBe(islands.script);
    expect(await (await openApp(islands)).doc.evaluate(expression)).toMatch(/^\d+$/);
  });

  it('cubeCells, on the cube', async () => {
    const { doc } = await openApp(islands, { limits: { cubeCells: 29_999 } });
    const errorOf = async (dimensions) =>
      (await (await doc.createSessionObject(cube(dimensions, 'Sum(A)'))).getLayout()).qHyperCube
        .qError;
    expect(await errorOf(['A', 'B'])).toEqual({
      qErrorCode: 7003,
      qExtendedMessage: expect.stringContaining('limits.cubeCells'),
    });
    expect(await errorOf(['A'])).toBeUndefined();
  });

  it('cubeCells, on the combinations behind a calculated dimension', async () => {
    const { doc } = await openApp(islands, { limits: { cubeCells: 19_999 } });
    const object = await doc.createSessionObject(cube(['=A > B'], '1'));
    expect(JSON.stringify(await object.getLayout())).toContain('limits.cubeCells');
  });

  it('calculationTime, early where the pace shows that it cannot suffice', async () => {
    const script = 'LOAD RecNo() AS A AUTOGENERATE 50000;';
    const functions = { Slow: () => busyFor(0.5) };
    const { doc } = await openApp({ script }, { functions, limits: { calculationTime: 4000 } });
    await expect(doc.evaluate('Sum(Slow(A))')).rejects.toThrow(/pace.*limits.calculationTime/);
  });

  it('calculationTime, which the next call is free of', async () => {
    let milliseconds = 20;
    const functions = { Slow: () => busyFor(milliseconds) };
    const { doc } = await openApp(islands, { functions, limits: { calculationTime: 500 } });
    const object = await doc.createSessionObject(cube(['A'], 'Slow(Sum(A))'));
    expect((await object.getLayout()).qHyperCube.qError.qErrorCode).toBe(7004);
    milliseconds = 0;
    expect((await object.getLayout()).qHyperCube).toMatchObject({ qSize: { qcy: 100 } });
  });

  it.each([
    [{ frameSize: 200 }, 'x'.repeat(200)],
    [{ jsonDepth: 5 }, [[[[[[]]]]]]],
    [{ jsonValues: 20 }, Array(20).fill(0)],
  ])('%j', async (limits, custom) => {
    const { socket, pushes } = await rawClient(testEngine({ limits }));
    socket.send(JSON.stringify({ id: 'big', handle: -1, method: 'OSName', params: [custom] }));
    expect((await pushes())[0].error.parameter).toContain(`limits.${Object.keys(limits)[0]}`);
  });

  it('handles, and no object is left behind', async () => {
    const { doc } = await openApp({}, { limits: { handles: 2 } });
    const create = (qId) => doc.createSessionObject({ qInfo: { qId, qType: 'thing' } });
    await create('first');
    await expect(create('second')).rejects.toThrow('limits.handles');
    await doc.destroySessionObject('first');
    expect([await doc.getAllInfos(), (await create('second')).id]).toEqual([[], 'second']);
  });

  const thing = (more?) => ({ qInfo: { qType: 'thing' }, ...more });
  const add = (qPath, qValue = '1') => ({ qOp: 'add', qPath, qValue });
  const text = 'x'.repeat(5000);
  const page = { qTop: 0, qLeft: 0, qWidth: 2, qHeight: 40 };

  it.each([
    [{ childDepth: 1 }, async (_, one) => (await one.createChild(thing())).createChild(thing())],
    [{ objectBytes: 5000 }, (doc) => doc.createObject(thing({ text }))],
    [{ objectBytes: 5000 }, (doc) => doc.createSessionObject(thing({ text }))],
    [{ objectBytes: 5000 }, (_, one) => one.applyPatches([add('/a', `"${text}"`)], true)],
    [{ patches: 1 }, (_, one) => one.applyPatches([add('/a'), add('/b')], false)],
    [
      { patches: 1 },
      (_, one) => Promise.all(['/a', '/b'].map((at) => one.applyPatches([add(at)], true))),
    ],
    [{ jsonDepth: 200 }, (_, one) => one.applyPatches([add('/qa'.repeat(50_000))], false)],
    [
      { jsonValues: 50 },
      (_, one) => one.applyPatches([add('/a', `[${Array(60).fill(0)}]`)], false),
    ],
    [{ states: 1 }, (doc) => Promise.all(['a', 'b'].map((name) => doc.addAlternateState(name)))],
    [
      { replySize: 20_000 },
      async (doc) => {
        await doc.createObject({ qInfo: { qType: 'note' }, text });
        return doc.getObjects({ qTypes: ['note'], qData: { copies: Array(5).fill('/text') } });
      },
    ],
    [{ states: 0 }, (doc) => doc.addSessionAlternateState('a')],
    [
      { replyCells: 199 },
      async (doc) =>
        (await doc.createObject(cube(['A'], 'Sum(A)'))).getHyperCubeContinuousData(
          '/qHyperCubeDef',
          { qStart: 0, qEnd: 100, qNbrPoints: 100, qMaxNbrTicks: 5 },
        ),
    ],
    [{ replyCells: 99 }, (doc) => doc.getTableData(0, 100, false, 'T')],
    [
      { replyCells: 200 },
      async (doc) => {
        const { qHyperCubeDef } = cube(['A'], 'Sum(A)');
        const stacked = await doc.createObject(
          thing({ qHyperCubeDef: { ...qHyperCubeDef, qMode: 'K' } }),
        );
        return stacked.getHyperCubeStackData('/qHyperCubeDef', Array(5).fill(page), 10_000);
      },
    ],
  ])('%j, case %#', async (limits, exceed) => {
    const { doc } = await openApp({ script: `T: ${islands.script}` }, { limits });
    const one = await doc.createObject(thing());
    await expect(exceed(doc, one)).rejects.toThrow(`limits.${Object.keys(limits)[0]}`);
    expect((await one.getLayout()).qInfo.qType).toBe('thing');
  });

  it('objectBytes, of which a destroyed object and an old undo step give theirs back', async () => {
    const { doc } = await openApp({}, { limits: { objectBytes: 10_000 } });
    for (let round = 0; round < 5; round++)
      await doc.destroyObject((await doc.createObject(thing({ text }))).id);
    const kept = await doc.createSessionObject(thing({ qUndoInfoDef: {} }));
    expect((await kept.getLayout()).qUndoInfo.qUndoCount).toBeLessThan(5);
  });

  it('objectBytes, within which temporary bookmarks make room for the next', async () => {
    const { doc } = await openApp({}, { limits: { objectBytes: 20_000 } });
    const { id } = await doc.createSessionObject(thing({ text }));
    const ids = [];
    while (ids.length < 10) ids.push(await doc.createTemporaryBookmark({}, [id]));
    expect(await doc.applyTemporaryBookmark(ids.at(-1))).toBe(true);
    expect(await doc.applyTemporaryBookmark(ids[0])).toBe(false);
  });

  it('cubeCells, on the nodes of a pivot table', async () => {
    const { doc } = await openApp(islands, { limits: { cubeCells: 50_000 } });
    const pivot = cube(['A', 'B'], 'Sum(A)');
    Object.assign(pivot.qHyperCubeDef, { qMode: 'P', qAlwaysFullyExpanded: true });
    const { qHyperCube } = await (await doc.createSessionObject(pivot)).getLayout();
    expect(qHyperCube.qError.qExtendedMessage).toContain('limits.cubeCells');
  });

  it('long texts, in a calculation', async () => {
    const { doc } = await openApp(islands);
    await expect(doc.evaluate("Count(Repeat('x', 9000000) & A)")).rejects.toThrow(
      'characters together',
    );
  });

  it('sessions', async () => {
    const { engine, doc } = await openApp({}, { limits: { sessions: 1 } });
    const refused = await rawClient(engine, '/app/app/identity/2');
    expect([refused.state, engine.warnings]).toEqual([
      'SESSION_ERROR_LIMIT_EXCEEDED',
      [expect.stringContaining('limits.sessions')],
    ]);
    expect(await doc.evaluate('1')).toBe('1');
  });
});

it.each([
  [{ cubeCell: 1 }, /unknown limit "cubeCell" in limits.*cubeCells/],
  [{ reload: { row: 1 } }, /unknown limit "row" in limits.reload.*rows/],
  [{ reload: { rows: '9' } }, 'limits.reload.rows must be a number'],
  [{ reload: 9 }, 'limits.reload must be an object'],
])('refuses the limits %j', (limits, message) => {
  expect(() => testEngine({ limits })).toThrow(message);
});

it('a wildcard search that would backtrack for ever is answered', async () => {
  const { doc } = await openApp({ tables: { T: [{ Name: 'a'.repeat(5000) }] } });
  const pattern = `${'*a'.repeat(200)}*b`;
  expect(await (await doc.getField('Name')).select(pattern)).toBe(false);
  expect(
    await doc.evaluate(`Count({<Name = {"${pattern}"}>} Name) + WildMatch(Name, '${pattern}')`),
  ).toBe('0');
});

it('__proto__ stays data as the name of an app, table, field, variable and state', async () => {
  const app = {
    script:
      '[__proto__]: LOAD 7 AS [__proto__] AUTOGENERATE 1; LET constructor = 1; SET __proto__ = 2;',
    states: ['__proto__'],
  };
  const engine = testEngine({ apps: Object.fromEntries([['__proto__', app]]) });
  const doc = await (await enigmaSession(engine).open()).openDoc('__proto__');
  expect(await doc.evaluate('Sum({[__proto__]} [__proto__]) & $(__proto__) & $(constructor)')).toBe(
    '721',
  );
  expect((await doc.getTablesAndKeys({}, {}, 0, false, false)).qtr).toMatchObject([
    { qName: '__proto__', qFields: [{ qName: '__proto__' }] },
  ]);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
