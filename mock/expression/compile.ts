import { finite, type Value } from '../model/value.ts';
import type { Environment } from './environment.ts';
import { ExpressionError } from './expression-error.ts';
import { eagerCall } from './functions/eager-call.ts';
import type { Evaluator, Signature } from './functions/function-table.ts';
import { isMissingFunction } from './functions/missing.ts';
import { INTERPRET, interpreting, withInterpretedArguments } from './interpreted.ts';
import { binaryOperators, unaryOperators } from './operators.ts';
import type { CallNode, Expression, NameNode, ScopedNode } from './syntax/ast.ts';

/**
 * What names and context-bound functions mean: a script's row, or a chart's cell. Evaluators take
 * no argument; they read the scope's own cursor, which the scope moves between calls.
 */
export interface Scope {
  readonly environment: Environment;
  name(node: NameNode): Evaluator;
  /** Gets the first say on every call; undefined leaves it to the scalar functions. */
  call?(node: CallNode): Evaluator | undefined;
  scoped?(node: ScopedNode): Evaluator;
}

const WORK_PER_COMPILED_CALL = 256;

/** Turns a tree into closures. User text never reaches `eval`. */
export function compile(node: Expression, scope: Scope): Evaluator {
  switch (node.kind) {
    case 'number':
      return constant(finite(node.value));
    case 'string':
      return constant(node.value);
    case 'name':
      return withinStack(() => scope.name(node));
    case 'unary':
      return unaryOperators[node.op](compile(node.operand, scope), scope.environment);
    case 'binary':
      return binaryOperators[node.op](
        compile(node.left, scope),
        compile(node.right, scope),
        scope.environment,
      );
    case 'call':
      return withinStack(() => compileCall(withInterpretedArguments(node), scope));
    case 'scoped':
      if (scope.scoped) return scope.scoped(node);
      throw new ExpressionError('invalid', 'A set expression is not allowed here', node);
    case 'star':
    case 'tuple':
      throw new ExpressionError('syntax', 'Expression expected', node);
  }
}

/**
 * The parser bounds the depth of one expression, but a name or a search leads on to others, whose
 * depths add up.
 */
function withinStack(work: () => Evaluator): Evaluator {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    throw new ExpressionError(
      'limit',
      'Expressions that refer to each other are nested too deeply for the call stack',
    );
  }
}

export const constant =
  (value: Value): Evaluator =>
  () =>
    value;

export function checkArity(node: CallNode, { signature, minArgs, maxArgs }: Signature): void {
  if (node.args.length >= minArgs && node.args.length <= maxArgs) return;
  const message = `${signature} cannot take ${node.args.length} parameter(s)`;
  throw new ExpressionError('invalid', message, node);
}

function compileCall(node: CallNode, scope: Scope): Evaluator {
  scope.environment.spend?.(WORK_PER_COMPILED_CALL);
  if (node.name === INTERPRET)
    return interpreting(compile(node.args[0]!, scope), scope.environment);
  return scope.call?.(node) ?? compileScalarCall(node, scope);
}

function compileScalarCall(node: CallNode, scope: Scope): Evaluator {
  const { environment } = scope;
  const entry = environment.functions.get(node.name.toLowerCase());
  if (!entry) {
    const span = { start: node.start, end: node.start + node.name.length };
    if (isMissingFunction(node.name)) {
      throw new ExpressionError('unsupported', `The function ${node.name} is not supported`, span);
    }
    const message = `${node.name} is not a function that this engine has here`;
    throw new ExpressionError('invalid', message, span);
  }
  checkArity(node, entry);
  if (node.set || node.distinct || node.noDistinct || node.total || node.all) {
    const message = `${entry.name} is no aggregation, so it takes no set, DISTINCT or TOTAL`;
    throw new ExpressionError('invalid', message, node);
  }
  const { body } = entry;
  const args = node.args.map((arg) => compile(arg, scope));
  if (typeof body !== 'function') return body.compile(args, environment);
  return eagerCall(entry.name, body, args, environment);
}
