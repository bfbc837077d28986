import { kitError, QixError } from '../../spec/qix-error.ts';
import type { Changes } from './changes.ts';
import { EntityMap } from './entity-map.ts';
import { checkObjectBytes, growth } from './entity-size.ts';
import { type Entity, isKind, type Kind, type Properties } from './entity.ts';
import { writable } from './published.ts';
import type { Services } from './services.ts';
import { UndoHistory } from './undo-history.ts';
import type { AppViewer, WorkingCopy } from './working-copy.ts';

export type Placement = Partial<
  Pick<Entity, 'transient' | 'draftOf' | 'parentId' | 'scriptCreated' | 'captured'>
>;

/** The entities that one session sees: the app's, and its own transient ones. */
export class Entities {
  readonly history: UndoHistory;
  readonly #app: WorkingCopy;
  readonly #viewer: AppViewer;
  readonly #changes: Changes;
  readonly #services: Services;
  readonly #transient = new EntityMap();
  #transientBytes = 0;

  constructor(app: WorkingCopy, viewer: AppViewer, changes: Changes, services: Services) {
    this.history = new UndoHistory(app, changes, services.limits.objectBytes);
    this.#app = app;
    this.#viewer = viewer;
    this.#changes = changes;
    this.#services = services;
  }

  /** Does not count as a read, so no layout comes to depend on it. */
  peek(id: string): Entity | undefined {
    return this.#transient.byId.get(id) ?? this.#app.entities.get(id);
  }

  /** All of them in order of creation, the app's first. Like `peek`, it counts as no read. */
  peekAll(): Entity[] {
    return [...this.#app.entities.values(), ...this.#transient.byId.values()];
  }

  get<K extends Kind>(kind: K, id: string): Entity<K> | undefined {
    this.#changes.read(`entity:${id}`);
    const entity = this.peek(id);
    return isKind(entity, kind) ? entity : undefined;
  }

  require<K extends Kind>(kind: K, id: string): Entity<K> {
    const entity = this.get(kind, id);
    if (!entity) throw new QixError('LOCERR_GENERIC_NOT_FOUND', `No ${kind} has the id ${id}`);
    return entity;
  }

  all<K extends Kind>(kind: K): Entity<K>[] {
    this.#changes.read(`kind:${kind}`);
    return [...this.#app.entitiesOf(kind), ...this.#transient.ofKind(kind)];
  }

  /** An id that is missing or taken is replaced by a new one (documented). */
  create<K extends Kind>(kind: K, properties: Properties<K>, placement: Placement = {}): Entity<K> {
    const type = requireType(properties);
    this.#checkDepth(placement.parentId);
    let id = properties.qInfo?.qId;
    while (!id || this.peek(id)) id = this.#services.ids.uuid();
    const entity = { kind, id, type, properties, childIds: [], ...placement };
    return this.put(withProperties(entity, properties));
  }

  put<K extends Kind>(entity: Entity<K>): Entity<K> {
    this.#set(entity, entity);
    return entity;
  }

  /** Replaces all properties. The id stays as it is (documented). */
  setProperties<K extends Kind>(entity: Entity<K>, properties: Properties<K>): Entity<K> {
    const given = properties.qInfo?.qId;
    if (given && given !== entity.id) {
      this.#services.warn(`An id cannot be changed: ${entity.id} did not become ${given}.`);
    }
    const type = properties.qInfo?.qType || entity.type;
    return this.put(withProperties({ ...entity, type }, properties));
  }

  remove(entity: Entity): void {
    this.#set(entity, undefined);
  }

  #checkDepth(parentId: string | undefined): void {
    const { childDepth } = this.#services.limits;
    for (let id = parentId, depth = 1; id !== undefined; id = this.peek(id)?.parentId, depth++) {
      if (depth <= childDepth) continue;
      throw kitError(
        'LOCERR_GENERIC_MEMORY_LIMIT_REACHED',
        `More levels of children than limits.childDepth (${childDepth})`,
      );
    }
  }

  #set({ id, kind, transient }: Entity, after: Entity | undefined): void {
    const added = growth((transient ? this.#transient.byId : this.#app.entities).get(id), after);
    if (added > 0)
      checkObjectBytes(
        this.#app.bytes + this.#transientBytes + added,
        'objects',
        this.#services.limits,
      );
    if (!transient) {
      // Users of a published app still keep bookmarks of their own.
      if (kind !== 'GenericBookmark') writable(this.#app, 'change a published app');
      this.history.record(id, after);
      return this.#app.setEntity(id, after);
    }
    this.#transientBytes += added;
    this.#viewer.entityChanged(this.#transient.set(id, after), after);
  }
}

export function requireType({ qInfo }: Properties): string {
  if (qInfo?.qType) return qInfo.qType;
  throw new QixError('LOCERR_GENERIC_INVALID_PARAMETERS', 'qInfo.qType is mandatory');
}

function withProperties<K extends Kind>(entity: Entity<K>, properties: Properties<K>): Entity<K> {
  const qInfo = { ...properties.qInfo, qId: entity.id, qType: entity.type };
  return { ...entity, properties: { ...properties, qInfo } };
}
