import { expect } from 'qixkit/vitest';
import { describe, it } from 'vitest';
import { enigmaSession, openApp, testEngine } from '../support/engine.ts';

const tables = { Orders: [{ Region: 'North', Year: 2024 }] };

async function afterSelections(options) {
  const { engine, doc } = await openApp({ tables }, options);
  await (await doc.getField('Region')).selectValues([{ qText: 'North' }]);
  await (await doc.getField('Year')).selectValues([{ qText: 'x' }], true);
  return engine;
}

function messageOf(assertion) {
  try {
    assertion();
  } catch ({ message }) {
    return message;
  }
  return expect.unreachable('the assertion held');
}

describe('calls', () => {
  it('are found and counted', async () => {
    const engine = await afterSelections();
    expect(engine).toHaveReceived('Field.SelectValues', { id: 'Year', app: 'app' });
    expect(engine).toHaveReceived('Doc.GetField', {
      params: expect.objectContaining({ qFieldName: 'Year' }),
    });
    expect(engine).not.toHaveReceived('Field.SelectValues', { app: 'other' });
    expect(engine).toHaveReceivedTimes('Field.SelectValues', 2);
    expect(engine).toHaveReceivedTimes('Doc.DoSave', 0);
    expect(engine).not.toHaveReceivedTimes('Field.SelectValues', 1);
    expect(engine.assertCalled('Doc.GetField')).toEqual(engine.calls('Doc.GetField'));
  });

  it('that come nearest are shown first, with where they differ', async () => {
    const engine = await afterSelections();
    const matcher = { id: 'Region', params: { qFieldValues: [{ qText: /^S/ }] } };
    const message = messageOf(() => expect(engine).toHaveReceived('Field.SelectValues', matcher));
    expect(message.split('\n')).toEqual([
      'Expected a call of Field.SelectValues matching { id: "Region", params: { qFieldValues: [{ qText: /^S/ }] } }, but got none.',
      '',
      'Nearest calls:',
      '  Field.SelectValues on "Region" {"qFieldValues":[{"qText":"North"}]}',
      '    params.qFieldValues[0].qText: expected /^S/, got "North"',
      '  Field.SelectValues on "Year" {"qFieldValues":[{"qText":"x"}],"qToggleMode":true}',
      '    id: expected "Region", got "Year"',
      '    params.qFieldValues[0].qText: expected /^S/, got "x"',
    ]);
    expect(messageOf(() => engine.assertCalled('Field.SelectValues', matcher))).toBe(message);
  });

  it.each([
    [
      (that) => that.toHaveReceived('Doc.DoSave'),
      /newest first:\n {2}Field.SelectValues on "Year"/,
    ],
    [(that) => that.toHaveReceived('Global.OpenDoc', () => false), /predicate does not hold/],
    [(that) => that.toHaveReceived('Global.OpenDoc', { session: { id: 7 } }), /expected 7, got 1/],
    [
      (that) => that.toHaveReceived('Global.OpenDoc', { user: expect.stringContaining('z') }),
      /user: expected StringContaining\("z"\), got "anonymous"/,
    ],
    [(that) => that.toHaveReceivedTimes('Doc.GetField', 1), /1 call of .* got 2.\n\nMatching/],
    [(that) => that.not.toHaveReceived('Doc.GetField'), /no call of Doc.GetField, but got 2/],
    [(that) => that.not.toHaveReceivedTimes('Doc.GetField', 2), /any number .* but 2/],
    [(that) => that.not.toHaveReceived('Doc.GetFeild'), /did you mean Doc.GetField/],
    [(that) => that.not.toHaveReceived('Doc.GetField', { qFieldName: '' }), /write \{ params/],
    [(that) => that.not.toHaveReceivedTimes('Doc.GetField', -1), /a whole number from 0/],
    [(that) => that.toHaveReceivedTimes('Doc.GetField'), /a method and a count/],
    [() => expect([]).not.toHaveReceived('Doc.GetField'), /expect\(engine\)/],
  ])('fail with a message (%#)', async (assertion, message) => {
    const engine = await afterSelections();
    expect(messageOf(() => assertion(expect(engine)))).toMatch(message);
  });

  it('of the same method on another class are shown', async () => {
    const { engine, doc } = await openApp({ variables: [{ qName: 'v' }] });
    await (await doc.getVariableByName('v')).getLayout();
    expect(() => engine.assertCalled('GenericObject.GetLayout')).toThrow(
      'method: expected "GenericObject.GetLayout", got "GenericVariable.GetLayout"',
    );
  });

  it('that were dropped are owned up to, and cannot be counted', async () => {
    const engine = await afterSelections({ limits: { journalCalls: 2 } });
    expect(() => expect(engine).toHaveReceived('Global.OpenDoc')).toThrow('oldest 3 calls');
    expect(() => expect(engine).not.toHaveReceived('Global.OpenDoc')).toThrow('be counted');
    expect(() => expect(engine).toHaveReceivedTimes('Doc.GetField', 1)).toThrow('be counted');
    expect(() => expect(engine).not.toHaveReceivedTimes('Doc.GetField', 2)).toThrow('be counted');
    expect(engine).not.toHaveReceivedTimes('Doc.GetField', 0);
    expect(engine).toHaveReceived('Doc.GetField');
    expect(engine).not.toHaveReceived('Doc.DoSave');
    engine.reset();
    expect(engine).not.toHaveReceived('Global.OpenDoc');
  });
});

describe('validity', () => {
  const request = { jsonrpc: '2.0', id: 1, handle: -1, method: 'IsDesktopMode', params: [] };
  const reply = (qReturn) => ({ jsonrpc: '2.0', id: 1, result: { qReturn } });

  it.each([
    ['toBeValidType', ['NxCell'], { qNum: 'NaN' }, { qNum: 'one' }, '/qNum'],
    ['toBeValidType', ['NxCell', { strict: true }], { qText: '' }, { qTxet: '' }, 'mean qText'],
    ['toBeValidParams', ['Doc.Evaluate'], ['1'], { qExpression: 1 }, '/params/qExpression'],
    ['toBeValidResult', ['Doc.Evaluate'], { qReturn: '1' }, { qReturn: 1 }, '/result/qReturn'],
    ['toBeValidResult', ['GenericObject.GetLayout'], { qLayout: {} }, { qInfo: {} }, '{ qLayout }'],
    ['toBeValidFrames', [], [request, reply(true)], [request, reply('no')], '[1] Global.IsDesk'],
    ['toBeValidFrames', [], reply(true), [reply(true), reply(true)], 'an open request'],
    ['toBeValidFrames', [], JSON.stringify(request), '{"id', '[0]'],
    [
      'toBeValidFrames',
      [],
      [{ dir: 'open' }, { dir: 'send', frame: request }, { dir: 'recv', frame: reply(true) }],
      [
        { dir: 'send', frame: request, socket: 1 },
        { dir: 'recv', frame: reply(true), socket: 2 },
      ],
      'an open request',
    ],
  ])('%s %j', (matcher, args, valid, invalid, message) => {
    expect(valid)[matcher](...args);
    expect(invalid).not[matcher](...args);
    expect(() => expect(invalid)[matcher](...args)).toThrow(message);
    expect(() => expect(valid).not[matcher](...args)).toThrow('Expected a fault');
  });

  it('takes the traffic of enigma.js, deltas included', async () => {
    const session = enigmaSession(testEngine({ apps: { app: {} } }));
    const frames = [];
    session.on('traffic:*', (_direction, frame) => frames.push(structuredClone(frame)));
    const doc = await (await session.open()).openDoc('app');
    await doc.getAppLayout();
    await doc.getAppLayout();
    expect(frames).toHaveLength(7);
    expect(frames).toBeValidFrames({ strict: true });
  });

  it('refuses what could not fail', () => {
    expect(() => expect([]).toBeValidFrames()).toThrow('no frames');
    expect(() => expect({}).not.toBeValidType('NxCel')).toThrow('NxCel');
  });
});
