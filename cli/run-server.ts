import { createEngine, type Engine } from '../mock/index.ts';
import { serve, type ServerConfig } from '../mock/transport/node/index.ts';
import { openRecording } from './config/open-recording.ts';
import { type ServeFlags, withFlags } from './config/with-flags.ts';
import { printWarning } from './print-warning.ts';

/** Resolves once the server listens; it runs until a signal ends it. */
export async function runServer(flags: ServeFlags): Promise<void> {
  const file = flags.config;
  const namedInFile: string[] = [];
  let fromFile: ServerConfig = {};
  if (file !== undefined) {
    const { readConfig } = await import('./config/read-config.ts');
    fromFile = await readConfig(file, (path) => namedInFile.push(path));
  }
  const config = await withFlags(fromFile, flags);
  const record = (await openRecording(flags, config, namedInFile)) ?? config.record;
  const { port, host, tls, allowOrigins, admin, adminToken, ...options } = config;
  let isListening = false;
  const engine = await startEngine({
    // Until then a failure is the one line that counts.
    onWarning: (message) => isListening && printWarning(message),
    ...options,
    record,
  }).catch((cause: Error) => {
    const isOfFlag = ([id, app]: [string, unknown]): boolean =>
      fromFile.apps?.[id] !== app && cause.message.startsWith(`App ${JSON.stringify(id)}`);
    if (file === undefined || Object.entries(config.apps ?? {}).some(isOfFlag)) throw cause;
    throw new Error(`${file}: ${cause.message.replace(/^createEngine: /, '')}`, { cause });
  });
  const server = await serve(engine, { port, host, tls, allowOrigins, admin, adminToken });
  isListening = true;
  if (!options.onWarning) engine.warnings.forEach(printWarning);
  const adminLine = server.adminUrl ? `The admin API is at ${server.adminUrl}\n` : '';
  process.stdout.write(
    `qixkit is listening on ${server.url} (${engine.profile} profile)\n${adminLine}`,
  );
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => void server.close().then(() => process.exit()));
  }
}

async function startEngine({ setup, ...options }: ServerConfig): Promise<Engine> {
  const engine = createEngine(options);
  try {
    await setup?.(engine);
    engine.rules.keepScriptedStubs();
  } catch (cause) {
    throw new Error(`setup: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
  await engine.ready();
  return engine;
}
