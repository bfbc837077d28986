import { afterEach, describe, expect, it } from 'vitest';
import { openRawApp } from '../support/open-raw-app.ts';

const BUILT_IN = [Object, Object.prototype, Array.prototype, Function.prototype];
const before = BUILT_IN.map((each) => Reflect.ownKeys(each));
afterEach(() => expect(BUILT_IN.map((each) => Reflect.ownKeys(each))).toEqual(before));

const own = (object, key) => Object.getOwnPropertyDescriptor(object, key)?.value;

describe.each(['__proto__', 'constructor', 'prototype'])('%s stays data', (name) => {
  const script = `[${name}]: LOAD * INLINE [${name}, N\n${name}, 1\nother, 2];`;
  const open = () => openRawApp({ script });
  const qInfo = { qId: name, qType: name };
  const add = (qPath, qValue) => ({ qOp: 'add', qPath, qValue });

  describe.each([
    ['CreateObject', 'GetObject', {}],
    ['CreateSessionObject', 'GetObject', {}],
    ['CreateDimension', 'GetDimension', { qDim: { qFieldDefs: [name] } }],
    ['CreateMeasure', 'GetMeasure', { qMeasure: { qDef: '1' } }],
    ['CreateBookmark', 'GetBookmark', {}],
    ['CreateVariableEx', 'GetVariableById', { qName: name }],
  ])('in %s', (create, get, more) => {
    it('as an id, a type and a key', async () => {
      const { client, doc, layout } = await open();
      const keyed = { [name]: { [name]: 1 } };
      await client.open(doc, create, [{ qInfo, qMetaDef: keyed, ...more, ...keyed }]);
      const handle = await client.open(doc, get, [name]);
      const { qProp } = await client.call(handle, 'GetProperties');
      await client.call(handle, 'SetProperties', [qProp]);
      for (const shown of [qProp, await layout(handle)])
        expect([shown.qInfo, own(own(shown, name), name)]).toEqual([qInfo, 1]);
    });

    it('in a patch path', async () => {
      const { client, doc } = await open();
      const handle = await client.open(doc, create, [{ qInfo, ...more }]);
      const stored = async () => own((await client.call(handle, 'GetProperties')).qProp, name);
      await client.send(handle, 'ApplyPatches', [[add(`/${name}/prototype/polluted`, '1')]]);
      await client.call(handle, 'ApplyPatches', [[add(`/${name}`, '{}'), add(`/${name}/a`, '1')]]);
      expect(await stored()).toEqual({ a: 1 });
      await client.call(handle, 'ApplyPatches', [[{ qOp: 'remove', qPath: `/${name}` }]]);
      expect(await stored()).toBeUndefined();
    });
  });

  it('in soft patches, copies, drafts and lists of objects', async () => {
    const { client, doc, call, layout } = await open();
    const handle = await client.open(doc, 'CreateObject', [{ qInfo, [name]: { a: 1 } }]);
    const copies = [
      (await call('CloneObject', name)).qCloneId,
      (await call('CreateDraft', name)).qDraftId,
    ];
    for (const id of copies)
      expect(own(await layout(await client.open(doc, 'GetObject', [id])), name)).toEqual({ a: 1 });
    const { qList } = await call('GetObjects', { qTypes: [name], qData: { [name]: `/${name}` } });
    expect(own(qList[0].qData, name)).toEqual({ a: 1 });
    await client.call(handle, 'ApplyPatches', [[add(`/${name}/b`, '2')], true]);
    expect(own(await layout(handle), name)).toEqual({ a: 1, b: 2 });
  });

  it('as a field, value, state, bookmark, variable and function', async () => {
    const { client, doc, call } = await open();
    await call('AddAlternateState', name);
    for (const state of [name, '$'])
      await client.call(await client.open(doc, 'GetField', [name, state]), 'Select', [name]);
    await call('CreateBookmark', { qInfo: { qType: 'bookmark' }, qMetaDef: { title: name } });
    await call('ClearAll');
    const evaluate = async (text) => (await call('Evaluate', text)).qReturn;
    expect(await evaluate(`Only({[${name}]} [${name}]) & Sum({[${name}]::[${name}]} N)`)).toBe(
      `${name}1`,
    );
    expect(await evaluate(`'$(${name})'`)).toBe('');
    await call('CreateSessionVariable', { qInfo, qName: name, qDefinition: '7' });
    expect(await evaluate(`$(${name})`)).toBe('7');
    expect(await evaluate(`${name}(1)`)).toMatch(/^Error: .* is not a function/);
  });

  it('in searches and descriptions of the data', async () => {
    const { call } = await open();
    const options = { qSearchFields: [name] };
    expect((await call('SearchSuggest', options, [name])).qResult).toEqual({
      qSuggestions: [{ qValue: name, qTerm: 0 }],
      qFieldNames: [name],
    });
    const { qResult } = await call('SearchResults', options, [name], { qCount: -1 });
    expect(qResult.qSearchGroupArray[0].qItems[0].qIdentifier).toBe(name);
    expect((await call('GetFieldDescription', name)).qReturn.qSrcTables).toEqual([name]);
    expect((await call('GetTableData', 0, 1, false, name)).qData[0].qValue[0].qText).toBe(name);
  });

  it('in the JSON functions', async () => {
    const { call } = await open();
    const evaluate = async (text) => (await call('Evaluate', text)).qReturn;
    expect(await evaluate(`JsonSet('{}', '/${name}/a', '1')`)).toBe(`{"${name}":{"a":1}}`);
    expect(await evaluate(`JsonObject('${name}', 1)`)).toBe(`{"${name}":1}`);
    expect(await evaluate(`JsonGet('{}', '/${name}')`)).toBe('-');
  });
});
