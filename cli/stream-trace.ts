import { readTrace } from '../spec/trace/read-trace.ts';
import type { TraceLine } from '../spec/trace/trace-entry.ts';
import { streamInput } from './files.ts';
import { printWarning } from './print-warning.ts';

/** The entries of a trace file in any format. `-` is stdin. */
export const streamTrace = (file: string): AsyncGenerator<TraceLine> =>
  readTrace(streamInput(file), { onWarning: (message) => printWarning(`${file}: ${message}`) });
