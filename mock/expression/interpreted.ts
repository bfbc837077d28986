import type { Value } from '../model/value.ts';
import type { Environment } from './environment.ts';
import { interpret } from './formats/interpret.ts';
import type { Evaluator } from './functions/function-table.ts';
import type { CallNode, Expression } from './syntax/ast.ts';

/** The name of the call that `interpreted` adds. No expression can spell it. */
export const INTERPRET = '(interpret)';

/** These give text that is meant as text, or a value that has been interpreted already. */
const KEEP_TEXT = new Set([
  ...['text', 'date#', 'time#', 'timestamp#', 'interval#'],
  ...['peek', 'lookup', 'fieldvalue', INTERPRET],
]);
/** These give one of their arguments, from this position on. */
const CHOOSE_FROM = new Map([
  ...['if', 'pick', 'applymap'].map((name) => [name, 1] as const),
  ...[
    ...['alt', 'coalesce', 'emptyisnull', 'previous', 'only', 'mode', 'minstring', 'maxstring'],
    ...['firstvalue', 'lastvalue', 'firstsortedvalue'],
  ].map((name) => [name, 0] as const),
]);
/** These ask whether a value has a number, and do not read one from its text. */
const TELL_TEXT_FROM_NUMBER = new Set([
  ...['isnum', 'istext', 'alt', 'numericcount', 'textcount', 'missingcount'],
  ...['rangenumericcount', 'rangetextcount', 'rangemissingcount'],
]);
const MAX_REMEMBERED = 10_000;
const MAX_REMEMBERED_LENGTH = 256;

/**
 * Text that an expression makes gets a number if it reads as one, so that `Left(Date, 4)` links to
 * a year. `Text()` prevents that, also from inside an `If()`, and a field's text stays as loaded.
 */
export function interpreted(node: Expression): Expression {
  if (node.kind === 'scoped') return { ...node, body: interpreted(node.body) };
  if (node.kind === 'call') {
    const name = node.name.toLowerCase();
    const from = CHOOSE_FROM.get(name);
    if (KEEP_TEXT.has(name)) return node;
    // Without a default, ApplyMap gives its key; with one, the key is only looked up.
    const skipped = name === 'applymap' && node.args.length > 2 ? 1 : 0;
    if (from !== undefined) return interpretFrom(node, from + skipped);
  } else if (node.kind !== 'string' && !(node.kind === 'binary' && node.op === '&')) return node;
  return { kind: 'call', name: INTERPRET, args: [node], start: node.start, end: node.end };
}

/** The call, with interpreted arguments if its function tells text from numbers. */
export const withInterpretedArguments = (node: CallNode): CallNode =>
  TELL_TEXT_FROM_NUMBER.has(node.name.toLowerCase()) ? interpretFrom(node, 0) : node;

const interpretFrom = (node: CallNode, from: number): CallNode => ({
  ...node,
  args: node.args.map((arg, at) => (at < from ? arg : interpreted(arg))),
});

/** What the call that `interpreted` adds does. */
export function interpreting(read: Evaluator, environment: Environment): Evaluator {
  const known = new Map<string, Value>();
  return () => {
    const text = read();
    if (typeof text !== 'string') return text;
    if (known.size >= MAX_REMEMBERED || text.length > MAX_REMEMBERED_LENGTH)
      return interpret(text, environment.locale);
    let value = known.get(text);
    if (value === undefined) known.set(text, (value = interpret(text, environment.locale)));
    return value;
  };
}
