import type { JsonRecord } from '../../spec/json.ts';

const NESTED_BYTES = 48;
const VALUE_BYTES = 16;

/** Roughly the bytes of heap that a JSON value takes. */
export function jsonSize(value: unknown): number {
  if (typeof value === 'string') return VALUE_BYTES + value.length;
  if (typeof value !== 'object' || value === null) return VALUE_BYTES;
  let size = NESTED_BYTES;
  if (Array.isArray(value)) for (const item of value) size += jsonSize(item);
  else for (const name in value) size += name.length + jsonSize((value as JsonRecord)[name]);
  return size;
}
