import { type ServerConfig, type TraceFile, traceFile } from '../../mock/transport/node/index.ts';
import { checkOutputs, type Inputs } from '../check-outputs.ts';
import { inFile } from '../files.ts';
import type { ServeFlags } from './with-flags.ts';

/** The sink of `--record`, if it is given. `namedInConfig` are the paths in the config file. */
export async function openRecording(
  flags: ServeFlags,
  config: ServerConfig,
  namedInConfig: Inputs,
): Promise<TraceFile | undefined> {
  const { record } = flags;
  if (record === undefined) return undefined;
  if (record === '-')
    throw new Error("--record takes a file, since the server's address goes to standard output");
  const files = [flags.config, flags.spec, flags.trace, flags.tlsCert, flags.tlsKey, flags.tlsCa];
  checkOutputs({ record }, [...files, ...namedInConfig, ...foldersOf(config)]);
  return inFile(record, () => traceFile(record, flags));
}

/** Those on disk, whether they come from a flag, a path in the config or a module's own code. */
const foldersOf = ({ apps = {}, libs = {} }: ServerConfig): Inputs =>
  [
    ...Object.values(libs),
    ...Object.values(apps).flatMap((app) => [app.folder, ...Object.values(app.libs ?? {})]),
  ].map((folder) => folder?.location);
