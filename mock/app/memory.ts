import { once } from '../../spec/once.ts';
import { realTime } from '../expression/chart/deadline.ts';
import { type Heap, processHeap } from './heap.ts';

/** The rest is for garbage, and for what is allocated between two looks. */
const SHARE_OF_HEAP = 0.7;
/** Garbage is collected by force only this far past the limit, so that it does not happen often. */
const SLACK = 1.1;
const MILLISECONDS_PER_LOOK = 10;
const BYTES_PER_LOOK = 2 ** 20;
/** Memory that stays full is not collected for each call that it refuses. */
const REST_PER_COLLECTION = 3;

/** Results that can be calculated again. */
export interface Cache {
  clear(): void;
}

/**
 * The other limits each hold for one call, app or session. This one holds for the process, so that
 * many of those together get an error and do not crash it.
 */
export class Memory {
  readonly caches = new Set<Cache>();
  readonly #given: number | undefined;
  readonly #heap = once(processHeap);
  #lookedAt = realTime();
  #timesFull = 0;
  #collectsFrom = 0;

  constructor(limit: number | undefined) {
    this.#given = limit;
  }

  /** Drops the caches if memory may be short. */
  relieve(): void {
    if (this.#isDue(0)) this.#dropIfOver(0);
  }

  /** Says what is wrong if there is no room for so many more bytes, even without the caches. */
  readonly shortage = (bytes = 0): string | undefined => {
    const heap = this.#isDue(bytes) || this.#timesFull > 0 ? this.#dropIfOver(bytes) : undefined;
    if (!heap) return undefined;
    const limit = this.#limitIn(heap);
    if (bytes <= limit && !this.#staysOver(heap, bytes)) return undefined;
    return `The process would take more memory than limits.memory (${limit})`;
  };

  #isDue(bytes: number): boolean {
    const now = realTime();
    if (bytes < BYTES_PER_LOOK && now - this.#lookedAt < MILLISECONDS_PER_LOOK) return false;
    this.#lookedAt = now;
    return true;
  }

  /** Gives the heap if it is past the limit, which may be for its garbage. */
  #dropIfOver(bytes: number): Heap | undefined {
    const heap = this.#heap();
    if (!heap || usedWith(heap, bytes) <= this.#limitIn(heap) * (this.#timesFull ? 1 : SLACK)) {
      this.#timesFull = 0;
      return undefined;
    }
    for (const cache of this.caches) cache.clear();
    return heap;
  }

  #staysOver(heap: Heap, bytes: number): boolean {
    const start = realTime();
    if (start < this.#collectsFrom) return true;
    heap.collectGarbage();
    const isOver = usedWith(heap, bytes) > this.#limitIn(heap);
    this.#timesFull = usedWith(heap, 0) > this.#limitIn(heap) ? this.#timesFull + 1 : 0;
    // The first time, ending the call that filled it may be enough.
    if (this.#timesFull > 1)
      this.#collectsFrom = start + (realTime() - start) * REST_PER_COLLECTION;
    return isOver;
  }

  #limitIn({ size }: Heap): number {
    return this.#given ?? Math.round(size * SHARE_OF_HEAP);
  }
}

function usedWith(source: Heap, bytes: number): number {
  const { heap, buffers } = source.used();
  return Math.max(heap + bytes, buffers);
}
