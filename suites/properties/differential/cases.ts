import type { JsonRecord } from '../../../spec/json.ts';
import { type Case, defineCase, recorded } from '../../case/define-case.ts';
import { cubeDef, listDef, measure, SUM } from '../../cases/data/definitions.ts';
import { sessionObject } from '../../cases/fixtures.ts';
import { PER_SAMPLE, samples, scriptOf, select } from '../sample.ts';
import { PER_SEQUENCE, play, SEQUENCES, type Topic } from '../sequences/sequences.ts';
import { compare } from './compare.ts';

const evidence = recorded("the other engine's replies, in this run");

const qMeasures = [SUM, ...['Count', 'Avg', 'Max'].map((name) => measure(`${name}(Amount)`))];

const CHARTS: Readonly<Record<string, JsonRecord>> = {
  lists: { qListObjectDef: listDef('Place', { qFrequencyMode: 'V' }) },
  cubes: { qHyperCubeDef: cubeDef(['Place', 'Size'], { qMeasures }) },
  pivots: { qHyperCubeDef: cubeDef(['Place', 'Size'], { qMode: 'P', qNoOfLeftDims: 1 }) },
};

const sequenceCase = (topic: Topic): Case =>
  defineCase({
    id: `differential/${topic}`,
    rule: `Both engines answer generated command sequences about ${topic} alike.`,
    evidence,
    run: (context) =>
      context.forAll(
        SEQUENCES[topic](),
        (sequence) =>
          compare(context, (doc, other, catchUp) => play(sequence, doc, other, catchUp)),
        PER_SEQUENCE,
      ),
  });

const chartCase = ([topic, properties]: [string, JsonRecord]): Case =>
  defineCase({
    id: `differential/${topic}`,
    rule: `Both engines give the same ${topic} for generated data and selections.`,
    evidence,
    run: (context) =>
      context.forAll(
        samples(),
        (sample) =>
          compare(context, async (doc) => {
            await doc.call('SetScript', { qScript: scriptOf(sample) });
            await doc.call('DoReload');
            const chart = await sessionObject(doc, properties);
            await chart.call('GetLayout');
            for (const pick of sample.picks) {
              await select(doc, pick);
              await chart.call('GetLayout');
            }
          }),
        PER_SAMPLE,
      ),
  });

export const differentialCases = [
  ...(['objects', 'selections', 'sockets'] as const).map(sequenceCase),
  ...Object.entries(CHARTS).map(chartCase),
];
