import type { Folder } from './folder.ts';
import { folderOver, type MemoryFile } from './memory-folder.ts';
import { joinPath, rootedNames, splitPath } from './split-path.ts';

/** A small file counts as this, which bounds how many a folder must list. */
const LEAST_BYTES = 64 * 2 ** 10;

const bytesOf = (content: Uint8Array | undefined): number =>
  content ? Math.max(content.length, LEAST_BYTES) : 0;

/** What STORE wrote into folders that are not writable. It stays in memory, over the real files. */
export class StoredFiles {
  readonly #files = new Map<string, MemoryFile>();
  readonly #roots = new Map<Folder, string>();
  readonly #now: () => number;
  #bytes = 0;

  constructor(now: () => number) {
    this.#now = now;
  }

  get isEmpty(): boolean {
    return this.#files.size === 0;
  }

  /**
   * The folder, made writable. Folders that overlap on disk see the same stored files. `checkRoom`
   * gets the bytes that all would take after a write, and throws to refuse it.
   */
  over(below: Folder, checkRoom?: (bytes: number) => void): Folder {
    if (below.write) return below;
    const root = this.#rootOf(below);
    const inRoot = (path: string): string => joinPath(root, ...splitPath(path));
    const above = folderOver(this.#files);
    return {
      location: below.location,
      read: async (path) => (await above.read(inRoot(path))) ?? below.read(path),
      async list(path) {
        const [real, stored] = [await below.list(path), await above.list(inRoot(path))];
        if (!stored) return real;
        const entries = [...(real ?? []), ...stored];
        return [...new Map(entries.map((entry) => [entry.name, entry])).values()];
      },
      write: async (path, content) => {
        const file = inRoot(path);
        const bytes = this.#bytes - bytesOf(this.#files.get(file)?.content) + bytesOf(content);
        checkRoom?.(bytes);
        this.#files.set(file, { content, modifiedAt: this.#now() });
        this.#bytes = bytes;
      },
    };
  }

  clear(): void {
    this.#files.clear();
    this.#bytes = 0;
    this.#roots.clear();
  }

  #rootOf(folder: Folder): string {
    if (folder.location !== undefined) return joinPath('disk', ...rootedNames(folder.location));
    if (!this.#roots.has(folder)) this.#roots.set(folder, `memory/${this.#roots.size}`);
    return this.#roots.get(folder)!;
  }
}
