import type { RpcError } from '../../spec/generated/types.ts';
import type { JsonRecord } from '../../spec/json.ts';
import { kitError, QixError } from '../../spec/qix-error.ts';
import type { Reference } from '../methods/call.ts';
import type { Connection } from './connection.ts';
import { isLongerThan } from './reply-size.ts';
import { wireError } from './wire-error.ts';

export interface Request {
  readonly id: number | string;
  readonly handle: number;
  readonly method: string;
  readonly params: unknown;
  readonly delta: boolean;
  /** Characters in its frame. */
  readonly size: number;
}

export type Outcome = { readonly result: JsonRecord } | { readonly error: Required<RpcError> };

/** One call, from its request to its one reply. */
export class Exchange {
  readonly connection: Connection;
  readonly request: Request;
  /** With its class, once the handle is known. */
  method: string;
  target: Reference | undefined;
  /** The target's `qInfo.qType`, if it has one. */
  targetType: string | undefined;
  /** By name, as the client sent them. */
  params: JsonRecord = {};
  outcome: Outcome | undefined;
  /** More members for its reply, such as `warnings`. */
  extras: JsonRecord | undefined;
  /** The engine has begun work on it, so it is too late to abort it. */
  started = false;
  /** Stops a started call that can be stopped, which then answers for itself. */
  interrupt: (() => void) | undefined;
  /** Lets the socket's later calls start although this one is not answered yet. */
  stepAside: () => void = () => {};
  #controller: AbortController | undefined;

  constructor(connection: Connection, request: Request) {
    this.connection = connection;
    this.request = request;
    this.method = request.method;
  }

  /** Fires when the call is answered or its socket closes, so that whatever waits can stop. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.outcome) this.#controller.abort();
    return this.#controller.signal;
  }

  succeed(result: unknown): void {
    const { replySize } = this.connection.host.services.limits;
    if (isLongerThan(result, replySize)) this.#failAsTooLarge(`limits.replySize (${replySize})`);
    else this.#settle({ result: (result ?? {}) as JsonRecord });
  }

  fail(thrown: unknown): void {
    if (!this.outcome)
      this.#settle({ error: wireError(thrown, this.method, this.connection.host.services) });
  }

  abort(parameter = 'Failure'): void {
    this.fail(new QixError('LOCERR_GENERIC_ABORTED', parameter));
  }

  #failAsTooLarge(limit: string): void {
    this.fail(kitError('LOCERR_HC_RESULT_TOO_LARGE', `The reply is larger than ${limit}`));
  }

  #settle(outcome: Outcome): void {
    if (this.outcome) return;
    this.outcome = outcome;
    try {
      this.connection.answer(this, outcome);
    } catch (error) {
      if (!(error instanceof RangeError) || 'error' in outcome) throw error;
      this.outcome = undefined;
      return this.#failAsTooLarge(`what can be written as JSON: ${error.message}`);
    }
    this.#controller?.abort();
    this.stepAside();
  }
}
