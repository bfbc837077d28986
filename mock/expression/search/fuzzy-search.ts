import type { Mask } from '../../model/mask.ts';
import type { Spend } from '../work.ts';

const MAX_SEARCH_LENGTH = 64;

/** Inferred: the texts that come closest to holding the search, if half its letters are right. */
export function fuzzySearch(texts: readonly string[], search: string, spend?: Spend): Mask {
  const wanted = search.toLowerCase().slice(0, MAX_SEARCH_LENGTH);
  const distances = texts.map((text) => editsToOccur(wanted, text.toLowerCase(), spend));
  const best = distances.reduce((a, b) => Math.min(a, b), Math.floor(wanted.length / 2));
  return Uint8Array.from(distances, (distance) => Number(distance === best));
}

/** The fewest edits that make `wanted` a part of `text`. */
function editsToOccur(wanted: string, text: string, spend?: Spend): number {
  const costs = Array.from({ length: wanted.length + 1 }, (_, length) => length);
  let fewest = wanted.length;
  for (let at = 0; at < text.length; at++) {
    spend?.(wanted.length);
    let diagonal = 0;
    for (let length = 1; length <= wanted.length; length++) {
      const replaced = diagonal + Number(wanted[length - 1] !== text[at]);
      diagonal = costs[length]!;
      costs[length] = Math.min(replaced, diagonal + 1, costs[length - 1]! + 1);
    }
    fewest = Math.min(fewest, costs[wanted.length]!);
  }
  return fewest;
}
