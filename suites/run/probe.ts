import { valueAt } from '../../spec/json.ts';
import { preview } from '../../spec/validate/finding.ts';
import { type ConnectOptions, Sockets, uniqueName } from '../case/sockets.ts';
import type { Endpoint } from '../client/endpoint.ts';
import { ConnectionError, NoAnswer, unanswered } from '../errors.ts';
import { type Profile, PROFILES } from '../results.ts';

export interface Probe {
  readonly profile: Profile;
  readonly engineVersion?: string;
}

/** Finds out that an engine answers, and of which kind it is. */
export async function probe(
  endpoint: Endpoint,
  signal: AbortSignal,
  stated?: Profile,
): Promise<Probe> {
  if (stated !== undefined && !PROFILES.includes(stated)) {
    throw new RangeError(`profile must be one of ${PROFILES.join(', ')}, got ${preview(stated)}`);
  }
  const sockets = new Sockets(endpoint, stated ?? 'core');
  const end = (): void => void sockets.end();
  signal.addEventListener('abort', end);
  try {
    if (stated) return { ...(await look(sockets)), profile: stated };
    return await look(sockets, { app: `SessionApp_${uniqueName()}` }).catch((error: unknown) => {
      // A proxy may turn down an app that it does not know. If that was not it, the first word stands.
      if (!(error instanceof ConnectionError && error.kind === 'refused')) throw error;
      return look(sockets).catch(() => Promise.reject(error));
    });
  } catch (error) {
    throw error instanceof NoAnswer ? unanswered(endpoint.label, error) : error;
  } finally {
    signal.removeEventListener('abort', end);
    await sockets.end();
  }
}

/** Replies are taken as they come: whether they are right is for the cases to say. */
async function look(sockets: Sockets, options?: ConnectOptions): Promise<Probe> {
  const client = await sockets.connect(options);
  const ask = async (method: string, ...steps: string[]): Promise<unknown> =>
    valueAt((await client.request({ handle: -1, method, params: [] })).result, steps);
  const version = await ask('EngineVersion', 'qVersion', 'qComponentVersion');
  const engineVersion = typeof version === 'string' ? version : undefined;
  let profile: Profile = 'core';
  if (await ask('IsDesktopMode', 'qReturn')) profile = 'desktop';
  else if (client.notification('OnAuthenticationInformation')) profile = 'enterprise';
  else if (await ask('GetActiveDoc', 'qReturn', 'qHandle')) profile = 'cloud';
  return { profile, engineVersion };
}
