import type { Target } from '../suites/client/endpoint.ts';
import type { Report } from '../suites/results.ts';
import type { Inputs, OutputFiles } from './check-outputs.ts';
import type { EngineFlags } from './engine-options.ts';
import { prepareReport } from './prepare-report.ts';
import { Progress } from './progress.ts';
import { readSignIn, signInFiles } from './read-sign-in.ts';
import { withReplayCommands } from './replay-commands.ts';
import { readSpec } from './spec-option.ts';

type Run = (
  options: Target & Pick<Progress, 'onStart' | 'onResult'> & { readonly signal: AbortSignal },
) => Promise<Report>;

interface Subject {
  /** The file of a replay. */
  readonly trace?: string;
  /** The cases of an undivided run, by which a baseline's entries are judged. */
  readonly allIds?: readonly string[];
  /** What the command reads and writes besides the files of `EngineFlags`. */
  readonly inputs?: Inputs;
  readonly outputs?: OutputFiles;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Runs against the URL or the embedded mock, then prints the report and sets the exit code. */
export async function runAndReport(
  url: string | undefined,
  flags: EngineFlags,
  run: Run,
  { trace, allIds, inputs = [], outputs }: Subject = {},
): Promise<void> {
  const read = [trace, flags.spec, ...signInFiles(flags), ...(flags.app ?? []), ...inputs];
  const publish = await prepareReport(flags, read, outputs);
  const spec = await readSpec(flags.spec);
  const signIn = await readSignIn(flags);
  const mock =
    url === undefined ? await (await import('./embedded-mock.ts')).startMock(flags, spec) : null;
  const progress = new Progress();
  const interrupt = new AbortController();
  const stop = (): void => interrupt.abort();
  // Once only, so that a second Ctrl-C ends the process at once.
  for (const name of STOP_SIGNALS) process.once(name, stop);
  let report: Report;
  try {
    report = await run({
      ...signIn,
      ...(mock ? { url: mock.url, apiKey: flags.apiKey ?? '' } : { url: url! }),
      spec,
      timeoutMs: flags.timeout,
      allowWrites: mock !== null || flags.allowWrites,
      signal: interrupt.signal,
      onStart: progress.onStart,
      onResult: progress.onResult,
    });
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
    progress.end();
    await mock?.close();
  }
  if (mock) report = { ...report, seed: flags.seed, target: { ...report.target, url: 'mock' } };
  await publish(withReplayCommands(report, { ...flags, usesMock: mock !== null }, trace), allIds);
}
