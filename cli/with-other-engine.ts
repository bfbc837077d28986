import type { Spec } from '../spec/spec.ts';
import type { Against } from '../suites/run/other-engine.ts';
import type { AgainstFlags } from './against-options.ts';
import type { EngineFlags } from './engine-options.ts';
import { readSignIn } from './read-sign-in.ts';

/** Does the work with the engine that `--against` names, if any. */
export async function withOtherEngine<Value>(
  flags: EngineFlags & AgainstFlags,
  spec: Spec | undefined,
  work: (against?: Against) => Promise<Value>,
): Promise<Value> {
  const { against: url, againstProfile: profile } = flags;
  const signIn = {
    header: flags.againstHeader,
    apiKey: flags.againstApiKey,
    ca: flags.againstCa,
    cert: flags.againstCert,
    key: flags.againstKey,
  };
  if (url === undefined) {
    if (!profile && !Object.values(signIn).some(Boolean)) return work();
    throw new Error('An option that starts with --against- needs --against');
  }
  if (url !== 'mock') return work({ ...(await readSignIn(signIn, '--against-')), url, profile });
  const { serveMock } = await import('./embedded-mock.ts');
  const mock = await serveMock({ profile, seed: flags.seed, spec });
  return work({ url: mock.url, name: 'mock', profile }).finally(() => mock.close());
}
