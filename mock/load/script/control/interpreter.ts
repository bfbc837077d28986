import { numberPart } from '../../../model/value.ts';
import { lineAt } from '../../files/text/lines.ts';
import { expand, readInclude } from '../expand.ts';
import { locator } from '../locate.ts';
import { settle } from '../pending.ts';
import type { ReloadError } from '../reload-result.ts';
import type { Reload } from '../reload.ts';
import { fail, toScriptError } from '../script-error.ts';
import { readStatement } from '../statements/read-statement.ts';
import { type Block, buildBlocks } from '../syntax/build-blocks.ts';
import type { Exit } from '../syntax/read-control.ts';
import { parseWith, type ScriptScanner } from '../syntax/script-scanner.ts';
import { type Clause, splitClauses } from '../syntax/split-clauses.ts';
import { controlStructures, type Subroutine } from './structures.ts';

/** A statement's share of the work between two pauses, in rows. */
const WORK_PER_CLAUSE = 64;
const CHARACTERS_PER_ROW = 16;
const MAX_TOLERATED_ERRORS = 1000;
const MAX_QUOTED = 10_000;

/** It copies, because a slice would keep the whole text alive. */
const shortened = (text: string): string =>
  text.length > MAX_QUOTED ? `${[...text.slice(0, MAX_QUOTED)].join('')}...` : text;

/** Ends the reload, passing through every enclosing block. */
export class Stopped {
  readonly error: ReloadError;

  constructor(error: ReloadError) {
    this.error = error;
  }
}

/** Walks the script: expands each clause when it is reached, runs it, and handles its failure. */
export class Interpreter {
  readonly reload: Reload;
  /** By name in lower case. */
  readonly subroutines = new Map<string, Subroutine>();
  readonly toleratedErrors: ReloadError[] = [];
  readonly #script: string;
  #locate: ReturnType<typeof locator> | undefined;
  /** What each clause last read as, which a loop's next turn can use again. */
  readonly #parsed = new WeakMap<Clause, { text: string; result: unknown }>();
  #errorCount = 0;
  #current: { clause: Clause; text: string } | undefined;

  constructor(script: string, reload: Reload) {
    this.#script = script;
    this.reload = reload;
  }

  runScript(): Promise<Exit | undefined> {
    return this.run(buildBlocks(splitClauses(this.#script)));
  }

  /** Gives the EXIT that cut the blocks short, if one did. */
  run(blocks: readonly Block[]): Promise<Exit | undefined> {
    return this.reload.budget.nested(async () => {
      for (const block of blocks) {
        const exit = await this.#runBlock(block).catch((error: unknown) => this.#handle(error));
        if (exit) return exit;
      }
      return undefined;
    });
  }

  async read<Result>(clause: Clause, reader: (scanner: ScriptScanner) => Result): Promise<Result> {
    return this.#parse(clause, await this.#expand(clause), reader);
  }

  /** Places an error at the clause that was last reached. */
  describe(thrown: unknown): ReloadError {
    const { code, message: whole } = toScriptError(thrown);
    const cause = shortened(whole);
    const { clause, text = '' } = this.#current ?? {};
    this.#locate ??= locator(this.#script);
    const location = this.#locate(clause?.origin?.span ?? clause ?? { start: 0, end: 0 });
    const line = `line ${location.lineInTab + 1}`;
    const place = [location.tab && `tab '${location.tab}'`, line, clause?.origin?.place].filter(
      Boolean,
    );
    const message = clause ? `${cause} (${place.join(', ')})` : cause;
    return { ...location, cause, code, statement: shortened(text.trim()), message };
  }

  #parse<Result>(clause: Clause, text: string, reader: (scanner: ScriptScanner) => Result): Result {
    const known = this.#parsed.get(clause);
    if (known?.text === text) return known.result as Result;
    const result = parseWith(text, reader);
    if (text.length <= MAX_QUOTED) this.#parsed.set(clause, { text, result });
    return result;
  }

  async #expand(clause: Clause, text = clause.text): Promise<string> {
    this.#current = { clause, text: clause.text };
    await this.reload.budget.spend(WORK_PER_CLAUSE + text.length / CHARACTERS_PER_ROW);
    if (this.reload.options.beforeStatement && !clause.origin) await this.#announce(clause);
    if (clause.mismatch) fail('unmatched', clause.mismatch);
    return (this.#current.text = await expand(text, this.reload));
  }

  async #announce({ start, text }: Clause): Promise<void> {
    const { budget, options } = this.reload;
    const firstLine = lineAt(this.#script, start) - 1;
    const lastLine = firstLine + lineAt(text, text.length) - 1;
    await budget.waitForAnswer(
      options.beforeStatement?.({ text: text.trim(), firstLine, lastLine }),
    );
  }

  async #runBlock(block: Block): Promise<Exit | undefined> {
    const { head } = block;
    const structure = controlStructures.get(head.keyword);
    if (structure) return structure(block, this);
    if (head.keyword === 'include') return this.#include(head);
    const text = await this.#expand(head);
    // A variable can hold comments and whole statements. SET and TRACE take any text as it is.
    if (text !== head.text && !head.keyword) {
      const [first, ...others] = splitClauses(text);
      if (!first || first.keyword || others.length > 0) return this.#runInserted(text, head);
      await this.#parse(head, first.text, readStatement)(this.reload);
    } else await this.#parse(head, text, readStatement)(this.reload);
    this.reload.variables.report('ScriptError', 0);
    return undefined;
  }

  async #include(clause: Clause): Promise<Exit | undefined> {
    const inner = await this.#expand(clause, clause.text.slice('$('.length, -1));
    if (!clause.text.endsWith(')')) fail('syntax', "')' expected after the file to include");
    const file = await settle(() => readInclude(inner, this.reload));
    return file && this.#runInserted(file.text, clause, file.path);
  }

  #runInserted(text: string, at: Clause, file?: string): Promise<Exit | undefined> {
    this.reload.budget.iterate();
    const clauses = splitClauses(text);
    this.reload.budget.pacer.tick(clauses.length);
    const span = at.origin?.span ?? at;
    let [line, counted] = [1, 0];
    for (const clause of clauses) {
      line += lineAt(text.slice(counted), clause.start - counted) - 1;
      counted = clause.start;
      clause.origin = { span, place: file ? `in ${file}, line ${line}` : (at.origin?.place ?? '') };
    }
    return this.run(buildBlocks(clauses));
  }

  async #handle(thrown: unknown): Promise<undefined> {
    if (thrown instanceof Stopped) throw thrown;
    const { variables, options, precedingLoads, budget } = this.reload;
    const error = this.describe(thrown);
    const { variable } = toScriptError(thrown);
    const goesOn = options.ignoreErrors || numberPart(variables.value('ErrorMode')) === 0;
    if (!variable) throw new Stopped(error);
    if (!goesOn && (await budget.waitForAnswer(options.onError?.(error))) !== 'go on')
      throw new Stopped(error);
    precedingLoads.length = 0;
    if (++this.#errorCount <= MAX_TOLERATED_ERRORS) {
      this.toleratedErrors.push(error);
      const earlier = variables.text('ScriptErrorList');
      variables.report('ScriptErrorList', earlier ? `${earlier}\n${variable.text}` : variable.text);
    }
    variables.report('ScriptError', variable);
    variables.report('ScriptErrorDetails', error.cause);
    variables.report('ScriptErrorCount', this.#errorCount);
    this.reload.log(`Error: ${error.message}`);
    return undefined;
  }
}
