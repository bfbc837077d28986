import { remembered } from '../../spec/once.ts';
import type { Entity, Kind } from './entity.ts';

/** Entities by id, in order of creation. Listing one kind does not go through the others. */
export class EntityMap {
  readonly #byId: Map<string, Entity>;
  /** A kind is here once it has been asked for. */
  readonly #byKind = new Map<Kind, Map<string, Entity>>();

  constructor(entities?: ReadonlyMap<string, Entity>) {
    this.#byId = new Map(entities);
  }

  get byId(): ReadonlyMap<string, Entity> {
    return this.#byId;
  }

  ofKind<K extends Kind>(kind: K): Iterable<Entity<K>> {
    const pick = (): Map<string, Entity> =>
      new Map([...this.#byId].filter(([, each]) => each.kind === kind));
    return remembered(this.#byKind, kind, pick).values() as Iterable<Entity<K>>;
  }

  /** Stores an entity, or with undefined removes it. Gives the one that had the id. */
  set(id: string, entity: Entity | undefined): Entity | undefined {
    const before = this.#byId.get(id);
    if (before && before.kind !== entity?.kind) {
      this.#byId.delete(id);
      this.#byKind.get(before.kind)?.delete(id);
    }
    if (entity) {
      this.#byId.set(id, entity);
      this.#byKind.get(entity.kind)?.set(id, entity);
    }
    return before;
  }
}
