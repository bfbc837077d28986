import { basename } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ConversationValidator, defaultSpec, errorsIn, loadSpec } from 'qixkit/spec';
import {
  describeEvidence,
  evidenceFiles,
  evidenceJson,
  evidenceText,
} from '../support/evidence.ts';

/** Members of snapshots, and a client's stray one. They give warnings; nothing else may. */
const UNLISTED = [
  'GenericObjectLayout.qBookmark',
  'GenericObjectLayout.qDef',
  'GenericObjectLayout.qFieldInfos',
].map((place) => `a member of ${place.replace('.', ', got unknown member ')}`);

function expectSound(findings) {
  expect(errorsIn(findings)).toEqual([]);
  const said = findings.map(({ expected, actual }) => `${expected}, got ${actual}`);
  expect(said.filter((warning) => !UNLISTED.includes(warning))).toEqual([]);
}

function classOf({ qInfo }) {
  const classes = { dimension: 'Dimension', measure: 'Measure', variable: 'Variable' };
  return `Generic${classes[qInfo?.qType] ?? 'Object'}`;
}

function checkTrace(spec, file) {
  const entries = evidenceText(file)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const partial = !entries.some(({ dir }) => dir === 'send');
  const conversation = new ConversationValidator({ spec, partial });
  return entries
    .filter(({ frame }) => frame)
    .flatMap(({ dir, frame }) => conversation[dir === 'send' ? 'send' : 'receive'](frame).findings);
}

function checkEntity(spec, file) {
  const content = evidenceJson(file);
  const name = basename(file, '.json');
  if (name.includes('-input-')) {
    return content.flatMap((sent) =>
      spec.validateType(
        sent.qProperty ? 'GenericObjectEntry' : `${classOf(sent)}Properties`,
        sent,
        'send',
      ),
    );
  }
  if (name.startsWith('delta-')) {
    const conversation = new ConversationValidator({ spec });
    conversation.send({ id: 1, handle: 2, method: 'GetLayout', delta: true });
    const { result } = conversation.receive({
      jsonrpc: '2.0',
      id: 1,
      delta: true,
      result: content,
    });
    return spec.validateResult('GenericObject.GetLayout', result);
  }
  if (content.qProperty) return spec.validateType('GenericObjectEntry', content);
  return spec.validateType(
    classOf(content) + (name.endsWith('-layout') ? 'Layout' : 'Properties'),
    content,
  );
}

function checkLayout(spec, file) {
  const { layout, properties, appLocaleInfo, ...pages } = evidenceJson(file);
  return [
    ...spec.validateType(`${classOf(layout)}Layout`, layout),
    ...(properties ? spec.validateType(`${classOf(layout)}Properties`, properties) : []),
    ...(appLocaleInfo ? spec.validateType('LocaleInfo', appLocaleInfo) : []),
    ...Object.entries(pages).flatMap(([call, qDataPages]) =>
      spec.validateResult(`GenericObject.${call.replace(/^get/, 'Get')}`, { qDataPages }),
    ),
  ];
}

describeEvidence("real engines' output", () => {
  describe.each([
    ['the built-in schema', () => defaultSpec],
    ["Qlik's download", () => loadSpec(evidenceText(evidenceFiles('openrpc', /\.json$/)[0]))],
  ])('under %s', (_name, load) => {
    let spec;
    beforeAll(() => void (spec = load()));

    it.each(evidenceFiles('traces'))('%s is valid', (file) => expectSound(checkTrace(spec, file)));
    it.each(evidenceFiles('entities'))('%s is valid', (file) =>
      expectSound(checkEntity(spec, file)),
    );
    it.each(evidenceFiles('layouts'))('%s is valid', (file) =>
      expectSound(checkLayout(spec, file)),
    );
  });
});
