/** The runtime's search can take text length times wanted length, so it gets only this much. */
const MAX_NATIVE_STEPS = 1e6;
const SHORT = 8;

const isQuick = (text: string, wanted: string): boolean =>
  wanted.length <= SHORT || (text.length - wanted.length) * wanted.length <= MAX_NATIVE_STEPS;

/**
 * The first position of `wanted` that `accepts` takes, or -1. Occurrences may overlap, and the time
 * is linear in the two lengths. `wanted` is not empty.
 */
export function findText(
  text: string,
  wanted: string,
  accepts: (at: number) => boolean = () => true,
): number {
  if (!isQuick(text, wanted)) return knuthMorrisPratt(text, wanted, accepts);
  let at = text.indexOf(wanted);
  while (at >= 0 && !accepts(at)) at = text.indexOf(wanted, at + 1);
  return at;
}

export function forEachOccurrence(text: string, wanted: string, visit: (at: number) => void): void {
  findText(text, wanted, (at) => {
    visit(at);
    return false;
  });
}

/** Like `String.split`, in linear time. An empty delimiter occurs nowhere. */
export function splitText(text: string, delimiter: string): string[] {
  if (delimiter === '') return [text];
  if (isQuick(text, delimiter)) return text.split(delimiter);
  const parts: string[] = [];
  let start = 0;
  forEachOccurrence(text, delimiter, (at) => {
    if (at < start) return;
    parts.push(text.slice(start, at));
    start = at + delimiter.length;
  });
  parts.push(text.slice(start));
  return parts;
}

function knuthMorrisPratt(text: string, wanted: string, accepts: (at: number) => boolean): number {
  // For each length of a partial match, the longest shorter one that ends at the same place.
  const shorter = new Int32Array(wanted.length + 1);
  const extend = (matched: number, code: number): number => {
    while (matched > 0 && wanted.charCodeAt(matched) !== code) matched = shorter[matched]!;
    return wanted.charCodeAt(matched) === code ? matched + 1 : 0;
  };
  for (let at = 1; at < wanted.length; at++)
    shorter[at + 1] = extend(shorter[at]!, wanted.charCodeAt(at));
  for (let at = 0, matched = 0; at < text.length; at++) {
    matched = extend(matched, text.charCodeAt(at));
    if (matched === wanted.length && accepts(at + 1 - matched)) return at + 1 - matched;
  }
  return -1;
}
