import type { GenericObjectEntry, GenericObjectProperties } from '../../spec/generated/types.ts';
import { isRecord, mapMembers } from '../../spec/json.ts';
import { embedSnapshot, entryOf, snapshotOf } from './bookmarks/snapshots.ts';
import { type Entities, requireType } from './entities.ts';
import type { GenericObject } from './entity.ts';

const KIND = 'GenericObject';

export function childrenOf(entities: Entities, parent: GenericObject): GenericObject[] {
  return parent.childIds.flatMap((id) => entities.get(KIND, id) ?? []);
}

export function rootOf(entities: Entities, object: GenericObject): GenericObject {
  let root = object;
  while (root.parentId !== undefined) root = entities.require(KIND, root.parentId);
  return root;
}

function editChildIds(
  entities: Entities,
  id: string,
  edit: (ids: readonly string[]) => string[],
): void {
  const parent = entities.require(KIND, id);
  entities.put({ ...parent, childIds: edit(parent.childIds) });
}

export function createChild(
  entities: Entities,
  { id: parentId, transient }: GenericObject,
  properties: GenericObjectProperties,
): GenericObject {
  const child = entities.create(KIND, properties, { parentId, transient });
  editChildIds(entities, parentId, (ids) => [...ids, child.id]);
  return child;
}

/** Removes an object with its descendants. */
export function destroyObject(entities: Entities, object: GenericObject): void {
  removeTrees(entities, [object]);
  if (object.parentId === undefined) return;
  editChildIds(entities, object.parentId, (ids) => ids.filter((id) => id !== object.id));
}

function removeTrees(entities: Entities, roots: readonly GenericObject[]): void {
  const doomed = [...roots];
  for (const each of doomed) for (const child of childrenOf(entities, each)) doomed.push(child);
  const snapshots = doomed.flatMap((each) => snapshotOf(entities, each) ?? []);
  for (const each of [...doomed, ...snapshots]) entities.remove(each);
}

export function readTree(entities: Entities, object: GenericObject): GenericObjectEntry {
  const snapshot = snapshotOf(entities, object);
  return {
    qProperty: object.properties,
    qChildren: childrenOf(entities, object).map((child) => readTree(entities, child)),
    ...(snapshot && { qEmbeddedSnapshotRef: entryOf(snapshot) }),
  };
}

/** Makes an object and its descendants match a tree. Children that keep their id keep their handle. */
export function writeTree(
  entities: Entities,
  object: GenericObject,
  tree: GenericObjectEntry,
): void {
  checkTypes(entities, object, tree);
  write(entities, object, tree);
}

const idOf = ({ qProperty }: GenericObjectEntry): string | undefined => qProperty?.qInfo?.qId;

const childrenById = (
  entities: Entities,
  parent: GenericObject | undefined,
): Map<string | undefined, GenericObject> =>
  new Map((parent ? childrenOf(entities, parent) : []).map((child) => [child.id, child]));

/** Runs first, so that a faulty tree changes nothing. */
function checkTypes(
  entities: Entities,
  object: GenericObject | undefined,
  tree: GenericObjectEntry,
): void {
  if (!object) requireType(tree.qProperty ?? {});
  const children = childrenById(entities, object);
  for (const entry of tree.qChildren ?? []) checkTypes(entities, children.get(idOf(entry)), entry);
}

function write(
  entities: Entities,
  object: GenericObject,
  { qProperty = {}, qChildren = [], qEmbeddedSnapshotRef }: GenericObjectEntry,
): void {
  // The type of an object cannot be updated this way (documented).
  entities.setProperties(object, {
    ...qProperty,
    qInfo: { ...qProperty.qInfo, qType: object.type },
  });
  embedSnapshot(entities, object.id, qEmbeddedSnapshotRef);
  const { id: parentId, transient } = object;
  const kept = childrenById(entities, object);
  const wanted = new Set(qChildren.map(idOf));
  const unwanted = [...kept.values()].filter(({ id }) => !wanted.has(id));
  removeTrees(entities, unwanted);
  for (const { id } of unwanted) kept.delete(id);
  const written: string[] = [];
  try {
    for (const entry of qChildren) {
      const child =
        kept.get(idOf(entry)) ?? entities.create(KIND, entry.qProperty!, { parentId, transient });
      kept.delete(child.id);
      written.push(child.id);
      const qProperty = { ...entry.qProperty, qInfo: child.properties.qInfo };
      write(entities, child, { ...entry, qProperty });
    }
  } finally {
    // Once for all children, and also after a limit has ended the work, so that none is orphaned.
    const unreached = [...kept.values()].map(({ id }) => id);
    if (object.childIds.length + written.length > 0)
      editChildIds(entities, parentId, () => [...written, ...unreached]);
  }
}

/** A tree with a new id for every object; a sheet's `cells` and like references follow. */
export function withNewIds(
  tree: GenericObjectEntry,
  newId: () => string,
  rootId = newId(),
): GenericObjectEntry {
  const renamed = new Map<unknown, string>([[idOf(tree), rootId]]);
  const entries = [...(tree.qChildren ?? [])];
  for (const entry of entries) {
    renamed.set(idOf(entry), newId());
    for (const child of entry.qChildren ?? []) entries.push(child);
  }
  const follow = (value: unknown, key: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => follow(item, ''));
    if (isRecord(value)) return mapMembers(value, follow);
    return (/^(qId|name|refId|childRefId)$/.test(key) && renamed.get(value)) || value;
  };
  return follow(tree, '') as GenericObjectEntry;
}
