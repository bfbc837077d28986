import { decodeText } from '../files/decode-text.ts';
import { FileError } from '../files/file-error.ts';
import type { FolderEntry } from '../files/folder.ts';
import { Library } from '../files/library.ts';
import type { QvdHeader } from '../files/read-qvd-header.ts';
import type { Pacer } from '../pacer.ts';
import { Fetched } from './pending.ts';
import { fail, messageOf, ScriptError } from './script-error.ts';

/** The library as a script sees it: relative to DIRECTORY, and failing with script errors. */
export class ScriptFiles {
  directory = '';
  readonly #library: Library;
  readonly #pacer: Pacer;
  readonly #entries = new Fetched((url) => absentIfRefused(this.#library.stat(url)));
  readonly #texts = new Fetched(async (url) => {
    const bytes = await absentIfRefused(this.#library.read(url));
    await this.#pacer.prepare(2 * (bytes?.length ?? 0));
    return bytes && decodeText(bytes, undefined, url);
  });
  readonly #headers = new Fetched(async (url) => {
    const { readQvdHeader } = await import('../files/read-qvd-header.ts');
    return absentIfRefused(
      this.#library.read(url).then((bytes) => bytes && readQvdHeader(url, bytes)),
    );
  });

  constructor(pacer: Pacer, library = new Library(() => undefined)) {
    this.#pacer = pacer;
    this.#library = library;
  }

  resolve(path: string): string {
    const isRelative = this.directory && !/^(?:\w+:|[/\\])/.test(path);
    return isRelative ? `${this.directory.replace(/[/\\]$/, '')}/${path}` : path;
  }

  async read(url: string): Promise<Uint8Array> {
    return (await guarded(this.#library.read(url))) ?? fail('file', `Cannot open file: '${url}'`);
  }

  async write(path: string, content: Uint8Array): Promise<void> {
    await guarded(this.#library.write(this.resolve(path), content));
    for (const known of [this.#entries, this.#texts, this.#headers]) known.forget();
  }

  list(pattern: string, kind: 'files' | 'folders'): Promise<string[]> {
    return guarded(this.#library.glob(this.resolve(pattern), kind));
  }

  // Scripts probe for files with these three, so one out of reach is absent. They throw Pending.

  entry(path: string): FolderEntry | undefined {
    return this.#entries.get(this.resolve(path));
  }

  text(path: string): string | undefined {
    return this.#texts.get(this.resolve(path));
  }

  qvdHeader(path: string): QvdHeader | undefined {
    return this.#headers.get(this.resolve(path));
  }
}

/** A folder is the user's own code, so whatever it throws is a fault of the file. */
const guarded = <Result>(access: Promise<Result>): Promise<Result> =>
  access.catch((error: unknown) => {
    throw error instanceof FileError || error instanceof ScriptError
      ? error
      : new ScriptError('openFile', messageOf(error));
  });

const absentIfRefused = <Result>(access: Promise<Result>): Promise<Result | undefined> =>
  guarded(access).catch((error: unknown) => {
    if (error instanceof FileError) return undefined;
    throw error;
  });

export function fileNameParts(
  url: string,
): Record<'folder' | 'name' | 'base' | 'extension', string> {
  const slash = Math.max(url.lastIndexOf('/'), url.lastIndexOf('\\'));
  const name = url.slice(slash + 1);
  const dot = name.includes('.') ? name.lastIndexOf('.') : name.length;
  const folder = url.slice(0, Math.max(slash, 0));
  return { folder, name, base: name.slice(0, dot), extension: name.slice(dot + 1) };
}
