import type { Endpoint } from '../client/endpoint.ts';
import type { Report, ReportTarget, Selection } from '../results.ts';

type Ending = Pick<Report, 'results' | 'stopped'> & Pick<ReportTarget, 'profile' | 'engineVersion'>;

/** Starts the clock of a run, and gives the function that ends it with a report. */
export function startReport(
  endpoint: Endpoint,
  seed: number,
  { only, shard }: Selection = {},
): (ending: Ending) => Report {
  const startedAt = new Date().toISOString();
  const started = performance.now();
  return ({ results, stopped, profile, engineVersion }) => ({
    qixReport: 1,
    target: {
      url: endpoint.label,
      profile,
      engineVersion: endpoint.secrets.hide(engineVersion),
      schemaVersion: endpoint.spec.version,
    },
    seed,
    only,
    shard,
    startedAt,
    durationMs: Math.round(performance.now() - started),
    stopped: endpoint.secrets.hide(stopped),
    results,
    latency: endpoint.latency.counts,
    schemaMethods: [...endpoint.spec.methods.keys()],
  });
}

export const INTERRUPTED = 'The run was interrupted';
