import type { Pacer } from '../../pacer.ts';

const CHUNK_LENGTH = 2 ** 16;

/** The texts as UTF-8, a good many at a time, so that a file is never one text on the heap. */
export async function* encodeChunks<Item>(
  items: Iterable<Item>,
  write: (item: Item, index: number) => string,
  pacer: Pacer,
): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = '';
  let index = 0;
  for (const item of items) {
    text += write(item, index++);
    if (text.length < CHUNK_LENGTH) continue;
    yield encoder.encode(text);
    await pacer.prepare(text.length);
    text = '';
  }
  yield encoder.encode(text);
}

/** The texts as one file. */
export async function encodeFile<Item>(
  items: Iterable<Item>,
  write: (item: Item, index: number) => string,
  pacer: Pacer,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of encodeChunks(items, write, pacer)) chunks.push(chunk);
  return joinChunks(chunks);
}

export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
