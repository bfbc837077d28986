import { createSecureContext } from 'node:tls';
import type { ServerConfig } from '../../mock/transport/node/index.ts';
import type { TraceLine } from '../../spec/trace/trace-entry.ts';
import { inFile, readInput } from '../files.ts';
import { readApps, readLibs } from '../read-folders.ts';
import { readSpec } from '../spec-option.ts';
import { streamTrace } from '../stream-trace.ts';

export interface ServeFlags extends Pick<
  ServerConfig,
  | 'port'
  | 'host'
  | 'profile'
  | 'seed'
  | 'sessionTtl'
  | 'maxSessionTtl'
  | 'unmodelled'
  | 'adminToken'
> {
  readonly config?: string;
  readonly app?: string[];
  readonly lib?: string[];
  readonly writableLib?: string[];
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly tlsCa?: string;
  readonly allowOrigin?: string[];
  readonly admin: boolean;
  readonly jwt?: boolean;
  readonly spec?: string;
  readonly trace?: string;
  readonly record?: string;
  readonly overwrite?: boolean;
}

const DEFAULT_PORT = 9076;

/** A flag replaces the file's value; apps, libs and origins are added to the file's. */
export async function withFlags(config: ServerConfig, flags: ServeFlags): Promise<ServerConfig> {
  const {
    config: _file,
    app,
    lib,
    writableLib,
    allowOrigin = [],
    admin,
    jwt,
    spec,
    tlsCert: _cert,
    tlsKey: _key,
    tlsCa,
    trace,
    record: _record,
    overwrite: _overwrite,
    ...plain
  } = flags;
  const tls = await readTls(config.tls, flags);
  const auth = {
    ...config.auth,
    ...(jwt && { jwt: config.auth?.jwt || true }),
    ...(tlsCa !== undefined && { clientCertificate: true }),
  };
  if (auth.clientCertificate && !tls?.ca)
    throw new Error(`${flags.config}: auth.clientCertificate needs tls.ca, or --tls-ca`);
  return {
    port: DEFAULT_PORT,
    ...config,
    adminToken: process.env.QIXKIT_ADMIN_TOKEN || config.adminToken,
    ...plain,
    tls,
    auth,
    admin: admin && config.admin,
    allowOrigins: [...(config.allowOrigins ?? []), ...allowOrigin],
    spec: spec === undefined ? config.spec : await readSpec(spec),
    apps: { ...config.apps, ...(await readApps(app)) },
    libs: { ...config.libs, ...readLibs(lib), ...readLibs(writableLib, true) },
    trace: trace === undefined ? config.trace : await inFile(trace, () => readWhole(trace)),
  };
}

async function readWhole(file: string): Promise<TraceLine[]> {
  const entries: TraceLine[] = [];
  for await (const entry of streamTrace(file)) entries.push(entry);
  return entries;
}

async function readTls(
  fromFile: ServerConfig['tls'],
  { config, tlsCert, tlsKey, tlsCa }: ServeFlags,
): Promise<ServerConfig['tls']> {
  if (!fromFile && (tlsCert ?? tlsKey ?? tlsCa) === undefined) return undefined;
  const tls = { ...fromFile };
  if (tlsCert !== undefined) tls.cert = await readInput(tlsCert);
  if (tlsKey !== undefined) tls.key = await readInput(tlsKey);
  if (tlsCa !== undefined) tls.ca = await readInput(tlsCa);
  const [cert, key] = fromFile ? [`${config}: tls.cert`, 'tls.key'] : ['--tls-cert', '--tls-key'];
  if (!tls.pfx && !(tls.cert && tls.key)) throw new Error(`${cert} and ${key} are both needed`);
  // Node ignores an authority that it cannot read, and would then refuse every client.
  if (tls.ca && !String(tls.ca).includes('-----BEGIN '))
    throw new Error(`${tlsCa ?? `${config}: tls.ca`}: not a PEM file`);
  try {
    createSecureContext(tls);
  } catch (cause) {
    const files = `${tlsCert ?? cert} and ${tlsKey ?? key}`;
    throw new Error(`${files} are not a PEM certificate and its key: ${(cause as Error).message}`, {
      cause,
    });
  }
  return tls;
}
