import { QixError } from 'qixkit';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { enigmaSession, openApp, testEngine } from '../support/engine.ts';
import { rawClient } from '../support/raw-client.ts';

const chart = (qId, qType = 'chart') => ({
  qInfo: { qId, qType },
  total: { qValueExpression: 'Sum(Amount)' },
});
const shop = {
  tables: {
    Orders: [
      { Region: 'North', Amount: 10 },
      { Region: 'South', Amount: 5 },
    ],
  },
  objects: [chart('a'), chart('b', 'table')],
};
const next = (emitter, event) => new Promise((resolve) => emitter.once(event, resolve));

afterEach(() => vi.useRealTimers());

describe('stubs', () => {
  it('answer latest first, as often as they are told, and then make way', async () => {
    const { engine, doc } = await openApp();
    engine.when('Doc.Evaluate').times(2).reply({ qReturn: 'earlier' });
    engine.when('Doc.Evaluate').reply({ qReturn: 'later' }).once();
    const answers = [];
    for (let call = 0; call < 4; call++) answers.push(await doc.evaluate('1'));
    expect(answers).toEqual(['later', 'earlier', 'earlier', '1']);
  });

  it.each([
    [{ id: 'a' }, [15, undefined]],
    [{ type: /^tab/ }, [undefined, 15]],
    [{ user: 'anonymous', session: 1 }, [15, 15]],
    [{ user: 'other' }, [undefined, undefined]],
    [({ id }) => id === 'b', [undefined, 15]],
  ])('match by %o', async (matcher, codes) => {
    const { engine, doc } = await openApp(shop);
    engine.when('GenericObject.GetLayout', matcher).fail('LOCERR_GENERIC_ABORTED');
    const outcome = async (id) =>
      (await (await doc.getObject(id)).getLayout().catch((error) => error)).code;
    expect([await outcome('a'), await outcome('b')]).toEqual(codes);
  });

  it('match parameters by name and in part, however they were sent', async () => {
    const { engine, doc } = await openApp();
    engine
      .when('Doc.CreateObject', { params: { qProp: { qInfo: { qType: 'sheet' } } } })
      .fail(5, 'No sheets');
    await expect(doc.createObject(chart('x', 'sheet'))).rejects.toMatchObject({
      code: 5,
      parameter: 'No sheets',
      message: 'Access denied',
    });
    expect((await doc.createObject(chart('x'))).id).toBe('x');
  });

  it("as data take expect's matchers too", async () => {
    const match = { params: { qExpression: expect.stringContaining('2') } };
    const stubs = [{ method: 'Doc.Evaluate', match, reply: { qReturn: 'stubbed' } }];
    const { doc } = await openApp({}, { stubs });
    expect([await doc.evaluate('1'), await doc.evaluate('1+2')]).toEqual(['1', 'stubbed']);
  });

  it('from before a reset cannot take back a later one with their id', () => {
    const engine = testEngine();
    const old = engine.rules.addStub({ method: '*', fail: 5 });
    engine.reset();
    const later = engine.rules.addStub({ method: '*', fail: 15 });
    old.remove();
    expect([...engine.rules.stubs.values()]).toEqual([later]);
  });

  it('can wrap the engine, change parameters and throw', async () => {
    const { engine, doc } = await openApp(shop);
    engine.when('Doc.Evaluate').handle(async ({ params, next }) => {
      if (params.qExpression === 'secret') throw new QixError(5);
      return { qReturn: `${(await next({ qExpression: `2 * ${params.qExpression}` })).qReturn}!` };
    });
    expect(await doc.evaluate('Sum(Amount)')).toBe('30!');
    await expect(doc.evaluate('secret')).rejects.toMatchObject({ code: 5 });
  });

  it("cannot reach the engine's state through next()", async () => {
    const { engine, doc } = await openApp(shop);
    engine
      .when('GenericObject.GetProperties')
      .once()
      .handle(async ({ next }) => {
        const result = await next();
        result.qProp.note = 'stubbed';
        return result;
      });
    const object = await doc.getObject('a');
    expect([(await object.getProperties()).note, (await object.getProperties()).note]).toEqual([
      'stubbed',
      undefined,
    ]);
  });

  it.each([
    [(engine) => engine.when('Doc.Evalute'), 'did you mean Doc.Evaluate?'],
    [(engine) => engine.when('Evaluate'), 'name its class too: Doc.Evaluate'],
    [
      (engine) => engine.when('Doc.Evaluate', { qExpression: '1' }),
      'write { params: { qExpression } }',
    ],
    [
      (engine) => engine.when('Doc.Evaluate', { params: { qExpresion: '1' } }),
      'did you mean qExpression?',
    ],
    [
      (engine) => engine.when('Doc.Evaluate').reply({ qReturn: 1 }),
      '/result/qReturn: expected a string, got 1',
    ],
    [
      (engine) => engine.when('Doc.Evaluate').reply({ qResult: '1' }),
      'its result has qReturn, but no qResult',
    ],
    [
      (engine) => engine.when('Doc.Evaluate').fail('LOCERR_GENERIC_ABORT'),
      'did you mean LOCERR_GENERIC_ABORTED?',
    ],
    [(engine) => engine.when('Doc.Evaluate').fail(5).hold({ abortwith: false }), 'mean abortWith?'],
  ])('are refused when declared (%#), and do not stay', async (declare, message) => {
    const { engine, doc } = await openApp();
    expect(() => declare(engine)).toThrow(message);
    expect(await doc.evaluate('1')).toBe('1');
  });

  it('send a broken result only when it is marked raw', async () => {
    const engine = testEngine();
    const { send } = await rawClient(engine);
    engine.when('Global.OSName').handle(() => ({ qReturn: 1 }));
    expect((await send(-1, 'OSName')).error.message).toContain(
      "A handler's result breaks the schema",
    );
    engine.when('Global.OSName').reply({ qReturn: 1 }, { raw: true });
    await expect(send(-1, 'OSName')).rejects.toThrow('expected a string, got 1');
  });

  it('generate valid results that vary, and repeat with the seed', async () => {
    const { engine, doc } = await openApp(shop);
    const layouts = async (object) => {
      engine.when('GenericObject.GetLayout').generate();
      for (let call = 0; call < 5; call++) await object.getLayout();
      return engine.calls('GenericObject.GetLayout').map(({ result }) => JSON.stringify(result));
    };
    const first = await layouts(await doc.getObject('a'));
    expect(new Set(first).size).toBeGreaterThan(3);
    engine.reset();
    expect(
      await layouts(
        await (await (await enigmaSession(engine).open()).openDoc('app')).getObject('a'),
      ),
    ).toEqual(first);
  });

  it('of a layout take part in delta and change', async () => {
    const engine = testEngine({ apps: { app: shop } });
    const { open, send, pushes } = await rawClient(engine);
    const handle = await open(await open(-1, 'OpenDoc', ['app']), 'GetObject', ['a']);
    const read = async (title) => {
      engine.when('GenericObject.GetLayout').reply({ qLayout: { title } });
      return (await send(handle, 'GetLayout', [], { delta: true })).result.qLayout;
    };
    await read('one');
    engine.sessions[0].select('Region', ['North']);
    expect(await pushes()).toMatchObject([{ change: [1, handle] }]);
    expect(await read('two')).toEqual([{ op: 'replace', path: '/title', value: 'two' }]);
  });
});

describe('waiting', () => {
  it('follows fake timers, and lets later calls overtake', async () => {
    vi.useFakeTimers();
    const { engine, doc } = await openApp(shop, { clock: undefined });
    engine.when('Doc.Evaluate').once().delay(200);
    const slow = vi.fn();
    void doc.evaluate('1').then(slow);
    expect(await doc.evaluate('2')).toBe('2');
    await vi.advanceTimersByTimeAsync(199);
    expect(slow).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(slow).toHaveBeenCalledWith('1');
  });

  it('holds a call until it is released', async () => {
    const { engine, doc } = await openApp(shop);
    const gate = engine.when('Doc.Evaluate').hold({ abortWith: false });
    const answer = doc.evaluate('Sum(Amount)');
    expect(await gate.arrived).toMatchObject({ params: { qExpression: 'Sum(Amount)' } });
    engine.sessions[0].select('Region', ['South']);
    gate.release();
    expect([await answer, await doc.evaluate('1')]).toEqual(['5', '1']);
  });

  it.each([
    ['a selection', ({ doc }) => doc.clearAll()],
    ['CancelRequest', ({ global }, { requestId }) => global.cancelRequest(requestId)],
  ])('aborts a held call on %s, and it has no effect', async (_, interrupt) => {
    const app = await openApp(shop);
    const gate = app.engine.when('Doc.DestroyObject').hold();
    const outcome = app.doc.destroyObject('a').catch((error) => error);
    await interrupt(app, await gate.arrived);
    gate.release();
    expect(await outcome).toMatchObject({ code: 15, message: 'Request aborted' });
    expect((await app.doc.getObject('a')).id).toBe('a');
  });

  it('reorders replies by the seed, and keeps the order of effects', async () => {
    vi.useFakeTimers();
    const order = async (seed) => {
      const engine = testEngine({
        seed,
        clock: undefined,
        apps: { app: {} },
        latency: { max: 50, reorder: true },
      });
      const { call } = await rawClient(engine);
      const arrived = [];
      void call(-1, 'OpenDoc', ['app']);
      for (const n of '012345') {
        void call(1, 'SetScript', [n]);
        void call(1, 'GetScript').then(({ qScript }) => arrived.push(qScript));
      }
      await vi.runAllTimersAsync();
      return arrived.join('');
    };
    const first = await order(1);
    expect([first === '012345', [...first].sort().join(''), await order(1)]).toEqual([
      false,
      '012345',
      first,
    ]);
  });

  it('stalls a socket and resumes where it stopped', async () => {
    const { engine, doc } = await openApp();
    engine.sessions[0].stall();
    const answer = doc.evaluate('1');
    await new Promise(setImmediate);
    expect(engine.calls('Doc.Evaluate')).toEqual([]);
    engine.sessions[0].resume();
    expect(await answer).toBe('1');
  });
});

describe('the journal', () => {
  it('has named parameters, plain results and errors', async () => {
    const { engine, doc } = await openApp();
    await doc.evaluate('1');
    await doc.evaluate(1).catch(() => {});
    expect(engine.calls('Doc.Evaluate')).toMatchObject([
      {
        method: 'Doc.Evaluate',
        params: { qExpression: '1' },
        result: { qReturn: '1' },
        user: 'anonymous',
      },
      { params: { qExpression: 1 }, error: { code: -32602 } },
    ]);
  });

  it.each([{ journalCalls: 2 }, { journalSize: 2500 }])(
    'forgets the oldest calls past %j',
    async (limits) => {
      const { engine, doc } = await openApp({}, { limits });
      for (const letter of 'abcde') await doc.setScript(letter.repeat(1000));
      expect(engine.calls().map(({ params }) => params.qScript[0])).toEqual(['d', 'e']);
    },
  );
});

it('reset restores apps, stubs, journal and seed', async () => {
  const { engine, session, doc } = await openApp(shop);
  const { id } = await doc.createObject({ qInfo: { qType: 'new' } });
  await doc.doSave();
  engine.when('Global.OpenDoc').fail(5);
  const closed = next(session, 'closed');
  engine.reset();
  await closed;
  expect([engine.calls(), engine.sessions]).toEqual([[], []]);
  const again = await (await enigmaSession(engine).open()).openDoc('app');
  expect(await again.getAllInfos()).toHaveLength(2);
  expect((await again.createObject({ qInfo: { qType: 'new' } })).id).toBe(id);
});

describe('from outside', () => {
  it('a test selects, reloads and invalidates, and the client hears of each', async () => {
    const { engine, doc } = await openApp(shop);
    const object = await doc.getObject('a');
    const totalAfter = async (act) => {
      await object.getLayout();
      await Promise.all([next(object, 'changed'), act()]);
      return (await object.getLayout()).total;
    };
    expect(await totalAfter(() => engine.sessions[0].select('Region', ['North']))).toBe(10);
    expect(
      await totalAfter(() =>
        engine.reload('app', { tables: { Orders: [{ Region: 'North', Amount: 7 }] } }),
      ),
    ).toBe(7);
    expect(await totalAfter(() => engine.invalidate('a'))).toBe(7);
  });

  it('mistakes are named and change nothing', async () => {
    const { engine, doc } = await openApp(shop);
    expect(() => engine.sessions[0].select('region', ['North'])).toThrow('did you mean Region?');
    expect(() => engine.sessions[0].select('Region', ['West'])).toThrow('no value "West"');
    expect(() => engine.sessions[0].select('Region', 'North')).toThrow('must be a list');
    expect(() => engine.sessions[0].select('Region', [], { state: 'B' })).toThrow('no state "B"');
    expect(() => engine.sessions[0].clearAll({ state: 'B' })).toThrow('no state "B"');
    expect(() => engine.refuse(4205, { time: 1 })).toThrow('did you mean times?');
    await expect(engine.reload('app', { table: {} })).rejects.toThrow('did you mean tables?');
    await expect(engine.reload('app', { script: 'LOAD * RESIDENT Gone;' })).rejects.toThrow('Gone');
    expect([await doc.evaluate('Sum(Amount)'), await doc.getScript()]).toEqual([
      '15',
      expect.not.stringContaining('Gone'),
    ]);
  });
});

it('tells listeners of sessions, selections, reloads and saves', async () => {
  const engine = testEngine({ apps: { app: shop } });
  const names = ['sessionOpened', 'selectionChanged', 'saved', 'reloaded', 'sessionClosed'];
  const heard = [];
  for (const name of names) engine.on(name, () => heard.push(name));
  const session = enigmaSession(engine);
  const doc = await (await session.open()).openDoc('app');
  await (await doc.getField('Region')).select('North');
  await doc.doSave();
  await doc.doReload();
  await session.close();
  expect(heard).toEqual(names);
});

it("calls the user's functions in scripts and charts", async () => {
  const functions = {
    Double: (value) => value * 2,
    Shout: { params: ['text'], run: (text) => `${text}!` },
    Broken() {
      throw new Error('out of order');
    },
  };
  const { doc, global } = await openApp(
    { script: 'LOAD double(RecNo()) AS N AUTOGENERATE 3;' },
    { functions },
  );
  expect(await doc.evaluate('Shout(Sum(Double(N))) & Shout(Month(1))')).toBe('24!Dec!');
  expect(await doc.evaluate('Shout()')).toContain('Shout(text) cannot take 0');
  await expect(doc.evaluate('Broken()')).rejects.toThrow(
    'The function Broken failed: out of order',
  );
  expect((await global.getFunctions('EXT')).map(({ qName }) => qName)).toEqual([
    'Broken',
    'Double',
    'Shout',
  ]);
});

it('a published app can be read and selected in, but not changed', async () => {
  const { doc } = await openApp({ ...shop, published: true });
  const object = await doc.getObject('a');
  const patches = [{ qOp: 'add', qPath: '/note', qValue: '1' }];
  const writes = [
    () => doc.setScript(''),
    () => doc.doReload(),
    () => doc.createObject(chart('c')),
    () => object.applyPatches(patches),
  ];
  for (const write of writes)
    await expect(write()).rejects.toMatchObject({ code: 5, message: 'Access denied' });
  await object.applyPatches(patches, true);
  await doc.createSessionObject(chart('mine'));
  expect([(await object.getLayout()).note, (await doc.getAppLayout()).qReadOnly]).toEqual([
    1,
    true,
  ]);
});

it("without shared edits, a session sees another's work once it is saved", async () => {
  const { engine, doc } = await openApp({}, { sharedEdits: false });
  const other = await (await enigmaSession(engine, '/app/app/identity/2').open()).openDoc('app');
  await doc.createObject(chart('new'));
  expect(await other.getAllInfos()).toEqual([]);
  await doc.doSave();
  expect(await other.getAllInfos()).toEqual([chart('new').qInfo]);
});
