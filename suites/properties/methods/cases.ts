import { createGenerators } from '../../../generators/index.ts';
import { errorsIn } from '../../../spec/validate/finding.ts';
import type { CaseContext } from '../../case/case-context.ts';
import { defineCase, inferred } from '../../case/define-case.ts';
import { SHOP_SCRIPT } from '../../cases/data/shop-data.ts';
import { jsonRpc, reference } from '../../cases/sources.ts';
import { describeError, type Reply } from '../../client/reply.ts';
import { Disagreement, UnsafeCall } from '../../errors.ts';
import { classOf, invalidParams, methodOf, safeCalls, validParams } from './safe-calls.ts';
import { TARGETS } from './targets.ts';

const INTERNAL_ERROR = -32603;
/** One input calls every method. */
const PER_INPUT = { weight: 20 };
const CLASSES = [...TARGETS.keys()];

interface Fuzzing {
  readonly params: typeof validParams;
  readonly faultIn: (reply: Reply) => string | undefined;
}

const outOfSchema = ({ findings }: Reply): string | undefined => errorsIn(findings)[0]?.message;
const internalError = ({ error }: Reply): string | undefined =>
  error?.code === INTERNAL_ERROR ? describeError(error) : undefined;

const fuzz =
  (classes: readonly string[], { params, faultIn }: Fuzzing) =>
  ({ spec, sessionApp, forAll }: CaseContext): Promise<void> => {
    const generators = createGenerators(spec);
    const inputs = safeCalls(spec, classes, (name) => params(generators, name));
    return forAll(
      inputs,
      async (calls) => {
        const doc = await sessionApp({ script: SHOP_SCRIPT });
        const handles = new Map<string, number>();
        for (const name of classes.filter((kind) =>
          calls.some((call) => classOf(call.name) === kind),
        )) {
          handles.set(name, (await TARGETS.get(name)!(doc)).handle);
        }
        for (const { name, params } of calls) {
          const request = { handle: handles.get(classOf(name)), method: methodOf(name), params };
          try {
            const fault = faultIn(await doc.client.request(request));
            if (fault) throw new Disagreement(`${name}: ${fault}`);
          } catch (error) {
            // Whether a reload is safe depends on the script that an earlier call set.
            if (!(error instanceof UnsafeCall)) throw error;
          }
        }
        await doc.client.global.call('EngineVersion');
      },
      PER_INPUT,
    );
  };

export const methodCases = [
  ...CLASSES.map((name) =>
    defineCase({
      id: `properties/methods/valid/${name}`,
      rule: `Each safe method of ${name} answers valid parameters in schema, or with a well-formed error.`,
      evidence: reference('the schema of each result'),
      run: fuzz([name], { params: validParams, faultIn: outOfSchema }),
    }),
  ),
  ...CLASSES.map((name) =>
    defineCase({
      id: `properties/methods/invalid/${name}`,
      rule: `Each safe method of ${name} answers invalid parameters without an internal error, and the socket lives on.`,
      evidence: jsonRpc('section 5'),
      run: fuzz([name], { params: invalidParams, faultIn: internalError }),
    }),
  ),
  defineCase({
    id: 'properties/methods/no-internal-error',
    rule: 'No run of safe calls with valid parameters, across classes, ends in an internal error.',
    evidence: inferred('JSON-RPC 2.0 keeps -32603 for faults of the server'),
    run: fuzz(
      // Without the deprecated class, whose absence would skip the case.
      CLASSES.filter((name) => name !== 'Variable'),
      { params: validParams, faultIn: internalError },
    ),
  }),
];
