import type { JsonRecord } from '../../spec/json.ts';

const PUNCTUATION = 4;

/**
 * Whether the JSON of a value would have more characters than this, roughly. A small result can
 * name one long text so often that writing it out would fill the heap.
 */
export const isLongerThan = (value: unknown, characters: number): boolean =>
  roomAfter(value, characters) < 0;

function roomAfter(value: unknown, room: number): number {
  let left = room - PUNCTUATION;
  if (typeof value === 'string') return left - value.length;
  if (typeof value !== 'object' || value === null) return left;
  if (Array.isArray(value))
    for (let at = 0; at < value.length && left >= 0; at++) left = roomAfter(value[at], left);
  else
    for (const name in value)
      if ((left = roomAfter((value as JsonRecord)[name], left - name.length)) < 0) break;
  return left;
}
