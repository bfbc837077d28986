import type { ReloadOptions } from '../../load/script/reload-options.ts';
import type { ReloadResult } from '../../load/script/reload-result.ts';
import { yieldToEventLoop } from '../clock.ts';
import { environmentFor } from '../environment-for.ts';
import type { Services } from '../services.ts';
import type { WorkingCopy } from '../working-copy.ts';
import { keepData, keepVariables, variablesOf } from './keep-result.ts';
import { libraryFor } from './library-for.ts';

export interface ReloadRequest extends Pick<
  ReloadOptions,
  | 'ignoreErrors'
  | 'rowLimit'
  | 'skipStore'
  | 'signal'
  | 'onProgress'
  | 'onError'
  | 'beforeStatement'
  | 'sleep'
> {
  readonly user: string;
  readonly partial?: boolean;
  /** By variable name: what a session has set over the definitions. */
  readonly values?: ReadonlyMap<string, string>;
}

/** Runs the app's script. The app changes only if it succeeds. */
export async function reload(
  app: WorkingCopy,
  services: Services,
  { user, partial, values, ...options }: ReloadRequest,
): Promise<ReloadResult> {
  const { state } = app;
  const variables = [...variablesOf(app)].map(
    ([name, { properties }]) => [name, values?.get(name) ?? properties.qDefinition ?? ''] as const,
  );
  const { runScript } = await import('../../load/script/run-script.ts');
  const result = await runScript(state.script, {
    ...options,
    environment: environmentFor({ id: app.id, state, user }, services),
    variables: new Map(variables),
    library: await libraryFor(state, services),
    dataSources: services.dataSources,
    ...(partial ? { earlierData: state.data.model.data } : { tables: state.sources.tables }),
    replaceTables: state.sources.replaceTables,
    limits: services.limits.reload,
    pause: yieldToEventLoop,
    shortage: services.memory.shortage,
  });
  if (result.ok) {
    keepData(app, services, result);
    keepVariables(app, services, result);
    services.reloaded(app.id);
  }
  return result;
}
