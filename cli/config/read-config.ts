import {
  checkMembers,
  either,
  inPlace,
  LIST,
  OBJECT,
  ofType,
  type Rule,
  TEXT,
} from '../../mock/app/check-members.ts';
import { OPTION_RULES } from '../../mock/engine-options.ts';
import type { AuthOptions } from '../../mock/index.ts';
import { Origins } from '../../mock/transport/http/origins.ts';
import { readTrace, type ServerConfig } from '../../mock/transport/node/index.ts';
import { SERVE_RULES } from '../../mock/transport/node/serve-options.ts';
import { isRecord, type JsonRecord } from '../../spec/json.ts';
import { inFile, readInput } from '../files.ts';
import { readSpec } from '../spec-option.ts';
import { parseConfigFile, type PathOf, pathsOf } from './config-file.ts';
import { resolveApps, resolveLibs } from './resolve-apps.ts';

const RULES: Record<string, Rule> = {
  qixConfig: ['1, the only format that this version reads', (value) => value === 1],
  ...OPTION_RULES,
  ...SERVE_RULES,
  version: ["the engine's version as text (the file's format is qixConfig)", TEXT[1]],
  apps: either(OBJECT, LIST),
  spec: either(["a file's path", TEXT[1]], OPTION_RULES.spec),
  setup: ofType('function'),
};

/** Reads config format 1, and every file and folder that it names. `onPath` hears of each. */
export async function readConfig(
  file: string,
  onPath?: (path: string) => void,
): Promise<ServerConfig> {
  const parsed = await parseConfigFile(file);
  const pathOf = pathsOf(file, onPath);
  return inFile(file, async () => {
    // In YAML, a key whose entries are all commented out is null.
    const given = isRecord(parsed)
      ? Object.fromEntries(Object.entries(parsed).filter(([, value]) => value !== null))
      : parsed;
    // A later format may have other members, so its number is looked at first.
    if (isRecord(given)) checkMembers('', { qixConfig: given.qixConfig }, RULES);
    checkMembers('', given, RULES);
    const { qixConfig: _format, apps = {}, libs = {}, spec, tls, auth, trace, ...rest } = given;
    inPlace('allowOrigins', () => new Origins(rest.allowOrigins as string[] | undefined));
    return {
      ...rest,
      apps: await resolveApps(apps, pathOf),
      libs: await resolveLibs('libs', libs, pathOf),
      spec: typeof spec === 'string' ? await inFile('spec', () => readSpec(pathOf(spec))) : spec,
      trace:
        typeof trace === 'string' ? await inFile('trace', () => readTrace(pathOf(trace))) : trace,
      tls: tls && (await withPemFiles('tls', tls as JsonRecord, ['cert', 'key', 'ca'], pathOf)),
      auth: auth && (await resolveAuth(auth, pathOf)),
    } as ServerConfig;
  });
}

async function resolveAuth(auth: AuthOptions, pathOf: PathOf): Promise<AuthOptions> {
  if (!isRecord(auth.jwt)) return auth;
  return { ...auth, jwt: await withPemFiles('auth.jwt', auth.jwt, ['publicKey'], pathOf) };
}

/** Each of these members is PEM text, or the path of a file that holds it. */
async function withPemFiles(
  place: string,
  given: JsonRecord,
  names: readonly string[],
  pathOf: PathOf,
): Promise<JsonRecord> {
  const result = { ...given };
  for (const name of names) {
    const value = given[name];
    if (typeof value === 'string' && !value.includes('-----BEGIN '))
      result[name] = String(await inFile(`${place}.${name}`, () => readInput(pathOf(value))));
  }
  return result;
}
