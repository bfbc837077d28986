import { checkTextLength } from '../text-limit.ts';
import type { BinaryOperator, CallNode, Expression, NameNode, UnaryOperator } from './ast.ts';
import { readSetExpression } from './parse-set.ts';
import { Scanner } from './scanner.ts';

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?![\p{L}\p{N}_.])/iuy;
const SYMBOL = /<<|>>|<=|>=|<>|[-+*/&=<>]/y;

/** Loosest first. `not` sits between `and` and the comparisons. */
const LEVELS: BinaryOperator[][] = [
  ['or', 'xor'],
  ['and'],
  ['=', '<>', '<', '<=', '>', '>=', 'like', 'precedes', 'follows'],
  ['bitor', 'bitxor'],
  ['bitand'],
  ['<<', '>>'],
  ['&'],
  ['+', '-'],
  ['*', '/'],
];
const COMPARISON_LEVEL = 2;
const LEVEL_OF = new Map<string, number>(
  LEVELS.flatMap((operators, level) => operators.map((op) => [op, level] as const)),
);

/** Parses a whole expression, with or without a leading `=`. Dollar signs are already expanded. */
export function parseExpression(text: string, maxDepth?: number): Expression {
  checkTextLength(text.length, 'The expression');
  const scanner = new Scanner(text, 0, maxDepth);
  scanner.eat('=');
  const expression = readExpression(scanner);
  if (!scanner.atEnd) scanner.fail('Garbage after expression');
  return expression;
}

/** Reads one expression and leaves the scanner after it. */
export function readExpression(scanner: Scanner): Expression {
  if (!scanner.sees('{')) return readBinary(scanner, 0);
  const start = scanner.next;
  const set = readSetExpression(scanner);
  const body = scanner.nested(() => readExpression(scanner));
  return { kind: 'scoped', set, body, start, end: body.end };
}

function readBinary(scanner: Scanner, minLevel: number): Expression {
  const readFirst = (): Expression => scanner.nested(() => readUnary(scanner));
  return scanner.chain(readFirst, (left) => {
    const before = scanner.position;
    const token = scanner.match(SYMBOL) ?? readOperatorWord(scanner);
    const level = LEVEL_OF.get(token ?? '');
    if (level === undefined || level < minLevel) {
      scanner.position = before;
      return undefined;
    }
    const right = scanner.nested(() => readBinary(scanner, level + 1));
    const op = token as BinaryOperator;
    return { kind: 'binary', op, left, right, start: left.start, end: right.end } as const;
  });
}

function readOperatorWord(scanner: Scanner): string | undefined {
  const word = scanner.peekWord()?.toLowerCase();
  return word && scanner.eatKeyword(word) ? word : undefined;
}

function readUnary(scanner: Scanner): Expression {
  const start = scanner.next;
  const unary = (op: UnaryOperator, level: number): Expression => {
    const operand = readBinary(scanner, level);
    return { kind: 'unary', op, operand, start, end: operand.end };
  };
  if (scanner.eatKeyword('not')) return unary('not', COMPARISON_LEVEL);
  if (scanner.eatKeyword('bitnot')) return unary('bitnot', LEVELS.length);
  if (scanner.eat('-')) return unary('-', LEVELS.length);
  if (scanner.eat('+')) return unary('+', LEVELS.length);
  return readPrimary(scanner);
}

function readPrimary(scanner: Scanner): Expression {
  scanner.countPart();
  const start = scanner.next;
  if (scanner.sees('{')) return readExpression(scanner);
  if (scanner.eat('(')) {
    const items = readItems(scanner);
    if (items.length === 1) return items[0]!;
    return { kind: 'tuple', items, start, end: scanner.position };
  }
  const text = scanner.quoted("'");
  if (text !== undefined) return { kind: 'string', value: text, start, end: scanner.position };
  const digits = scanner.match(NUMBER);
  if (digits) return { kind: 'number', value: Number(digits), start, end: scanner.position };
  const name = scanner.name() ?? scanner.fail('Expression expected');
  return !name.quoted && scanner.eat('(') ? readCall(scanner, name) : name;
}

function readItems(scanner: Scanner): Expression[] {
  const items: Expression[] = [];
  do items.push(readExpression(scanner));
  while (scanner.eat(','));
  scanner.expect(')');
  return items;
}

type Qualifiers = {
  -readonly [Key in 'set' | 'distinct' | 'noDistinct' | 'total' | 'all']?: CallNode[Key];
};

function readCall(scanner: Scanner, { name, start }: NameNode): CallNode {
  const qualifiers: Qualifiers = {};
  for (;;) {
    if (!qualifiers.set && scanner.sees('{')) qualifiers.set = readSetExpression(scanner);
    else if (eatQualifier(scanner, 'distinct')) qualifiers.distinct = true;
    else if (eatQualifier(scanner, 'nodistinct')) qualifiers.noDistinct = true;
    else if (eatQualifier(scanner, 'all')) qualifiers.all = true;
    else if (eatQualifier(scanner, 'total')) qualifiers.total = readTotalFields(scanner);
    else break;
  }
  const args = readArguments(scanner);
  return { kind: 'call', name, args, ...qualifiers, start, end: scanner.position };
}

const AFTER_A_NAME = /[),&=>/+]|\*(?!\s*\))|<(?![^()<>]*>)|-(?!\S)|(?:and|or|like)\s/iy;

/** A field may be called Total or All, so the word is a qualifier only before an operand. */
function eatQualifier(scanner: Scanner, keyword: string): boolean {
  const before = scanner.position;
  if (!scanner.eatKeyword(keyword)) return false;
  if (scanner.match(AFTER_A_NAME) === undefined) return true;
  scanner.position = before;
  return false;
}

function readTotalFields(scanner: Scanner): NameNode[] {
  const fields: NameNode[] = [];
  if (!scanner.eat('<') || scanner.eat('>')) return fields;
  do {
    scanner.countPart();
    fields.push(scanner.name() ?? scanner.fail('Field name expected after TOTAL'));
  } while (scanner.eat(','));
  scanner.expect('>');
  return fields;
}

/** Inferred: a comma may follow the last argument, as in `If(a, b,)`. */
function readArguments(scanner: Scanner): Expression[] {
  const args: Expression[] = [];
  while (!scanner.sees(')')) {
    args.push(readArgument(scanner));
    if (!scanner.eat(',')) break;
  }
  scanner.expect(')');
  return args;
}

function readArgument(scanner: Scanner): Expression {
  const start = scanner.next;
  if (!scanner.eat('*')) return readExpression(scanner);
  scanner.countPart();
  return { kind: 'star', start, end: start + 1 };
}
