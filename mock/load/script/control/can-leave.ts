import { escapeRegExp } from '../../../expression/formats/number-pattern.ts';
import type { Block } from '../syntax/build-blocks.ts';
import type { Clause } from '../syntax/split-clauses.ts';

const LEAVING = ['exit', 'call', 'include'];
/** A loop that sleeps is waiting to be cancelled. A leading `$(` may bring in any statement. */
const WAY_OUT = /^\$\(|\b(?:sleep|exit|call|include|must_include)\b/i;
/** An assignment to a name that an expansion spells. */
const ANY_TARGET = /^(?:when|unless|for\s+each)\b|^[^=]*\$\([^=]*=/i;

/**
 * Whether a loop's body might leave it, or set one of the variables that it depends on. In doubt
 * it might, and the loop runs until it reaches a limit.
 */
export function canLeave(body: readonly Block[], variables: ReadonlySet<string>): boolean {
  const names = [...variables];
  if (names.some((name) => name.startsWith('ScriptError'))) return true;
  const target = names.map(escapeRegExp).join('|');
  const sets = new RegExp(`(?<!\\w)(?:${target})[\\]"'\`]?(?:\\s*=|\\s+in\\b)`, 'i');
  const mightSet = (text: string): boolean =>
    sets.test(text) || (text.includes('$(') && ANY_TARGET.test(text));
  const leaves = ({ keyword, text }: Clause): boolean =>
    LEAVING.includes(keyword) ||
    (keyword !== 'trace' && (WAY_OUT.test(text) || (names.length > 0 && mightSet(text))));

  const pending = [...body];
  for (const block of pending) {
    for (const branch of [block, ...block.branches]) {
      if (leaves(branch.head)) return true;
      for (const inner of branch.body) pending.push(inner);
    }
  }
  return false;
}
