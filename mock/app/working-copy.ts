import type { AppContent, AppState } from './app-content.ts';
import type { Topic } from './changes.ts';
import { EntityMap } from './entity-map.ts';
import { entitySize, growth } from './entity-size.ts';
import type { Entity, Kind } from './entity.ts';

export interface AppViewer {
  appChanged(topic: Topic): void;
  entityChanged(before: Entity | undefined, after: Entity | undefined): void;
  /** The app was deleted. */
  close(): void;
}

export interface Storage {
  saved(): AppContent;
  save(content: AppContent): void;
  /** The last session has left, and unsaved changes go with it. */
  release(): void;
}

/** An app in memory. Every session that has the app open sees the same one. */
export class WorkingCopy {
  readonly id: string;
  isReloading = false;
  readonly #storage: Storage | undefined;
  readonly #entities: EntityMap;
  readonly #viewers = new Set<AppViewer>();
  #state: AppState;
  #modified = false;
  #bytes: number | undefined;

  /** A session app has no storage. */
  constructor(id: string, { entities, ...state }: AppContent, storage?: Storage) {
    this.id = id;
    this.#state = state;
    this.#entities = new EntityMap(entities);
    this.#storage = storage;
  }

  get isSessionApp(): boolean {
    return !this.#storage;
  }

  get isModified(): boolean {
    return this.#modified;
  }

  get viewerCount(): number {
    return this.#viewers.size;
  }

  get state(): AppState {
    return this.#state;
  }

  get entities(): ReadonlyMap<string, Entity> {
    return this.#entities.byId;
  }

  entitiesOf<K extends Kind>(kind: K): Iterable<Entity<K>> {
    return this.#entities.ofKind(kind);
  }

  /** Of its entities, measured when first asked for, so that opening an app stays quick. */
  get bytes(): number {
    return (this.#bytes ??= [...this.entities.values()].reduce(
      (sum, each) => sum + entitySize(each),
      0,
    ));
  }

  get content(): AppContent {
    return { ...this.#state, entities: new Map(this.entities) };
  }

  join(viewer: AppViewer): void {
    this.#viewers.add(viewer);
  }

  leave(viewer: AppViewer): void {
    if (this.#viewers.delete(viewer) && this.#viewers.size === 0) this.#storage?.release();
  }

  closeEverywhere(): void {
    for (const viewer of [...this.#viewers]) viewer.close();
  }

  update(change: Partial<AppState>, ...topics: Topic[]): void {
    this.#state = { ...this.#state, ...change };
    this.#modified = true;
    this.announce(...topics);
  }

  announce(...topics: Topic[]): void {
    for (const viewer of this.#viewers) for (const topic of topics) viewer.appChanged(topic);
  }

  /** Stores an entity, or with undefined removes it. */
  setEntity(id: string, entity: Entity | undefined): void {
    const before = this.#entities.set(id, entity);
    if (this.#bytes !== undefined) this.#bytes += growth(before, entity);
    this.#modified = true;
    for (const viewer of this.#viewers) viewer.entityChanged(before, entity);
  }

  /** Takes over other content, and tells its sessions what differs. */
  replace({ entities, ...state }: AppContent): void {
    for (const id of new Set([...this.entities.keys(), ...entities.keys()])) {
      if (this.entities.get(id) !== entities.get(id)) this.setEntity(id, entities.get(id));
    }
    this.update(state, 'data', 'app', 'doc');
  }

  /** With `objectsOnly`, the saved data and script stay as they are. */
  save({ objectsOnly = false } = {}): void {
    const saved = objectsOnly ? this.#storage?.saved() : undefined;
    this.#storage?.save({
      ...this.content,
      ...(saved && { data: saved.data, script: saved.script }),
    });
    this.#modified = false;
    this.announce('doc');
  }
}
