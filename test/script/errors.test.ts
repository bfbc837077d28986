import { describe, expect, it } from 'vitest';
import { check, load } from '../support/load.ts';
import { inline } from './expect-tables.ts';

const T = `T: ${inline('A,B|1,2')}`;
const dataSources = { down: () => Promise.reject(new Error('no route')) };

describe('a failed reload', () => {
  it.each([
    ['LOAD C INLINE [A\n1]', 'FIELD_X_NOT_FOUND', "'C' not found; the source has A"],
    ['LOAD * RESIDENT No', 'TABLE_X_NOT_FOUND', "'No'"],
    ['DROP TABLE No', 'TABLE_X_NOT_FOUND', "'No'"],
    ['DROP FIELD No', 'FIELD_X_NOT_FOUND', "'No'"],
    ["LOAD ApplyMap('No', 1) AUTOGENERATE 0", 'MAPPING_TABLE_X_NOT_FOUND', "'No'"],
    ['M: MAPPING LOAD 1 AUTOGENERATE 1', 'GENERIC_UNKNOWN', 'two fields'],
    [`CONCATENATE ${inline('A')}`, 'NO_PREVIOUS_TABLE', 'earlier table'],
    [`${T} JOIN CONCATENATE ${inline('A')}`, 'ILLEGAL_PREFIX_COMB', 'JOIN and CONCATENATE'],
    [`${T} LOAD A, Sum(B) RESIDENT T`, 'REQUIRED_BY_GROUP_BY', "'A'"],
    [`${T} LOAD A, B AS A RESIDENT T`, 'GENERIC_UNKNOWN', 'unique'],
    [`${T} RENAME FIELD A TO B`, 'NAME_ALREADY_TAKEN', "'B'"],
    ['LOAD * INLINE [A] ORDER BY A', 'EXPECTED', 'RESIDENT'],
    ['LOAD 1 AUTOGENERATE -1', 'AUTO_GENERATE_COUNT', 'count'],
    ['LOAD 1;', 'EXPECTED', 'no source'],
    ['LAOD 1', 'UNKNOWN_STATEMENT', 'Unknown statement: LAOD'],
    ['IF 1 THEN\nTRACE a;', 'MATCHING_CONTROL', 'IF has no END IF'],
    ['NEXT', 'MATCHING_CONTROL', 'NEXT has no FOR'],
    ['CALL No', 'MATCHING_CONTROL', "'No'"],
    ['LET x = NoSuchFunction(1)', 'GENERIC_UNKNOWN', 'NoSuchFunction'],
    ['LOAD * FROM [lib://data/no.csv]', 'FILE_NOT_FOUND', 'lib://data/no.csv'],
    ['LOAD * FROM [lib://data/*.no]', 'FILE_NOT_FOUND', '*.no'],
    ['$(Must_Include=lib://data/no.qvs)', 'FILE_NOT_FOUND', 'no.qvs'],
    ['LOAD * FROM [lib://other/a.csv]', 'CONNECTION_X_NOT_FOUND', "'other'"],
    ['LOAD * FROM [lib://data/../a.csv]', 'LIBPATH_X_OUTSIDE', 'outside'],
    ['LOAD * FROM a.csv', 'ONLY_FOR_LIB_PATHS', 'lib://'],
    ['SELECT 1', 'NO_OPEN_DATABASE', 'LIB CONNECT'],
    ['LIB CONNECT TO up', 'CONNECTION_X_NOT_FOUND', "are 'down'"],
    ['LIB CONNECT TO down; SELECT 1', 'CONNECTOR_REPLY_ERROR', 'no route'],
  ])('%j', async (script, code, cause) => {
    const { error } = await load(script, { dataSources });
    expect(error).toMatchObject({
      code: expect.stringContaining(code),
      message: expect.stringContaining(cause),
    });
  });

  it.each([
    ['SECTION ACCESS;', 'Section Access'],
    ['BINARY [lib://data/a.qvf];', 'BINARY'],
    ['SEMANTIC LOAD 1 AUTOGENERATE 1;', 'SEMANTIC'],
    ['MERGE (At) ON K CONCATENATE (T) LOAD 1 AUTOGENERATE 1;', 'MERGE'],
    ["LOAD * EXTENSION Py.Run('x', T{A});", 'EXTENSION'],
    ['LOAD * FROM [lib://data/a.xlsx] (ooxml, filters(Remove(Row, Pos(Top, 1))));', 'FILTERS'],
    ['LET x = GeoProject(1, 2);', 'GeoProject'],
  ])('names what it lacks in %s, whatever the error mode', async (script, name) => {
    expect(await check(script)).toEqual([]);
    const { error } = await load(`SET ErrorMode = 0; ${script}`);
    expect(error).toMatchObject({
      code: 'LOCERR_GENERIC_NOT_IMPLEMENTED',
      message: expect.stringContaining(name),
    });
  });

  it('gives tab, line and the expanded statement', async () => {
    const { error } = await load(
      '///$tab Main\r\nSET t = No;\r\n///$tab Tidy up\r\n\r\n  DROP TABLE $(t);',
    );
    expect(error).toMatchObject({ line: 5, statement: 'DROP TABLE No' });
    expect(error.message).toBe("Table 'No' not found (tab 'Tidy up', line 2)");
  });

  it('gives the line in an included file', async () => {
    const { error } = await load('\n$(Include=lib://data/a.qvs)', {
      files: { 'a.qvs': '\n\nCALL x' },
    });
    expect(error.message).toContain('(line 2, in lib://data/a.qvs, line 3)');
  });
});

describe('ErrorMode 0', () => {
  it('goes on, reports in variables, and keeps nothing of the failed statement', async () => {
    const { variables, fields, errorData } = await load(`SET ErrorMode = 0; ${T}
      LOAD 5 AS A, 6 AS New, If(RecNo() = 2, ApplyMap('No' & '', 1)) AS M AUTOGENERATE 2;
      LOAD * FROM [lib://data/no.csv];
      IF ScriptError = 8 THEN
        LET seen = '$(ScriptError) $(#ScriptError) ' & ScriptErrorCount;
      END IF
      LET after = ScriptError;`);
    expect(variables).toMatchObject({ seen: 'File Not Found 8 2', after: '0' });
    expect(Object.values(fields).map(({ values }) => values)).toEqual([['1'], ['2']]);
    expect(errorData).toHaveLength(2);
  });

  it('can be asked for from outside', async () => {
    expect((await load(`DROP TABLE No; ${T}`, { params: { qMode: 2 } })).tables).toHaveProperty(
      'T',
    );
  });
});

describe('the syntax check', () => {
  it('locates one error in each faulty statement', async () => {
    const script = '///$tab A\nLAOD 1;\n///$tab B\nLOAD a /* c */,\n  FROM x;\nLET y = (1;\nLOOP';
    expect(await check(script)).toMatchObject([
      { qTabIx: 0, qLineInTab: 0, qColInLine: 0, qTextPos: 10, qErrLen: 4 },
      { qTabIx: 1, qLineInTab: 1, qColInLine: 2, qErrLen: 4 },
      { qTabIx: 1, qLineInTab: 2, qColInLine: 10 },
      { qTabIx: 1, qLineInTab: 3, qColInLine: 0, qErrLen: 4 },
    ]);
  });

  it.each([
    '$(prefix) LOAD $(fields) $(more) FROM $(file) $(format) $(where);',
    "LET v$(i) = $(f(1, 'a')) + '$(=Chr(39) & 'b')';",
    'FOR EACH x IN $(list)\n$(statement);\nNEXT',
    'LOAD @1:4 AS A, [@5:n] FROM [a.txt] (fix, codepage is 1252, no labels, record is 2 lines);',
    "ODBC CONNECT TO 'a;b'; SQL EXEC p; STAR IS *; EXECUTE cmd /c dir;",
  ])('accepts %j', async (script) => expect(await check(script)).toEqual([]));

  it('finds an error beside an expansion', async () => {
    expect(await check('LOAD $(x) AS a, b FORM c;')).toMatchObject([{ qColInLine: 18 }]);
  });
});
