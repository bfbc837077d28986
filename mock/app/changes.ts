import type { Deadline } from '../expression/chart/deadline.ts';
import { Dependents } from './dependents.ts';
import type { Kind } from './entity.ts';

/** A part of a session's state that a layout can depend on. */
export type Topic =
  /** The app's own properties. */
  | 'app'
  /** The Doc's handle is to be listed, whether or not its layout was read. */
  | 'doc'
  | 'data'
  /** Which fields on the fly there are. */
  | 'fields'
  | 'selections'
  /** A selection was made, even one that changed nothing. It aborts held calls. */
  | 'selecting'
  | 'locale'
  | 'undo'
  | `entity:${string}`
  | `kind:${Kind}`
  /** Whether this object is in modal mode. */
  | `modal:${string}`
  /** The searches in this object's lists. */
  | `search:${string}`
  | `variable:${string}`;

export interface Watched<Value> {
  readonly value: Value;
  readonly topics: ReadonlySet<Topic>;
}

interface Memo extends Watched<unknown> {
  /** It was computed in a call that ran into this limit, so it holds for that call alone. */
  readonly failure: Error | undefined;
}

export interface ChangeListener {
  changed(topic: Topic): void;
  removed(id: string): void;
}

/**
 * Every read of state names its topic and so does every write, so what a layout depends on is
 * found by computing it. Handles and caches both go stale this way.
 */
export class Changes {
  readonly #listener: ChangeListener;
  readonly #deadline: Deadline;
  readonly #memos = new Map<string, Memo>();
  readonly #dependents = new Dependents<string>();
  #reading: Set<Topic> | undefined;

  constructor(listener: ChangeListener, deadline: Deadline) {
    this.#listener = listener;
    this.#deadline = deadline;
  }

  read(topic: Topic): void {
    this.#reading?.add(topic);
  }

  wrote(topic: Topic): void {
    for (const key of this.#dependents.on(topic)) this.#forget(key);
    this.#listener.changed(topic);
  }

  removed(id: string): void {
    this.#listener.removed(id);
  }

  /** Computes a value and notes what it read. */
  watch<Value>(compute: () => Value): Watched<Value> {
    const outer = this.#reading;
    const topics = (this.#reading = new Set<Topic>());
    try {
      return { value: compute(), topics };
    } finally {
      this.#reading = outer;
      for (const topic of topics) outer?.add(topic);
    }
  }

  /** Keeps a computed value until something that it read is written. */
  memo<Value>(key: string, compute: () => Value): Value {
    let kept = this.#memos.get(key);
    if (kept && (!kept.failure || kept.failure === this.#deadline.failure))
      for (const topic of kept.topics) this.read(topic);
    else {
      this.#forget(key);
      const { value, topics } = this.watch(compute);
      this.#memos.set(key, (kept = { value, topics, failure: this.#deadline.failure }));
      this.#dependents.add(key, topics);
    }
    return kept.value as Value;
  }

  /** Drops every kept value. */
  clear(): void {
    for (const key of this.#memos.keys()) this.#forget(key);
  }

  #forget(key: string): void {
    if (this.#memos.delete(key)) this.#dependents.delete(key);
  }
}
