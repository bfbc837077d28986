import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { workbook } from '../files/workbook.ts';
import { NOW, openApp } from '../support/engine.ts';
import { check, load } from '../support/load.ts';
import { expectTables } from './expect-tables.ts';

const failureOf = async (script, options?) =>
  (await load(`SET ErrorMode = 0; ${script}`, options)).error?.message;

describe('a reload past a limit names it, whatever the error mode', () => {
  const limits = {
    rows: 1000,
    cells: 1500,
    values: 500,
    tables: 5,
    fields: 8,
    variables: 10,
    storedBytes: 200_000,
    iterations: 100,
    depth: 20,
  };
  const often = (statement) => `FOR i = 1 TO 50\n${statement};\nNEXT`;

  it.each([
    ['LOAD 1 AUTOGENERATE 1e12', 'rows'],
    ['LOAD 1 AS A WHERE 0; LOAD 1 AUTOGENERATE 1 WHILE 1', 'rows'],
    ['LOAD 1 AS A AUTOGENERATE 99; JOIN LOAD 1 AS B AUTOGENERATE 99', 'rows'],
    ['LOAD RecNo() AS A AUTOGENERATE 99; INTERVALMATCH(A) LOAD -A, 99 RESIDENT T', 'rows'],
    ['LOAD * FROM [lib://data/long.csv]', 'rows'],
    ['LOAD 1, 2 AUTOGENERATE 800', 'cells'],
    ['HIERARCHY(I, P, I) LOAD RecNo() AS I, RecNo() - 1 AS P AUTOGENERATE 99', 'cells'],
    ['LOAD RecNo() AUTOGENERATE 800', 'values'],
    ["LOAD Repeat('x', 9000) & RecNo() AUTOGENERATE 9", 'values'],
    [often('M$(i): MAPPING LOAD RecNo(), 1 AUTOGENERATE 20'), 'values'],
    [often('NOCONCATENATE LOAD 1 AS A AUTOGENERATE 1'), 'tables'],
    ['GENERIC LOAD 1, RecNo(), 2 AUTOGENERATE 6', 'tables'],
    [`LOAD 1 AUTOGENERATE 1; ${often('CONCATENATE LOAD 1 AS F$(i) AUTOGENERATE 1')}`, 'fields'],
    ['LOAD * INLINE [a,b,c,d,e,f,g,h,i]', 'fields'],
    [often('LET v$(i) = 1'), 'variables'],
    [`LOAD 1 AUTOGENERATE 1; ${often('STORE T INTO [lib://data/$(i).qvd]')}`, 'storedBytes'],
    ['DO\nEXIT DO WHEN 0\nLOOP', 'iterations'],
    ['SUB a\nCALL a\nEND SUB\nCALL a', 'depth'],
    ['$(Include=lib://data/self.qvs)', 'depth'],
    ['SET e = Evaluate(e); LET x = Evaluate(e)', 'depth'],
    [`${'LOAD *;'.repeat(30)} LOAD 1 AUTOGENERATE 1`, 'depth'],
  ])('%j', async (script, limit) => {
    const files = { 'self.qvs': script, 'long.csv': '1\n'.repeat(2000) };
    expect(await failureOf(script.replace(/^LOAD/, 'T: LOAD'), { limits, files })).toContain(
      `limits.reload.${limit} (${limits[limit]})`,
    );
  });

  it('does not count a file that is stored again, or a variable that is removed', async () => {
    const body = 'STORE T INTO [lib://data/t.qvd]; LET v$(i) = 1; LET v$(i) =';
    await expectTables(`T: LOAD 1 AS A AUTOGENERATE 1; ${often(body)}`, { T: 'A|1' }, { limits });
  });

  it('limits.memory, and the earlier data stays', async () => {
    // Too little for the stored text, however much the process has in use.
    const { doc } = await openApp(
      { script: 'LOAD 7 AS A AUTOGENERATE 1' },
      { limits: { memory: 2e9 } },
    );
    await doc.setScript(`SET ErrorMode = 0; T: LOAD Repeat('x', 1e6) AS A AUTOGENERATE 1;
      JOIN LOAD RecNo() AS B AUTOGENERATE 5000; STORE T INTO [lib://data/t.csv] (txt);`);
    const result = await doc.doReloadEx();
    expect(result).toMatchObject({ qSuccess: false, qEndedWithMemoryConstraint: true });
    expect(result.qFailureData.qErrors[0].qDescription).toContain('limits.memory (2000000000)');
    expect(await doc.evaluate('A')).toBe('7');
  });

  it('too many statements, which the syntax check reports too', async () => {
    const script = 'x=1\n'.repeat(250_001);
    expect(await failureOf(script)).toContain('more than 250000 statements');
    expect(await check(script)).toMatchObject([{ qLineInTab: 250_000 }]);
  });
});

describe('a runaway that can be foreseen', () => {
  it.each([
    ['LOAD IterNo() AUTOGENERATE 1 WHILE 1', 'The WHILE would go past limits.reload.rows'],
    ['LOAD IterNo() AUTOGENERATE 1 WHILE IterNo() > 0', 'The WHILE would go'],
    ['DO WHILE 1\nLET x = 1;\nLOOP', 'The loop would go past limits.reload.iterations'],
    ['LET i = 0; DO WHILE $(i) < 9\nLET i = $(i) + 1;\nLOOP', 'The loop would go'],
    ['LET i = 0; DO\nLET j = i + 1;\nLOOP UNTIL i = 9', 'The loop would go'],
    ['FOR i = 1 TO 1e12\nLET x = i;\nNEXT', 'The loop would go'],
    ['FOR i = 1 TO 2 STEP 0\nNEXT', 'The loop would go'],
    [
      "LOAD SubField(Repeat('a,', 999), ','), SubField(Repeat('b,', 999), ',') AUTOGENERATE 1",
      '.rows',
    ],
    ['SLEEP 3600000', 'limits.reload.milliseconds'],
  ])('fails early: %j', async (script, message) => {
    expect(await failureOf(script, { limits: { rows: 100_000 } })).toContain(message);
  });

  it('makes no row of a table that would have too many cells', async () => {
    const script = 'LOAD RecNo(), 1, 2 AUTOGENERATE 900';
    expect(await failureOf(script, { limits: { values: 1, cells: 2000 } })).toContain('.cells');
  });

  it.each([
    'DO WHILE 1\nLET n = n + 1;\nIF n = 9 THEN\nEXIT DO\nEND IF\nLOOP',
    'DO WHILE n < 9\nLET [n] = n + 1;\nLOOP',
    'DO\nLET n = n + 1;\nLOOP WHILE $(n) < 9',
    'SET v = n; DO WHILE n < 9\nLET $(v) = n + 1;\nLOOP',
    'SUB up\nLET n = n + 1;\nEND SUB\nDO WHILE n < 9\nCALL up\nLOOP',
    "DO\nLET n = n + 1; LET s = If(n = 9, 'EX' & 'IT DO');\n$(s);\nLOOP",
    "DO UNTIL NoOfRows('T') = 9\nT: LOAD 1 AS A AUTOGENERATE 1; LET n = n + 1;\nLOOP",
    'FOR i = 1 TO 1e12\nLET n = i;\nWHEN i = 9 LET i = 1e12;\nNEXT',
  ])('is not a loop that ends: %j', async (script) => {
    expect((await load(`LET n = 0; ${script}`)).variables.n).toBe('9');
  });

  it.each([
    'IterNo() <> 12001',
    'AutoNumber(IterNo()) <= 12000',
    "Len(Repeat('ab', IterNo())) <= 24000",
  ])('is not WHILE %s', (condition) =>
    expectTables(`T: LOAD Count(A) AS N; LOAD 1 AS A AUTOGENERATE 1 WHILE ${condition}`, {
      T: 'N|12000',
    }),
  );
});

describe('time', () => {
  const endless = 'DO\nEXIT DO WHEN 0\nLOOP';

  it("counts by the engine's clock", async () => {
    let time = 0;
    const { error } = await load(endless, { clock: { now: () => (time += 1000) } });
    expect(error.code).toBe('LOCERR_CALC_TIMEOUT');
  });

  it.each([endless, 'DO\nSLEEP 1;\nLOOP'])('runs out with a stopped clock: %j', async (script) => {
    const limits = { milliseconds: 20, iterations: Infinity };
    expect(await failureOf(script, { limits })).toContain('limits.reload.milliseconds (20)');
  });

  it.each(['SLEEP 1', 'LIB CONNECT TO mute; SELECT 1'])(
    'runs out while %j waits',
    async (script) => {
      const options = {
        limits: { milliseconds: 50 },
        clock: { setTimer: () => () => {} },
        dataSources: { mute: () => new Promise(() => {}) },
      };
      expect(await failureOf(script, options)).toContain('limits.reload.milliseconds (50)');
    },
  );

  it('does not count while a debugger waits', async () => {
    let time = NOW;
    const { app } = await load('', { clock: { now: () => time } });
    await app.client.call(-1, 'ConfigureReload', [true, true, true]);
    await app.call('SetScript', 'DROP TABLE No;');
    const reloading = app.call('DoReload', 0, false, true);
    while (!(await app.client.call(-1, 'GetInteract', [0])).qReturn);
    time += 3_600_000;
    await app.client.call(-1, 'InteractDone', [0, { qResult: 1 }]);
    expect(await reloading).toMatchObject({ qReturn: true });
  });

  it.each([endless, 'LOAD 1 AUTOGENERATE 1e7 WHERE 0', 'LIB CONNECT TO slow; SELECT 1'])(
    'can be cut short during %j',
    async (script) => {
      const slow = () => new Promise(() => {});
      async function during(client) {
        const progress = () => client.call(-1, 'GetProgress', [0]);
        while (!(await progress()).qProgressData.qPersistentProgress);
        await client.call(-1, 'CancelReload');
      }
      const { error } = await load(`TRACE begun; ${script}`, { during, dataSources: { slow } });
      expect(error.code).toBe('LOCERR_GENERIC_ABORTED');
    },
  );
});

describe('work that is done in steps', () => {
  it('sorts, groups and removes duplicates across them', () =>
    expectTables(
      `A: LOAD DISTINCT Mod(RecNo() * 7919, 100003) AS N AUTOGENERATE 200006;
      T: LOAD Count(N) AS Rows, Sum(Fabs(N - R)) AS Misplaced, Concat(DISTINCT Mod(N, 3)) AS Kinds;
      LOAD N, RecNo() - 1 AS R RESIDENT A ORDER BY N; DROP TABLE A;`,
      { T: 'Rows,Misplaced,Kinds|100003,0,012' },
    ));
});

describe('a small file that stands for a huge table', () => {
  const sheet = 'xl/worksheets/sheet1.xml';
  const withRow = (row) =>
    zipSync({
      ...unzipSync(workbook({ S: [] })),
      [sheet]: strToU8(`<worksheet><sheetData>${row}</sheetData></worksheet>`),
    });

  it.each([
    ['a.xlsx', withRow('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'), 'cells allowed'],
    ['a.xlsx', withRow('<row r="999999999"/>'), '999999999 is out of place'],
    ['a.csv', `A\n${'1\n'.repeat(9000)}${','.repeat(9000)}`, 'cells allowed'],
    ['a.csv', ','.repeat(200_000), 'more than 100000 values'],
    ['a.qvd', `<QvdTableHeader>${'<a/>'.repeat(3e6)}\0`, 'its header has more than'],
  ])('is refused: %s (%#)', async (name, content, message) => {
    const { error } = await load(`LOAD * FROM [lib://data/${name}] (no labels)`, {
      files: { [name]: content },
    });
    expect(error.message).toContain(message);
  });

  it('is read in pieces if it is a real workbook, with its shared texts and empty rows', async () => {
    const numbers = Array.from({ length: 12_000 }, (_, at) => 2 * at + 1);
    const row = (r) =>
      `<row r="${r}"><c r="A${r}" t="s"><v>${r % 3}</v></c><c r="B${r}"><v>${r}</v></c></row>`;
    const texts = ['é', 'b', 'c'].map((text) => `<si><t>${text}</t></si>`).join('');
    const book = zipSync({
      ...unzipSync(withRow(numbers.map(row).join(''))),
      'xl/sharedStrings.xml': strToU8(`<sst>${texts}</sst>`),
    });
    await expectTables(
      `T: LOAD Count(B) AS Filled, Sum(B <> R) AS Moved, Sum(A <> Pick(Mod(B, 3) + 1, 'é', 'b', 'c') AND B) AS Wrong;
      LOAD * WHERE B; LOAD A, B, RecNo() AS R FROM [lib://data/a.xlsx] (ooxml, no labels);`,
      { T: 'Filled,Moved,Wrong|12000,0,0' },
      { files: { 'a.xlsx': book } },
    );
  });

  it('is a fault of the file, whatever its name says', async () => {
    const files = { 'this is not supported.qvd': 'x' };
    const { error } = await load('LOAD * FROM [lib://data/*.qvd]', { files });
    expect(error.code).toBe('LOCERR_FILE_CORRUPT');
  });
});

describe.each(['__proto__', 'constructor', 'toString'])('%s stays data', (name) => {
  it('as a table, field, mapping, variable, parameter, subroutine and column', async () => {
    const { tables, variables } = await load(
      `SUB ${name}(${name})\nLET got = ${name};\nEND SUB\nCALL ${name}(5)
      SET ${name} = 2;
      ${name}: MAPPING LOAD '${name}', 3 AUTOGENERATE 1;
      ${name}: LOAD ApplyMap('${name}', ${name}) * $(${name}) AS ${name} FROM [lib://data/${name}];
      STORE ${name} INTO [lib://data/${name}.qvd]; TAG FIELD ${name} WITH ${name};
      CONCATENATE LOAD * FROM [lib://data/${name}.qvd];
      LIB CONNECT TO ${name}; CONCATENATE SELECT 1;`,
      {
        files: { [name]: `${name}\n${name}` },
        dataSources: { [name]: () => [{ [name]: 7 }] },
      },
    );
    expect(Object.entries(tables)).toEqual([[name, [[name], ['6'], ['6'], ['7']]]]);
    expect([variables[name], variables.got]).toEqual(['2', '5']);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  it.each([`${name} 1`, `CALL ${name}`, `LET x = ${name}(1)`, `DROP TABLE ${name}`])(
    'and is unknown in %s',
    async (script) => expect((await load(script)).error.message).toContain(name),
  );
});

it('ends one expression that would outlast the reload', async () => {
  const distance = "LevenshteinDist(Repeat('a', 30000), Repeat('b', 30000))";
  const script = `LET v = RangeSum(${Array(1000).fill(distance)});`;
  expect(await failureOf(script, { limits: { milliseconds: 300 } })).toContain(
    'limits.reload.milliseconds',
  );
});
