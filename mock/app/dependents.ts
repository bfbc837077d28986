import { remembered } from '../../spec/once.ts';
import type { Topic } from './changes.ts';

/** What depends on which topics, kept both ways so that a write costs only what it touches. */
export class Dependents<Key> {
  readonly #topicsOf = new Map<Key, Set<Topic>>();
  readonly #keysOf = new Map<Topic, Set<Key>>();

  /** Adds to the topics that the key has. */
  add(key: Key, topics: Iterable<Topic>): void {
    const own = remembered(this.#topicsOf, key, () => new Set());
    for (const topic of topics) {
      own.add(topic);
      remembered(this.#keysOf, topic, () => new Set()).add(key);
    }
  }

  /** A key may be deleted while these are gone through. */
  on(topic: Topic): Iterable<Key> {
    return this.#keysOf.get(topic) ?? [];
  }

  delete(key: Key): void {
    for (const topic of this.#topicsOf.get(key) ?? []) {
      const keys = this.#keysOf.get(topic)!;
      if (keys.delete(key) && keys.size === 0) this.#keysOf.delete(topic);
    }
    this.#topicsOf.delete(key);
  }
}
