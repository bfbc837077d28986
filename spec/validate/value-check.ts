import type { ErrorObject } from 'ajv';
import { integerRange, refName, type Schema } from '../document.ts';
import { escapeStep, isRecord, type JsonRecord, member } from '../json.ts';
import { didYouMean } from '../nearest.ts';
import { UNTYPED_MEMBERS } from '../normalise/corrections.ts';
import type { SchemaTable } from '../schema-table.ts';
import type { Compiler, Direction } from './compiler.ts';
import { describeSchema } from './describe-schema.ts';
import { type Finding, finding, preview } from './finding.ts';

export const MAX_DEPTH = 500;
const MOST_FINDINGS = 50;
const CUSTOM: Schema = {};

/**
 * Checks values for one method. ajv judges the declared members. A walk beside it finds what a
 * schema cannot say: definitions below a user's own properties, and members that deserve a warning.
 */
export class ValueCheck {
  readonly findings: Finding[] = [];
  readonly #types: SchemaTable;
  readonly #compiler: Compiler;
  readonly #direction: Direction;
  readonly #method: string;
  readonly #counts = { error: 0, warning: 0 };
  #steps: (string | number)[] = [];
  #tooDeep = false;

  constructor(types: SchemaTable, compiler: Compiler, direction: Direction, method: string) {
    this.#types = types;
    this.#compiler = compiler;
    this.#direction = direction;
    this.#method = method;
  }

  check(schema: Schema, value: unknown, ...steps: string[]): this {
    // Most parameters are plain text and flags, which need neither a walk nor ajv loaded.
    const isPlain = schema.type === 'boolean' || (schema.type === 'string' && !schema.enum);
    if (isPlain && typeof value === schema.type) return this;
    this.#steps = steps;
    this.#validate(schema, value);
    return this;
  }

  report(severity: Finding['severity'], path: string, expected: string, actual: string): void {
    if (this.#counts[severity]++ >= MOST_FINDINGS) return;
    this.findings.push(finding({ severity, method: this.#method, path, expected, actual }));
  }

  get #path(): string {
    return this.#steps.map((step) => `/${escapeStep(step)}`).join('');
  }

  #validate(schema: Schema, value: unknown): void {
    this.#walk(schema, value);
    if (this.#tooDeep) return;
    const validate = this.#compiler.validator(schema);
    if (!validate(value)) for (const error of validate.errors!) this.#reportAjv(error);
  }

  #reportAjv({ keyword, instancePath, params, parentSchema, data }: ErrorObject): void {
    // An `if` error only repeats what failed inside its branch.
    if (keyword === 'if') return;
    const source = parentSchema!.source as Schema;
    const path = this.#path + instancePath;
    if (keyword === 'minimum' || keyword === 'maximum') {
      // A fraction has already been reported as no integer.
      if (!Number.isInteger(data)) return;
      const range = integerRange(source.format)!.join(' to ');
      return this.report('error', path, `an integer from ${range}`, preview(data));
    }
    if (keyword !== 'required')
      return this.report('error', path, describeSchema(source), preview(data));
    const name = params.missingProperty as string;
    this.report('error', `${path}/${name}`, describeSchema(source.properties![name]!), 'nothing');
  }

  #walk(declared: Schema, value: unknown): void {
    const schema = this.#types.resolve(declared);
    if (typeof value === 'string') return this.#checkSpelling(schema, value);
    if (typeof value !== 'object' || value === null || schema['x-opaque'] || this.#tooDeep) return;
    if (this.#steps.length > MAX_DEPTH) {
      this.#tooDeep = true;
      return this.report('error', `/${this.#steps[0]}`, `at most ${MAX_DEPTH} levels`, 'more');
    }
    if (isRecord(value)) return this.#walkMembers(schema, value, refName(declared));
    (value as unknown[]).forEach((item, index) => {
      this.#steps.push(index);
      this.#walk(schema.items ?? CUSTOM, item);
      this.#steps.pop();
    });
  }

  #walkMembers(schema: Schema, value: JsonRecord, typeName: string | undefined): void {
    for (const name of Object.keys(value)) {
      const item = value[name];
      if (item === undefined) continue;
      const declared = member(schema.properties, name);
      const floating =
        !declared || schema.additionalProperties ? member(this.#types.anywhere, name) : undefined;
      this.#steps.push(name);
      if (item === null && this.#direction === 'send' && (declared ?? floating)) {
        this.#warnOfNull(schema, name, (declared ?? floating)!);
      } else if (floating) this.#validate(floating, item);
      else {
        if (!declared && name.startsWith('q')) this.#warnOfUnknown(schema, name, typeName);
        this.#walk(declared ?? CUSTOM, item);
      }
      this.#steps.pop();
    }
  }

  #warnOfNull(owner: Schema, name: string, schema: Schema): void {
    if (owner.required?.includes(name) || schema.type?.includes('null')) return;
    this.report('warning', this.#path, describeSchema(schema), 'null, which counts as not set');
  }

  /** Engines add members that no schema lists, so these never fail. */
  #warnOfUnknown(schema: Schema, name: string, typeName: string | undefined): void {
    if (UNTYPED_MEMBERS.includes(name)) return;
    const known = Object.keys(schema.properties ?? {});
    const hint = didYouMean(name, [...known, ...Object.keys(this.#types.anywhere)]);
    if (!hint && !(known.length > 0 && /^q[A-Z]/.test(name))) return;
    const expected = typeName ? `a member of ${typeName}` : 'a known member';
    this.report('warning', this.#path, expected, `unknown member ${name}${hint}`);
  }

  #checkSpelling(schema: Schema, value: string): void {
    const members = this.#direction === 'recv' ? schema['x-members'] : undefined;
    if (!members || members.some(({ short }) => short === value) || !schema.enum?.includes(value))
      return;
    this.report('warning', this.#path, 'the short spelling, as engines send it', preview(value));
  }
}
