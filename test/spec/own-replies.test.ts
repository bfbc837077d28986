import { defaultSpec } from 'qixkit/spec';
import { expect, it } from 'vitest';
import { openApp } from '../support/engine.ts';

const dimension = { qDef: { qFieldDefs: ['Region'] } };
const attributes = { qAttributeExpressions: [{ qExpression: '1' }] };
const measure = { qDef: { qDef: 'Sum(Amount)' }, ...attributes };

/** A definition with every switch on, since some members of a layout come only on request. */
const switchedOn = (type) =>
  Object.fromEntries(
    Object.entries(defaultSpec.types.resolve(type).properties ?? {})
      .filter(([, schema]) => schema.type === 'boolean')
      .map(([name]) => [name, true]),
  );

const CONTENT = {
  qHyperCubeDef: {
    qDimensions: [{ ...dimension, ...attributes, qAttributeDimensions: [{ qDef: 'Region' }] }],
    qMeasures: [{ ...measure, qMiniChartDef: { qDef: 'Amount', ...attributes } }],
    qInitialDataFetch: [{ qWidth: 2, qHeight: 2 }],
  },
  qListObjectDef: { ...dimension, qInitialDataFetch: [{ qWidth: 1, qHeight: 2 }] },
  qTreeDataDef: { qDimensions: [{ ...dimension, qValueExprs: [measure] }] },
};

it("finds nothing unusual in the mock's layout of every kind of definition", async () => {
  const { engine, doc } = await openApp({ tables: { Orders: [{ Region: 'North', Amount: 1 }] } });
  const definitions = Object.entries(defaultSpec.types.anywhere)
    .filter(([name]) => name.endsWith('Def'))
    .map(([name, type]) => [name, { ...switchedOn(type), ...CONTENT[name] }]);
  const object = await doc.createSessionObject({
    qInfo: { qType: 'all' },
    qUndoExclude: { hashCode: 1 },
    qNxGroupDef: { qMemberIds: [] },
    ...Object.fromEntries(definitions),
  });
  await object.getProperties();
  const { qFieldList } = await object.getLayout();
  expect(qFieldList.qItems.at(-1).qSrcTables).toEqual(['Orders']);
  const findings = engine
    .calls()
    .flatMap((call) => defaultSpec.validateResult(call.method, call.result));
  expect(findings).toEqual([]);
});
