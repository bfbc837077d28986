import { dual, finite, numberPart, truth, type Value } from '../../model/value.ts';
import { toText } from '../coerce.ts';
import { ExpressionError } from '../expression-error.ts';
import type { Locale } from '../locale.ts';
import { checkTextLength, totalLength } from '../text-limit.ts';
import { family } from './function-table.ts';
import { getAt, type Json, setAt } from './json-pointer.ts';
import { taking, text } from './typed-arguments.ts';

function parse(source: string | null): Json | undefined {
  try {
    return JSON.parse(source ?? '') as Json;
  } catch {
    return undefined;
  }
}

function print(json: Json | undefined): string | null {
  try {
    return json === undefined ? null : JSON.stringify(json);
  } catch {
    throw new ExpressionError('limit', 'The JSON is too deep or too long to write');
  }
}

function isOfType(json: Json | undefined, type: string): boolean {
  const actual = json === null ? 'null' : Array.isArray(json) ? 'array' : typeof json;
  return json !== undefined && (type === 'value' || type === actual);
}

function fromJson(json: Json | undefined): Value {
  if (typeof json === 'boolean') return dual(String(json), truth(json));
  if (typeof json === 'object') return json && print(json);
  return json ?? null;
}

function toJson(value: Value, locale: Locale): Json | undefined {
  return finite(numberPart(value)) ?? toText(value, locale) ?? undefined;
}

/** Arguments that alternate between a name and a value. */
function namedValues(args: readonly Value[], locale: Locale): [string, Json | undefined][] {
  checkTextLength(totalLength(args), 'The JSON');
  return Array.from({ length: Math.ceil(args.length / 2) }, (_, pair) => [
    toText(args[2 * pair] ?? '', locale),
    toJson(args[2 * pair + 1] ?? null, locale),
  ]);
}

export const jsonFunctions = family('STR', {
  'IsJson(json, type?)': ([source = null, type = null], { locale }) =>
    truth(isOfType(parse(toText(source, locale)), toText(type ?? 'value', locale).toLowerCase())),
  'JsonGet(json, path)': taking([text, text], (source, path) =>
    fromJson(getAt(parse(source), path)),
  ),
  'JsonSet(json, path, value)': taking([text, text, text], (source, path, written) => {
    const value = parse(written);
    return value === undefined ? null : print(setAt(parse(source), path, value));
  }),
  'JsonSetEx(json, path, value, ...more)': ([source = null, ...changes], { locale }) =>
    print(
      namedValues(changes, locale).reduce(
        (root, [path, value]) => setAt(root, path, value),
        parse(toText(source, locale)),
      ),
    ),
  'JsonObject(...names_and_values)': (args, { locale }) => {
    const members = namedValues(args, locale)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${print(name)}:${print(value)}`);
    return `{${members.join(',')}}`;
  },
  'JsonArray(...values)': (args, { locale }) => {
    checkTextLength(totalLength(args), 'The JSON');
    return print(args.map((value) => toJson(value, locale) ?? null));
  },
});
