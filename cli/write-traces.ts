import { join } from 'node:path';
import { formatTrace } from '../spec/trace/format-trace.ts';
import type { Report } from '../suites/results.ts';
import { writeOutput } from './files.ts';

function filesOf(folder: string, id: string): [own: string, against: string] {
  const stem = join(folder, id.replaceAll('/', '-'));
  return [`${stem}.jsonl`, `${stem}.against.jsonl`];
}

/** All that `writeTraces` may make for these cases, the folder included. */
export const traceFiles = (folder: string, ids: readonly string[]): string[] => [
  folder,
  ...ids.flatMap((id) => filesOf(folder, id)),
];

/** One file for each failed property, and one more for the other side of a comparison. */
export async function writeTraces({ results }: Report, folder: string): Promise<void> {
  for (const { id, counterexample, frames = [], against } of results) {
    if (!counterexample) continue;
    const [own, other] = filesOf(folder, id);
    await writeOutput(own, formatTrace(frames));
    if (against) await writeOutput(other, formatTrace(against.frames));
  }
}
