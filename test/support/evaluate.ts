import { testEngine } from './engine.ts';
import { rawClient } from './raw-client.ts';

/** A fresh app with these variables, and a way to call its Doc. */
export async function appWith({ vars = {}, ...definition } = {}) {
  const variables = Object.entries(vars).map(([qName, value]) => ({
    qName,
    qDefinition: String(value),
  }));
  const client = await rawClient(testEngine({ apps: { app: { ...definition, variables } } }));
  return { client, doc: await client.open(-1, 'OpenDoc', ['app']) };
}

/**
 * An expression's value as `{ text, num }`; null has neither, and plain text has no `num`.
 * A faulty expression rejects.
 */
export async function evaluate(expression, { select = {}, ...app } = {}) {
  const { client, doc } = await appWith(app);
  for (const [name, values] of Object.entries(select)) {
    const qFieldValues = values.map((value) =>
      typeof value === 'number' ? { qIsNumeric: true, qNumber: value } : { qText: value },
    );
    await client.call(await client.open(doc, 'GetField', [name]), 'SelectValues', [qFieldValues]);
  }
  const valueOf = async (text) => (await client.call(doc, 'EvaluateEx', [text])).qValue;
  const { qText = '', qIsNumeric, qNumber } = await valueOf(expression);
  if (qText.startsWith('Error: ')) throw new Error(qText);
  if (qIsNumeric) return { text: qText, num: qNumber };
  const isNull =
    qText === '-' && (await valueOf(`IsNull(${expression.replace(/^\s*=/, '')}\n)`)).qNumber !== 0;
  return isNull ? {} : { text: qText };
}
