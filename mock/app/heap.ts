/** The memory of the process. */
export interface Heap {
  /** The bytes at which the runtime would end the process. */
  readonly size: number;
  /** Garbage included. Typed arrays lie outside the heap, and are among the buffers. */
  used(): { readonly heap: number; readonly buffers: number };
  collectGarbage(): void;
}

/** Undefined outside Node. Its modules are asked for at run time, so that no bundler sees them. */
export function processHeap(): Heap | undefined {
  const node = globalThis.process as NodeJS.Process | undefined;
  if (!node?.getBuiltinModule || node.versions.bun || node.versions.deno) return undefined;
  const v8 = node.getBuiltinModule('node:v8');
  let collect: (() => unknown) | undefined = globalThis.gc;
  return {
    size: v8.getHeapStatistics().heap_size_limit,
    used() {
      const { used_heap_size: heap, external_memory: buffers } = v8.getHeapStatistics();
      return { heap, buffers };
    },
    collectGarbage() {
      if (!collect) {
        v8.setFlagsFromString('--expose-gc');
        collect = node.getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
        v8.setFlagsFromString('--no-expose-gc');
      }
      collect();
      // Buffers are freed in the background, until the next collection waits for that.
      if (v8.getHeapStatistics().external_memory > this.size / 2) collect();
    },
  };
}
