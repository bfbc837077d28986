import type { ReloadSuccess } from '../../load/script/reload-result.ts';
import { buildModel } from '../../model/data-model.ts';
import type { Variable } from '../entity.ts';
import type { Services } from '../services.ts';
import type { WorkingCopy } from '../working-copy.ts';

const KIND = 'GenericVariable';

export function variablesOf(app: WorkingCopy): Map<string, Variable> {
  const variables = [...app.entitiesOf(KIND)];
  return new Map(variables.map((variable) => [variable.properties.qName ?? '', variable]));
}

/** A variable that the script no longer sets stays, and becomes the app's own. */
export function keepVariables(
  app: WorkingCopy,
  { spec, ids }: Services,
  result: ReloadSuccess,
): void {
  const current = variablesOf(app);
  for (const [qName, { text, setByScript }] of result.variables) {
    const existing = current.get(qName);
    if (!setByScript) {
      if (existing?.scriptCreated)
        app.setEntity(existing.id, { ...existing, scriptCreated: false });
      continue;
    }
    const id = existing?.id ?? ids.uuid();
    const type = existing?.type ?? 'variable';
    const properties = spec.fillDefaults('GenericVariableProperties', {
      ...existing?.properties,
      qInfo: { qId: id, qType: type },
      qName,
      qDefinition: text,
    });
    app.setEntity(id, { kind: KIND, id, type, properties, childIds: [], scriptCreated: true });
  }
}

export function keepData(app: WorkingCopy, services: Services, result: ReloadSuccess): void {
  const { lineage, derivedFields, unsearchableFields } = result;
  const model = buildModel(result.data);
  for (const warning of model.warnings) services.warn(warning);
  const reloadedAt = services.clock.now();
  app.update(
    {
      data: { model, lineage, derivedFields, unsearchableFields, reloadedAt },
      properties: { ...app.state.properties, qLastReloadTime: new Date(reloadedAt).toISOString() },
    },
    'data',
    'app',
  );
  // A session app's Doc is listed only if its layout was read (recorded).
  if (!app.isSessionApp) app.announce('doc');
}
