import type { JsonRecord } from '../../spec/json.ts';
import type { MethodName, Params, Result } from '../../spec/method-types.ts';
import { didYouMean } from '../../spec/nearest.ts';
import { type ErrorName, QixError } from '../../spec/qix-error.ts';
import type { Spec } from '../../spec/spec.ts';
import { errorsIn } from '../../spec/validate/finding.ts';
import { checkMembers } from '../app/check-members.ts';
import type { Exchange } from '../protocol/exchange.ts';
import { wireError } from '../protocol/wire-error.ts';
import { type CallInfo, describeCall } from './call-record.ts';
import { type Gate, HOLD_RULES, HoldingGate, type HoldOptions } from './gate.ts';
import { type Matcher, matches } from './matcher.ts';
import { wait } from './wait.ts';

export interface HandlerContext<Name extends MethodName> extends CallInfo<Name> {
  /** The answer of the stubs declared earlier, or of the engine; other parameters may be given. */
  next(params?: Params<Name>): Promise<Result<Name>>;
  /** Fires if the call is aborted or its socket closes. */
  readonly signal: AbortSignal;
}

type Answer<Name extends MethodName> =
  Result<Name> extends Record<string, never> ? Result<Name> | void : Result<Name>;
export type Handler<Name extends MethodName> = (
  call: HandlerContext<Name>,
) => Answer<Name> | Promise<Answer<Name>>;

/** What `engine.when()` returns. With no answer of its own, a stub lets the engine answer. */
export interface Stub<Name extends MethodName = MethodName> {
  /** Answers with this result. One that breaks the schema is refused here and now. */
  reply(result: Result<Name>): this;
  reply(result: unknown, options: { raw: true }): this;
  /** Answers with an error: a code, or a name such as `LOCERR_GENERIC_ABORTED`. */
  fail(
    error: number | ErrorName,
    details?: string | { parameter?: string; message?: string },
  ): this;
  /** Answers with what the handler returns. It may throw a `QixError`. */
  handle(handler: Handler<Name>): this;
  handle(handler: (call: HandlerContext<Name>) => unknown, options: { raw: true }): this;
  /** Answers with a new arbitrary valid result each time, following the engine's seed. */
  generate(): this;
  /** Waits first, on the engine's clock. Later calls overtake this one. */
  delay(milliseconds: number): this;
  /** Waits first, until the gate is released. Later calls overtake this one. */
  hold(options?: HoldOptions): Gate<Name>;
  once(): this;
  times(count: number): this;
  /** How many calls it has taken. */
  readonly used: number;
  remove(): void;
}

export type Next = (params?: JsonRecord) => unknown;
type Responder = (exchange: Exchange, next: Next) => unknown;

export class ScriptedStub implements Stub {
  used = 0;
  gate: HoldingGate | undefined;
  readonly #spec: Spec;
  /** `*` stands for every method. */
  readonly #method: string;
  readonly #matcher: Matcher | undefined;
  #limit = Infinity;
  #delay: number | undefined;
  #respond: Responder = (_, next) => next();

  constructor(spec: Spec, method: string, matcher: Matcher | undefined) {
    this.#spec = spec;
    this.#method = method;
    this.#matcher = matcher;
  }

  get isSpent(): boolean {
    return this.used >= this.#limit;
  }

  reply(result: unknown, { raw = false } = {}): this {
    if (!raw) this.#refuseInvalid(this.#method, result);
    const text = JSON.stringify(result ?? {});
    return this.#answerWith(() => JSON.parse(text));
  }

  fail(
    error: number | ErrorName,
    details: string | { parameter?: string; message?: string } = {},
  ): this {
    if (!Number.isInteger(error) && !this.#spec.error(error)) {
      const hint = didYouMean(String(error), Object.keys(this.#spec.document.components.errors));
      this.#refuse(`${String(error)} is neither a code nor an error's name${hint}`);
    }
    const { parameter, message } =
      typeof details === 'string' ? { parameter: details, message: undefined } : details;
    return this.#answerWith(() => {
      throw new QixError(error, parameter, message);
    });
  }

  handle(handler: (call: HandlerContext<MethodName>) => unknown, { raw = false } = {}): this {
    if (typeof handler !== 'function')
      this.#refuse('handle() takes a function; reply() takes a result');
    return this.#answerWith(async (exchange, next) => {
      const answer = handler({
        ...describeCall(exchange),
        signal: exchange.signal,
        next: (params) => copyOfAnswer(exchange, () => next(params as JsonRecord | undefined)),
      });
      // A handler may wait for a later call on the same socket.
      if (!exchange.started) exchange.stepAside();
      const result: unknown = JSON.parse(JSON.stringify((await answer) ?? {}));
      const [fault] = raw ? [] : errorsIn(this.#spec.validateResult(exchange.method, result));
      if (fault) throw new TypeError(`A handler's result breaks the schema. ${fault.message}`);
      return result;
    });
  }

  generate(): this {
    return this.#answerWith(async ({ connection, method }) => {
      const seed = connection.host.samples.integer();
      const { arbitraryResult } = await import('../../generators/arbitrary-result.ts');
      return arbitraryResult(this.#spec, method, seed);
    });
  }

  delay(milliseconds: number): this {
    if (!(milliseconds >= 0)) this.#refuse(`delay() takes milliseconds, not ${milliseconds}`);
    this.#delay = milliseconds;
    return this;
  }

  hold(options: HoldOptions = {}): Gate {
    try {
      checkMembers('hold', options as unknown, HOLD_RULES);
    } catch (error) {
      this.#refuse((error as Error).message);
    }
    return (this.gate = new HoldingGate(options));
  }

  once(): this {
    return this.times(1);
  }

  times(count: number): this {
    if (!Number.isInteger(count) || count < 1)
      this.#refuse(`times() takes a count from 1, not ${count}`);
    this.#limit = count;
    return this;
  }

  remove(): void {
    this.#limit = 0;
    this.gate?.release();
  }

  /** Returns a function that brings it back to where it is now, even after its removal. */
  checkpoint(): () => void {
    const [used, limit, restoreGate] = [this.used, this.#limit, this.gate?.checkpoint()];
    return () => {
      [this.used, this.#limit] = [used, limit];
      restoreGate?.();
    };
  }

  takes(exchange: Exchange): boolean {
    if (this.isSpent || (this.#method !== '*' && this.#method !== exchange.method)) return false;
    return this.#matcher === undefined || matches(this.#matcher, describeCall(exchange));
  }

  run(exchange: Exchange, next: Next): unknown {
    this.used++;
    return this.gate || this.#delay !== undefined
      ? this.#runLater(exchange, next)
      : this.#respond(exchange, next);
  }

  async #runLater(exchange: Exchange, next: Next): Promise<unknown> {
    if (this.gate) await this.gate.pass(exchange);
    if (this.#delay !== undefined && !exchange.outcome) {
      const waited = wait(exchange, this.#delay);
      exchange.stepAside();
      await waited;
    }
    return exchange.outcome ? undefined : this.#respond(exchange, next);
  }

  #answerWith(respond: Responder): this {
    this.#respond = respond;
    return this;
  }

  #refuseInvalid(method: string, result: unknown): void {
    if (method === '*')
      this.#refuse('one result cannot fit every method; pass { raw: true } to send it anyway');
    const findings = this.#spec.validateResult(method, result ?? {});
    // A result has few members and they are all known, so a stray one is a mistake here.
    const known = Object.keys(this.#spec.method(method).result.schema.properties ?? {});
    const stray = Object.keys(result ?? {}).find((name) => !known.includes(name));
    const problem =
      errorsIn(findings)[0]?.message.slice(method.length + 2) ??
      (stray && `its result has ${known.join(' and ') || 'no members'}, but no ${stray}`);
    if (problem) this.#refuse(`${problem}. Pass { raw: true } to send it anyway.`);
  }

  /** A stub that was refused must not stay in force. */
  #refuse(problem: string): never {
    this.remove();
    throw new TypeError(`${this.#method}: ${problem}`);
  }
}

/** A handler may change what `next` gives it, so that must not be the engine's own state. */
async function copyOfAnswer(
  exchange: Exchange,
  answer: () => unknown,
): Promise<Result<MethodName>> {
  try {
    return JSON.parse(JSON.stringify((await answer()) ?? {})) as Result<MethodName>;
  } catch (thrown) {
    const { code, parameter, message } = wireError(
      thrown,
      exchange.method,
      exchange.connection.host.services,
    );
    throw new QixError(code, parameter, message);
  }
}
