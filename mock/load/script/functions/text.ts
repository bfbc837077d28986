import { toText } from '../../../expression/coerce.ts';
import { compile } from '../../../expression/compile.ts';
import { ExpressionError } from '../../../expression/expression-error.ts';
import { findText } from '../../../expression/find-text.ts';
import { family } from '../../../expression/functions/function-table.ts';
import { parseExpression } from '../../../expression/syntax/parse-expression.ts';
import type { Mapping } from '../data/mapping.ts';
import type { Splitter } from '../rows/load-context.ts';
import { ScriptError } from '../script-error.ts';
import type { ScriptCall, ScriptFunction } from './script-call.ts';

/** A name that is written out is looked up at once, so that a load of no rows fails too. */
function mappingOf(call: ScriptCall): () => Mapping {
  const name = call.name(0);
  const find = (): Mapping => call.reload.data.mapping(name());
  if (call.node.args[0]?.kind !== 'string' || !call.cursor) return find;
  const mapping = find();
  return () => mapping;
}

const subField: ScriptFunction = (call) => {
  const [readText, readDelimiter] = [call.text(0), call.text(1)];
  const splitter: Splitter = { piece: 0, pieces: 1 };
  call.cursor?.splitters?.push(splitter);
  // The pieces are found as they are needed: an array of all could fill the heap.
  let last = { text: '', delimiter: '', pieces: 1, piece: 0, start: 0 };
  return () => {
    const [text, delimiter] = [readText(), readDelimiter()];
    if (text === null || delimiter === null) return null;
    if (!delimiter) return splitter.piece === 0 ? text : null;
    if (text !== last.text || delimiter !== last.delimiter) {
      last = { text, delimiter, pieces: countPieces(text, delimiter), piece: 0, start: 0 };
    }
    splitter.pieces = last.pieces;
    if (splitter.piece >= last.pieces) return null;
    if (splitter.piece < last.piece) last.piece = last.start = 0;
    for (; last.piece < splitter.piece; last.piece++)
      last.start = findFrom(text, delimiter, last.start) + delimiter.length;
    const end = findFrom(text, delimiter, last.start);
    return text.slice(last.start, end < 0 ? undefined : end);
  };
};

function findFrom(text: string, wanted: string, start: number): number {
  const at = findText(text.slice(start), wanted);
  return at < 0 ? -1 : start + at;
}

function countPieces(text: string, delimiter: string): number {
  let pieces = 1;
  for (let at = 0; (at = findFrom(text, delimiter, at)) >= 0; at += delimiter.length) pieces++;
  return pieces;
}

/** Text that is no valid expression gives null; what this engine lacks is still an error. */
const evaluateText: ScriptFunction = (call) => {
  const read = call.text(0);
  const { reload } = call;
  return () => {
    reload.budget.check('depth', reload.evaluating + 1);
    if (reload.evaluating > 0) reload.budget.iterate();
    reload.evaluating++;
    try {
      const value = compile(parseExpression(read() ?? ''), call.scope)();
      return toText(value, call.scope.environment.locale);
    } catch (error) {
      if (error instanceof ScriptError && error.variable) return null;
      if (error instanceof ExpressionError && ['syntax', 'invalid'].includes(error.fault))
        return null;
      throw error;
    } finally {
      reload.evaluating--;
    }
  };
};

export const textFunctions = [
  ...family<ScriptFunction>('MAPP', {
    'ApplyMap(map_name, expression, default_mapping?)': (call) => {
      const [mapping, readKey] = [mappingOf(call), call.value(1)];
      const otherwise = call.has(2) ? call.value(2) : undefined;
      return () => {
        const key = readKey();
        const found = mapping().get(key, call.scope.environment.locale);
        if (found !== undefined) return found;
        return otherwise ? otherwise() : key;
      };
    },
    'MapSubString(map_name, expression)': (call) => {
      const [mapping, read] = [mappingOf(call), call.text(1)];
      return () => {
        const text = read();
        return text === null ? null : mapping().replaceIn(text, call.scope.environment.locale);
      };
    },
  }),
  ...family<ScriptFunction>('STR', {
    'SubField(text, delimiter)': subField,
    'Evaluate(expression_text)': evaluateText,
  }),
];
