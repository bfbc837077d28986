import type {
  ElementLeaf,
  NameNode,
  SetAlgebra,
  SetElement,
  SetExpression,
  SetModifier,
  SetOperator,
} from './ast.ts';
import type { Scanner } from './scanner.ts';

const BARE_ELEMENT = /[^\s,{}'"](?:(?:[^\s,{}'"]|[ \t]){0,10000}[^\s,{}'"])?/y;
const ASSIGNMENT = /[-+*/]?=/y;
const ELEMENT_FUNCTION = /[pe]\s*\(/iy;

/** Reads `{ ... }`. */
export function readSetExpression(scanner: Scanner): SetExpression {
  scanner.expect('{');
  // The flag that keeps an empty set in a chain of set expressions, as is always done here.
  scanner.eat('&');
  const set = scanner.sees('}') ? inherited([]) : readSet(scanner);
  scanner.expect('}');
  return set;
}

/** Record sets and element sets share their operators; `*` and `/` bind tighter. */
function readAlgebra<Leaf>(scanner: Scanner, readLeaf: () => SetAlgebra<Leaf>): SetAlgebra<Leaf> {
  type Node = SetAlgebra<Leaf>;
  const chain = (operators: SetOperator[], readOperand: () => Node): Node =>
    scanner.chain<Node>(readOperand, (left) => {
      const op = operators.find((symbol) => scanner.eat(symbol));
      return op && { kind: 'operation', op, left, right: readOperand() };
    });
  const unary = (): Node =>
    scanner.nested(() => {
      scanner.countPart();
      return scanner.eat('-') ? { kind: 'complement', operand: unary() } : readLeaf();
    });
  return chain(['+', '-'], () => chain(['*', '/'], unary));
}

const inherited = (modifiers: SetModifier[]): SetExpression => ({
  kind: 'modified',
  base: undefined,
  modifiers,
});

function readSet(scanner: Scanner): SetExpression {
  const readFirst = (): SetExpression =>
    scanner.sees('<') ? inherited(readModifiers(scanner)) : readBase(scanner);
  const modify = (base: SetExpression): SetExpression | undefined =>
    scanner.sees('<') ? { kind: 'modified', base, modifiers: readModifiers(scanner) } : undefined;
  return readAlgebra(scanner, () => scanner.chain(readFirst, modify));
}

function readBase(scanner: Scanner): SetExpression {
  if (scanner.eat('(')) {
    const set = readSet(scanner);
    scanner.expect(')');
    return set;
  }
  const { last, state } = readQualified(scanner, 'Set identifier expected');
  return { kind: 'identifier', name: last.name, state, start: last.start, end: last.end };
}

function readQualified(scanner: Scanner, problem: string): { last: NameNode; state?: string } {
  const first = readSetName(scanner) ?? scanner.fail(problem);
  if (!scanner.eat('::')) return { last: first };
  return { last: readSetName(scanner) ?? scanner.fail(problem), state: first.name };
}

/** Inside a set expression, single quotes may enclose a name too. */
function readSetName(scanner: Scanner): NameNode | undefined {
  const start = scanner.next;
  const name = scanner.quoted("'");
  if (name === undefined) return scanner.name();
  return { kind: 'name', name, quoted: true, start, end: scanner.position };
}

function readModifiers(scanner: Scanner): SetModifier[] {
  const modifiers: SetModifier[] = [];
  scanner.expect('<');
  do {
    // Dollar expansions that come out empty leave stray commas.
    if (!scanner.sees('>') && !scanner.sees(',')) modifiers.push(readModifier(scanner));
  } while (scanner.eat(','));
  scanner.expect('>');
  return modifiers;
}

function readModifier(scanner: Scanner): SetModifier {
  scanner.countPart();
  const field = readSetName(scanner) ?? scanner.fail('Field name expected in set modifier');
  const assignment = scanner.match(ASSIGNMENT);
  if (!assignment || scanner.sees(',') || scanner.sees('>')) return { field };
  const op = assignment.length > 1 ? (assignment[0] as SetOperator) : undefined;
  return { field, op, elements: readElements(scanner) };
}

function readElements(scanner: Scanner): SetAlgebra<ElementLeaf> {
  return readAlgebra<ElementLeaf>(scanner, () => {
    if (scanner.eat('(')) {
      const elements = readElements(scanner);
      scanner.expect(')');
      return elements;
    }
    if (scanner.eat('{')) return readList(scanner);
    const opening = scanner.match(ELEMENT_FUNCTION);
    if (opening) {
      const set = scanner.sees('{') ? readSetExpression(scanner) : undefined;
      const field = readSetName(scanner);
      scanner.expect(')');
      return { kind: /^p/i.test(opening) ? 'possible' : 'excluded', set, field };
    }
    const { last, state } = readQualified(scanner, 'Element list expected in set modifier');
    return { kind: 'selected', field: last, state };
  });
}

function readList(scanner: Scanner): ElementLeaf {
  const items: SetElement[] = [];
  do {
    if (!scanner.sees('}') && !scanner.sees(',')) items.push(readElement(scanner));
  } while (scanner.eat(','));
  scanner.expect('}');
  return { kind: 'list', items };
}

function readElement(scanner: Scanner): SetElement {
  scanner.countPart();
  const literal = scanner.quoted("'");
  if (literal !== undefined) return { text: literal, quoting: 'literal' };
  const search = scanner.quoted('"') ?? scanner.quoted('[', ']') ?? scanner.quoted('`');
  if (search !== undefined) return { text: search, quoting: 'search' };
  return { text: scanner.match(BARE_ELEMENT) ?? scanner.fail('Element expected'), quoting: 'none' };
}
