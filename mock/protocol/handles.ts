import { kitError } from '../../spec/qix-error.ts';
import type { Topic } from '../app/changes.ts';
import { Dependents } from '../app/dependents.ts';
import type { Reference } from '../methods/call.ts';

export const GLOBAL_HANDLE = -1;

export interface HandleLists {
  change?: number[];
  close?: number[];
}

const keyOf = (reference: Reference): string =>
  'id' in reference ? `id:${reference.id}` : JSON.stringify(reference);

/** One socket's handles, and which of them its client has yet to hear about. */
export class Handles {
  readonly #limit: number;
  readonly #references = new Map<number, Reference>([[GLOBAL_HANDLE, { kind: 'Global' }]]);
  readonly #numbers = new Map<string, number>();
  /** The valid handles, each with what would make it invalid. */
  readonly #valid = new Dependents<number>();
  readonly #changed = new Set<number>();
  readonly #closed = new Set<number>();
  #last = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get hasNews(): boolean {
    return this.#changed.size > 0 || this.#closed.size > 0;
  }

  get(handle: number): Reference | undefined {
    return this.#references.get(handle);
  }

  /** Something already held keeps its handle. Numbers are never used twice, unless `wanted`. */
  open(reference: Reference, wanted?: number): number {
    const held = this.#numbers.get(keyOf(reference));
    if (held !== undefined) return held;
    this.checkRoom();
    const isFree = wanted && !this.#references.has(wanted) && !this.#closed.has(wanted);
    const handle = isFree ? wanted : this.#last + 1;
    this.#last = Math.max(this.#last, handle);
    this.#references.set(handle, reference);
    this.#numbers.set(keyOf(reference), handle);
    // Its holder hears of a first edit by someone else even before reading a layout.
    if ('id' in reference) this.validate(handle, [`entity:${reference.id}`]);
    return handle;
  }

  checkRoom(): void {
    if (this.#numbers.size >= this.#limit) {
      throw kitError(
        'LOCERR_GENERIC_MEMORY_LIMIT_REACHED',
        `More open handles than limits.handles (${this.#limit})`,
      );
    }
  }

  validate(handle: number, topics: Iterable<Topic>): void {
    this.#valid.add(handle, topics);
  }

  markChanged(handle: number): void {
    this.#valid.delete(handle);
    if (this.#references.has(handle)) this.#changed.add(handle);
  }

  invalidate(topic: Topic): void {
    const doc = topic === 'doc' ? this.#numbers.get(keyOf({ kind: 'Doc' })) : undefined;
    if (doc !== undefined) this.markChanged(doc);
    for (const handle of this.#valid.on(topic)) this.markChanged(handle);
  }

  /** Lists an entity's handle, or with no id every handle, whether valid or not. */
  markHeld(id: string | undefined): void {
    for (const [key, handle] of this.#numbers)
      if (id === undefined || key === `id:${id}`) this.markChanged(handle);
  }

  close(handle: number): void {
    const reference = this.#references.get(handle);
    if (reference) this.#close(keyOf(reference));
  }

  closeEntity(id: string): void {
    this.#close(`id:${id}`);
  }

  closeAll(): void {
    for (const key of [...this.#numbers.keys()]) this.#close(key);
  }

  /** The lists for the next frame; empty ones are left out. */
  takeNews(): HandleLists {
    const news: HandleLists = {};
    for (const [name, handles] of [
      ['change', this.#changed],
      ['close', this.#closed],
    ] as const) {
      if (handles.size === 0) continue;
      news[name] = [...handles].sort((a, b) => a - b);
      handles.clear();
    }
    return news;
  }

  #close(key: string): void {
    const handle = this.#numbers.get(key);
    if (handle === undefined) return;
    this.#numbers.delete(key);
    this.#references.delete(handle);
    this.#valid.delete(handle);
    this.#changed.delete(handle);
    this.#closed.add(handle);
  }
}
