import { traceFile } from '../mock/transport/node/trace-file.ts';
import { printable } from '../reports/printable.ts';
import { parseEngineUrl } from '../suites/client/engine-url.ts';
import { reach } from '../suites/record/reach.ts';
import { record } from '../suites/record/record.ts';
import { checkOutputs } from './check-outputs.ts';
import type { SignInFlags } from './engine-options.ts';
import { EXIT } from './exit.ts';
import { inFile } from './files.ts';
import { countsLine, findingLine } from './finding-lines.ts';
import { printWarning } from './print-warning.ts';
import { readSignIn, signInFiles } from './read-sign-in.ts';
import { readSpec } from './spec-option.ts';

export interface RecordFlags extends SignInFlags {
  readonly out: string;
  readonly overwrite?: boolean;
  readonly port?: number;
  readonly spec?: string;
}

/** Records until a signal ends it, then prints the counts and sets the exit code. */
export async function runRecord(url: string, flags: RecordFlags): Promise<void> {
  const { out, port } = flags;
  if (out === '-') throw new Error('--out takes a file, since findings go to standard output');
  checkOutputs({ out }, [flags.spec, ...signInFiles(flags)]);
  const print = (line: string): void => void process.stdout.write(`${printable(line)}\n`);
  const target = { url: parseEngineUrl(url).href, ...(await readSignIn(flags)) };
  const spec = await readSpec(flags.spec);
  await reach(target);
  const proxy = await record({
    ...target,
    spec,
    port,
    sink: await inFile(out, () => traceFile(out, flags)),
    onFinding: (finding, line) => print(findingLine(out, line, finding)),
    onWarning: printWarning,
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void proxy.close());
  print(`qixkit is recording on ${proxy.url} into ${out}; stop it with Ctrl-C`);
  const summary = await inFile(out, () => proxy.done);
  print(countsLine(out, summary));
  if (summary.sockets === 0 && summary.failures > 0)
    throw new Error('No socket reached the engine, so nothing was recorded');
  process.exitCode = summary.errors > 0 ? EXIT.didNotHold : EXIT.held;
}
