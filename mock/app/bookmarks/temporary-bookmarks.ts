import type { GenericObjectEntry, NxBookmark } from '../../../spec/generated/types.ts';
import type { Clock } from '../clock.ts';
import { checkObjectBytes } from '../entity-size.ts';
import { jsonSize } from '../json-size.ts';
import type { Limits } from '../limits.ts';

const MAX_KEPT = 1000;

export interface TemporaryBookmark {
  readonly appId: string;
  readonly captured: NxBookmark;
  readonly sessionObjects: readonly GenericObjectEntry[];
  /** Milliseconds since 1970. */
  readonly expiresAt: number;
}

/** Selections that one session hands to another. They are in no app, and the oldest make room. */
export class TemporaryBookmarks {
  readonly #byId = new Map<string, TemporaryBookmark & { readonly bytes: number }>();
  readonly #clock: Clock;
  readonly #limits: Limits;
  #bytes = 0;

  constructor(clock: Clock, limits: Limits) {
    this.#clock = clock;
    this.#limits = limits;
  }

  add(id: string, bookmark: TemporaryBookmark): void {
    const bytes = jsonSize(bookmark);
    checkObjectBytes(bytes, 'temporary bookmark', this.#limits);
    this.#byId.set(id, { ...bookmark, bytes });
    this.#bytes += bytes;
    for (const [oldest, each] of this.#byId) {
      if (this.#byId.size <= MAX_KEPT && this.#bytes <= this.#limits.objectBytes) break;
      this.#byId.delete(oldest);
      this.#bytes -= each.bytes;
    }
  }

  get(id: string, appId: string): TemporaryBookmark | undefined {
    const bookmark = this.#byId.get(id);
    return bookmark?.appId === appId && this.#clock.now() < bookmark.expiresAt
      ? bookmark
      : undefined;
  }

  clear(): void {
    this.#byId.clear();
    this.#bytes = 0;
  }
}
