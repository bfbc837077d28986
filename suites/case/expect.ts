import { equalJson } from '../../spec/json.ts';
import { preview } from '../../spec/validate/finding.ts';
import { diffJson } from '../diff-json.ts';
import { Disagreement } from '../errors.ts';

const countOf = (item: unknown, list: readonly unknown[]): number =>
  list.filter((held) => equalJson(held, item)).length;

/** Checks on a JSON value. Each throws a `Disagreement` that says what came instead. */
class Expectation {
  readonly #actual: unknown;
  readonly #prefix: string;

  constructor(actual: unknown, subject?: string) {
    this.#actual = actual;
    this.#prefix = subject ? `${subject}: expected` : 'Expected';
  }

  toBe(expected: string | number | boolean | null | undefined): void {
    this.#require(this.#actual === expected, preview(expected));
  }

  toEqual(expected: unknown): void {
    this.#compare(expected, false);
  }

  /** Like `toEqual`, but objects may have more members. `undefined` demands that one is absent. */
  toMatchObject(expected: object): void {
    this.#compare(expected, true);
  }

  /** For outcomes on which the sources disagree. */
  toBeOneOf(outcomes: readonly unknown[]): void {
    const holds = outcomes.some((outcome) => equalJson(outcome, this.#actual));
    this.#require(holds, outcomes.map(preview).join(' or '));
  }

  toDifferFrom(other: unknown): void {
    this.#require(!equalJson(other, this.#actual), `anything but ${preview(other)}`);
  }

  toMatch(pattern: RegExp): void {
    const holds = typeof this.#actual === 'string' && pattern.test(this.#actual);
    this.#require(holds, `text that matches ${pattern}`);
  }

  toBeDefined(): void {
    this.#require(this.#actual != null, 'a value');
  }

  toContain(...items: unknown[]): void {
    const holds = items.every((item) => this.#has(item));
    this.#require(holds, `a list with ${items.map(preview).join(' and ')}`);
  }

  /** A list that is left out counts as empty. */
  toLack(item: unknown): void {
    const holds = Array.isArray(this.#actual ?? []) && !this.#has(item);
    this.#require(holds, `a list without ${preview(item)}`);
  }

  /** These items and no others, in any order. */
  toHaveMembers(items: readonly unknown[]): void {
    const actual = this.#actual;
    const isAsLong = Array.isArray(actual) && actual.length === items.length;
    const holds = isAsLong && items.every((item) => countOf(item, actual) === countOf(item, items));
    this.#require(holds, `${preview(items)} in any order`);
  }

  #has(item: unknown): boolean {
    return Array.isArray(this.#actual) && this.#actual.some((held) => equalJson(held, item));
  }

  #compare(expected: unknown, subset: boolean): void {
    const differences = diffJson(expected, this.#actual, { subset });
    const [first] = differences;
    if (!first) return;
    const where = first.path === '/' ? '' : ` at ${first.path}`;
    const message = `${this.#prefix} ${preview(first.expected)}${where}, got ${preview(first.actual)}`;
    throw new Disagreement(message, { differences });
  }

  #require(holds: boolean, expected: string): void {
    if (!holds) throw new Disagreement(`${this.#prefix} ${expected}, got ${preview(this.#actual)}`);
  }
}

/** `subject` names the value in the message. */
export const expect = (actual: unknown, subject?: string): Expectation =>
  new Expectation(actual, subject);
