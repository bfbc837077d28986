import type * as Qix from '../../spec/generated/types.ts';
import { isRecord, type JsonRecord, mapMembers, pointerSteps, valueAt } from '../../spec/json.ts';
import { effectiveProperties } from '../app/effective-properties.ts';
import { type Entity, infoOf, isKind, type Kind } from '../app/entity.ts';
import type { Workspace } from '../app/workspace.ts';
import { DEFAULT_STATE } from '../model/session-selections.ts';
import { kindLayouts } from './kind-layouts.ts';
import type { LayoutContext } from './layout-context.ts';
import { metaOf } from './meta.ts';
import { contextAt, type Place, renderValue } from './render-properties.ts';

interface LayoutByKind {
  GenericObject: Qix.GenericObjectLayout;
  GenericDimension: Qix.GenericDimensionLayout;
  GenericMeasure: Qix.GenericMeasureLayout;
  GenericVariable: Qix.GenericVariableLayout;
  GenericBookmark: Qix.GenericBookmarkLayout;
}

/** `within` holds the entities whose lists led here, so that a list of itself comes to an end. */
export function entityLayout<K extends Kind>(
  doc: Workspace,
  entity: Entity<K>,
  within: readonly string[] = [],
): LayoutByKind[K] {
  doc.changes.read(`entity:${entity.id}`);
  const layout = kindLayouts[entity.kind](entity, placeOf(doc, entity, within));
  return { qInfo: infoOf(entity), qMeta: metaOf(entity), ...layout } as LayoutByKind[K];
}

/** The context of the definition at a path, for methods that are given one. */
export function contextOf(
  doc: Workspace,
  entity: Entity,
  path: string,
  state: string,
): LayoutContext {
  return contextAt({ ...placeOf(doc, entity, []), path, state });
}

/** For lists that a method returns, which sit in no object. */
export const listContext = (doc: Workspace): Pick<LayoutContext, 'doc' | 'pick'> => ({
  doc,
  pick: (entity, paths) => pick(doc, entity, paths, []),
});

function placeOf(doc: Workspace, entity: Entity, within: readonly string[]): Place {
  const chain = [...within, entity.id];
  return {
    doc,
    entity,
    path: '',
    state: inheritedState(doc, entity),
    pick: (other, paths) => pick(doc, other, paths, chain),
  };
}

/** An object with no state of its own takes its parent's. */
export function inheritedState(doc: Workspace, entity: Entity): string {
  for (let at: Entity | undefined = entity; isKind(at, 'GenericObject');) {
    const { qStateName } = effectiveProperties(doc, at);
    if (qStateName) return qStateName;
    at = at.parentId === undefined ? undefined : doc.entities.get('GenericObject', at.parentId);
  }
  return DEFAULT_STATE;
}

/** A path is looked up in the properties, then in the layout; one that leads nowhere gives "". */
function pick(
  doc: Workspace,
  entity: Entity,
  paths: JsonRecord,
  within: readonly string[],
): JsonRecord {
  const properties = isKind(entity, 'GenericObject')
    ? effectiveProperties(doc, entity)
    : entity.properties;
  // Lists that show each other's lists multiply.
  doc.services.deadline.tick();
  const isCircular = within.includes(entity.id);
  let layout: unknown;
  const follow = (path: unknown): unknown => {
    if (Array.isArray(path)) return path.map(follow);
    if (isRecord(path)) return mapMembers(path, follow);
    if (typeof path !== 'string' || !path.startsWith('/')) return path;
    const steps = pointerSteps(path);
    const stored = valueAt(properties, steps);
    if (isCircular) return stored ?? '';
    if (stored !== undefined) return renderValue(stored, { ...placeOf(doc, entity, within), path });
    if (!steps.some((step) => /^q[A-Z]/.test(step)) || steps.some((step) => step.endsWith('Def')))
      return '';
    return valueAt((layout ??= entityLayout(doc, entity, within)), steps) ?? '';
  };
  return mapMembers(paths, follow);
}
