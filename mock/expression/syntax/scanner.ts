import { ExpressionError, type ExpressionFault } from '../expression-error.ts';
import type { NameNode } from './ast.ts';

const MAX_WORD_LENGTH = 10_000;
/** It stops just past the longest name, because millions of letters overflow the matcher's stack. */
const WORD = /[\p{L}\p{N}\p{M}\p{Sc}_.%#@§¤?\\^~]{1,10001}/uy;
const SPACE = /\s+/y;
const NAME_QUOTES: Readonly<Record<string, string>> = { '[': ']', '"': '"', '`': '`' };
const DEFAULT_MAX_DEPTH = 200;
const MAX_CHAIN = 1000;
const MAX_PARTS = 500_000;

/** A cursor over source text, shared by the expression, set and script parsers. */
export class Scanner {
  readonly text: string;
  /** The end of what was last read. Assign to it to backtrack. */
  position: number;
  readonly #maxDepth: number;
  #depth = 0;
  /** The most operators on one path down the tree that is being read. */
  #height = 0;
  #parts = 0;
  /** Every level of a parser looks at the next token, and what lies before it can be long. */
  #skippedFrom = -1;
  #skippedTo = 0;

  constructor(text: string, position = 0, maxDepth = DEFAULT_MAX_DEPTH) {
    this.text = text;
    this.position = position;
    this.#maxDepth = maxDepth;
  }

  /** Where the next token starts, past white space and comments. */
  get next(): number {
    if (this.#skippedFrom !== this.position) {
      this.#skippedFrom = this.position;
      this.#skippedTo = this.#skipBlanks();
    }
    return this.#skippedTo;
  }

  #skipBlanks(): number {
    const { text } = this;
    let at = this.position;
    for (;;) {
      SPACE.lastIndex = at;
      if (SPACE.test(text)) at = SPACE.lastIndex;
      const closer = text.startsWith('//', at) ? '\n' : text.startsWith('/*', at) ? '*/' : '';
      if (!closer) return at;
      const end = text.indexOf(closer, at + 2);
      at = end < 0 ? text.length : end + closer.length;
    }
  }

  get atEnd(): boolean {
    return this.next >= this.text.length;
  }

  sees(symbol: string): boolean {
    return this.text.startsWith(symbol, this.next);
  }

  eat(symbol: string): boolean {
    const at = this.next;
    if (!this.text.startsWith(symbol, at)) return false;
    this.position = at + symbol.length;
    return true;
  }

  expect(symbol: string): void {
    if (!this.eat(symbol)) this.fail(`'${symbol}' expected`);
  }

  /** Reads what a sticky pattern matches at the next token. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.next;
    const found = pattern.exec(this.text)?.[0];
    if (found !== undefined) this.position = pattern.lastIndex;
    return found;
  }

  peekWord(): string | undefined {
    WORD.lastIndex = this.next;
    return WORD.exec(this.text)?.[0];
  }

  /** `keyword` is in lower case; the text may be in any. */
  eatKeyword(keyword: string): boolean {
    if (this.peekWord()?.toLowerCase() !== keyword) return false;
    this.match(WORD);
    return true;
  }

  /** Reads quoted text, in which a doubled closer stands for itself. */
  quoted(opener: string, closer = opener): string | undefined {
    const start = this.next;
    if (this.text[start] !== opener) return undefined;
    let end = this.text.indexOf(closer, start + 1);
    while (end >= 0 && this.text[end + 1] === closer) end = this.text.indexOf(closer, end + 2);
    if (end < 0) this.fail(`Closing ${closer} expected`);
    this.position = end + 1;
    return this.text.slice(start + 1, end).replaceAll(closer + closer, closer);
  }

  /** Reads a bare word, or a name in brackets, double quotes or grave accents. */
  name(): NameNode | undefined {
    const start = this.next;
    const opener = this.text[start] ?? '';
    const closer = NAME_QUOTES[opener];
    const name = closer ? this.quoted(opener, closer) : this.match(WORD);
    if (name === undefined) return undefined;
    if (!closer && name.length > MAX_WORD_LENGTH)
      this.fail(`A name goes past ${MAX_WORD_LENGTH} characters`, 'limit');
    return { kind: 'name', name, quoted: closer !== undefined, start, end: this.position };
  }

  /** For each operand and each item of a list, whose tree takes far more memory than their text. */
  countPart(): void {
    if (++this.#parts > MAX_PARTS)
      this.fail(`More than ${MAX_PARTS} operands and list items`, 'limit');
  }

  /** Runs a recursive step, bounded so that deep text gives an error and not a stack overflow. */
  nested<Result>(read: () => Result): Result {
    if (this.#depth >= this.#maxDepth)
      this.fail(`Nested deeper than ${this.#maxDepth} levels (limits.expressionDepth)`, 'limit');
    this.#depth++;
    try {
      return read();
    } finally {
      this.#depth--;
    }
  }

  /**
   * Grows a tree to the left until `extend` has nothing to add. The loop needs no stack, but
   * whatever walks the tree does, so its height is bounded too.
   */
  chain<Node>(readFirst: () => Node, extend: (left: Node) => Node | undefined): Node {
    const outer = this.#height;
    this.#height = 0;
    let tree = readFirst();
    for (let longer = extend(tree); longer; longer = extend(tree)) {
      tree = longer;
      if (++this.#height > MAX_CHAIN)
        this.fail(`More than ${MAX_CHAIN} operators in a row`, 'limit');
    }
    this.#height = Math.max(outer, this.#height);
    return tree;
  }

  fail(message: string, fault: ExpressionFault = 'syntax'): never {
    const start = this.next;
    const end = Math.min(this.text.length, start + (this.peekWord()?.length ?? 1));
    throw new ExpressionError(fault, message, { start, end });
  }
}
