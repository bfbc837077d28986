import { Command, InvalidArgumentError } from 'commander';
import type { Report, Selection } from '../suites/results.ts';
import { type AgainstFlags, withAgainstOptions } from './against-options.ts';
import { type EngineFlags, repeated, withEngineOptions } from './engine-options.ts';
import { wholeNumber } from './whole-number.ts';

interface CheckFlags extends EngineFlags, AgainstFlags, Selection {
  readonly traces?: string;
  readonly runs?: number;
  readonly storedApp?: string;
  readonly concurrency?: number;
}

export const checkCommand = (): Command =>
  withEngineOptions(
    withAgainstOptions(new Command('check'))
      .description('run the conformance suite on an engine, or on the embedded mock')
      .argument('[url]', "the engine's base, such as wss://tenant or wss://host/prefix")
      .option('--only <glob>', "run these cases only, such as 'session/*' (repeatable)", repeated)
      .option('--shard <i/n>', 'run part i of n', parseShard)
      .option('--stored-app <id>', 'a stored app that cases may open and read')
      .option('--runs <n>', 'the depth of each property (default: 20)', wholeNumber(1))
      .option('--traces <dir>', 'write the trace of each failed property to this folder')
      .option(
        '--concurrency <n>',
        'cases at a time (default: 4; enterprise 2)',
        wholeNumber(1, 64),
      ),
  ).action(async (url: string | undefined, flags: CheckFlags) => {
    const { runAndReport } = await import('./run-and-report.ts');
    const { runSuite } = await import('../suites/run/run-suite.ts');
    const { allCases } = await import('../suites/cases/index.ts');
    const { withOtherEngine } = await import('./with-other-engine.ts');
    const { traceFiles, writeTraces } = await import('./write-traces.ts');
    const allIds = allCases.map(({ id }) => id);
    let report: Report | undefined;
    const { profile, seed, only, shard, runs, concurrency, storedApp } = flags;
    await runAndReport(
      url,
      flags,
      async (options) =>
        (report = await withOtherEngine(flags, options.spec, (against) =>
          runSuite({
            ...options,
            profile,
            seed,
            only,
            shard,
            runs,
            concurrency,
            storedApp,
            against,
          }),
        )),
      {
        allIds,
        inputs: [flags.againstCa, flags.againstCert, flags.againstKey],
        outputs: { traces: flags.traces === undefined ? [] : traceFiles(flags.traces, allIds) },
      },
    );
    if (report && flags.traces !== undefined) await writeTraces(report, flags.traces);
  });

function parseShard(text: string): Selection['shard'] {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give i/n with i from 1 to n, such as 2/3.');
}
