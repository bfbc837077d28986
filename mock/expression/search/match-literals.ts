import type { Field } from '../../model/field.ts';
import type { Mask } from '../../model/mask.ts';
import { toText } from '../coerce.ts';
import type { Environment } from '../environment.ts';
import { interpret } from '../formats/interpret.ts';
import { readSearchedNumber } from './read-searched-number.ts';

/**
 * The values with exactly one of these texts. A value that is written as a number or a date also
 * matches by number, so 1.5 finds 1.50; 1 does not find the month Jan.
 */
export function matchLiterals(
  field: Field,
  texts: readonly string[],
  environment: Environment,
  ignoreCase = false,
): Mask {
  const { locale, spend } = environment;
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const missing = new Set(texts.map(fold));
  const wanted = new Set(missing);
  const mask = new Uint8Array(field.size);
  if (texts.length === 0) return mask;
  spend?.(field.size);
  field.symbols.values.forEach((value, element) => {
    // Plain numbers are found below, without writing each one out.
    if (typeof value === 'number') return;
    const text = fold(toText(value, locale));
    spend?.(text.length);
    if (!wanted.has(text)) return;
    mask[element] = 1;
    missing.delete(text);
  });
  for (const text of texts) {
    if (!missing.has(fold(text))) continue;
    spend?.(text.length);
    const element = field.symbols.indexOf(readSearchedNumber(text, field, environment));
    const value = field.symbols.at(element);
    if (value === null) continue;
    if (typeof value === 'number' || typeof interpret(toText(value, locale), locale) !== 'string') {
      mask[element] = 1;
    }
  }
  return mask;
}
