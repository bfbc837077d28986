import { toText } from '../../expression/coerce.ts';
import type { Environment } from '../../expression/environment.ts';
import { interpret } from '../../expression/formats/interpret.ts';
import { isLocaleVariable, type Locale, readLocale } from '../../expression/locale.ts';
import { checkTextLength, checkTotalLength } from '../../expression/text-limit.ts';
import { numberPart, type Value } from '../../model/value.ts';
import type { Budget } from './budget.ts';
import type { ReloadOptions } from './reload-options.ts';
import type { ScriptVariable } from './reload-result.ts';

/** They start each reload with these values, and do not outlive it unless the script sets them. */
const ERROR_VARIABLES = {
  ErrorMode: 1,
  ScriptError: 0,
  ScriptErrorCount: 0,
  ScriptErrorDetails: '',
  ScriptErrorList: '',
} as const;

interface Entry {
  /** Null, after `SET x=;` or a LET that gives null. */
  readonly value: Value;
  readonly text: string;
  readonly setBy: 'app' | 'engine' | 'script';
}

const countOf = (entry: Entry | undefined): number =>
  Number(entry?.setBy === 'script' && entry.value !== null);

export class Variables {
  /** Its locale follows the variables. */
  readonly environment: Omit<Environment, 'locale'> & { locale: Locale };
  readonly #initial: ReadonlyMap<string, string>;
  readonly #budget: Budget;
  readonly #entries = new Map<string, Entry>();
  readonly #setAt = new Map<string, number>();
  readonly #expandedAt = new Map<string, number>();
  #uses = 0;
  #addedCharacters = 0;
  #setByScript = 0;

  constructor({ environment, variables: initial = new Map() }: ReloadOptions, budget: Budget) {
    this.#budget = budget;
    this.#initial = initial;
    for (const [name, text] of initial)
      this.#entries.set(name, { value: text, text, setBy: 'app' });
    this.environment = {
      ...environment,
      spend: budget.spendWithoutPause,
      locale: readLocale((name) => this.text(name)),
    };
    for (const [name, value] of Object.entries(ERROR_VARIABLES)) this.#write(name, value, 'engine');
  }

  text(name: string): string | undefined {
    return this.#entries.get(name)?.text;
  }

  /** Like `text`, for `$(name)`. */
  expand(name: string): string | undefined {
    if (this.#entries.has(name)) this.#expandedAt.set(name, ++this.#uses);
    return this.text(name);
  }

  value(name: string): Value {
    const value = this.#entries.get(name)?.value ?? null;
    return typeof value === 'string' ? interpret(value, this.environment.locale) : value;
  }

  set(name: string, value: Value): void {
    this.#setAt.set(name, ++this.#uses);
    this.#write(name, value, 'script');
  }

  report(name: keyof typeof ERROR_VARIABLES, value: Value): void {
    this.#write(name, value, 'engine');
  }

  /** Gives a subroutine's parameter its value. The result puts back what the name meant before. */
  shadow(name: string, value: Value): () => void {
    const outer = this.#entries.get(name);
    this.set(name, value);
    return () => this.#store(name, outer);
  }

  /** A script removes its own variables by emptying them, but not those of the app. */
  snapshot(): Map<string, ScriptVariable> {
    const variables = new Map<string, ScriptVariable>();
    for (const [name, { value, text, setBy }] of this.#entries) {
      if ((value === null || setBy === 'engine') && !this.#initial.has(name)) continue;
      const num = numberPart(value);
      variables.set(name, {
        text,
        ...(!Number.isNaN(num) && { num }),
        setByScript: setBy !== 'app',
        setAt: this.#setAt.get(name),
        expandedAt: this.#expandedAt.get(name),
      });
    }
    return variables;
  }

  #write(name: string, given: Value, setBy: Entry['setBy']): void {
    const text = toText(given, this.environment.locale) ?? '';
    checkTextLength(text.length, `The variable ${name}`);
    if (setBy === 'script') checkTotalLength(this.#addedCharacters + text.length, 'The variables');
    this.#store(name, { value: given, text, setBy });
    this.#budget.check('variables', this.#setByScript);
    this.#budget.pacer.tick(text.length / 256);
  }

  #store(name: string, entry: Entry | undefined): void {
    this.#addedCharacters += (entry?.text.length ?? 0) - (this.text(name)?.length ?? 0);
    this.#setByScript += countOf(entry) - countOf(this.#entries.get(name));
    if (entry) this.#entries.set(name, entry);
    else this.#entries.delete(name);
    if (isLocaleVariable(name)) this.environment.locale = readLocale((each) => this.text(each));
  }
}
