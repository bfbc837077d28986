import {
  applyBaseline,
  baselineOf,
  conclusionOf,
  htmlReport,
  jsonReport,
  junitReport,
  markdownReport,
  parseBaseline,
  type Report,
  terminalReport,
  textBaseline,
} from '../reports/index.ts';
import { printableJson } from '../reports/printable.ts';
import { checkOutputs, type Inputs, type OutputFiles } from './check-outputs.ts';
import { EXIT } from './exit.ts';
import { readWith } from './files.ts';
import { Outputs } from './outputs.ts';
import type { ReportFlags } from './report-options.ts';

/** Prints and writes a report, and sets the exit code. `allIds` are those of an undivided run. */
export type Publish = (report: Report, allIds?: readonly string[]) => Promise<void>;

const WRITERS = {
  json: jsonReport,
  junit: junitReport,
  markdown: markdownReport,
  html: htmlReport,
};

/** Checks the flags and reads the baseline, so that a mistake in them shows before a long run. */
export async function prepareReport(
  flags: ReportFlags,
  inputs: Inputs,
  others?: OutputFiles,
): Promise<Publish> {
  const { json, junit, markdown, html, writeBaseline, verbose } = flags;
  const formats = { json, junit, markdown, html };
  const outputs = new Outputs({ ...formats, 'write-baseline': writeBaseline }, inputs, others);
  // Only --write-baseline may replace the baseline: that is how one is brought up to date.
  checkOutputs({ ...formats, ...others }, [flags.baseline]);
  const baseline =
    flags.baseline === undefined ? undefined : await readWith(flags.baseline, parseBaseline);
  return async (bare, allIds) => {
    const report = baseline ? applyBaseline(bare, baseline, allIds) : bare;
    outputs.print((color) => terminalReport(report, { color, verbose }));
    await outputs.write((flag, file) => {
      if (flag !== 'write-baseline') return WRITERS[flag](report);
      return (/\.json$/i.test(file) ? printableJson : textBaseline)(baselineOf(report, baseline));
    });
    process.exitCode = EXIT[conclusionOf(report)];
  };
}
