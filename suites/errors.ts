import type { CaseResult } from './results.ts';

type Details = Pick<CaseResult, 'differences' | 'counterexample' | 'frames' | 'against'>;

/** The engine did something other than what was expected. */
export class Disagreement extends Error {
  override readonly name: string = 'Disagreement';
  readonly details: Details;

  constructor(message: string, details: Details = {}) {
    super(message);
    this.details = details;
  }

  /** One of the same kind, with more details. */
  amended(details: Details, message = this.message): Disagreement {
    const Kind = this.constructor as typeof Disagreement;
    return new Kind(message, { ...this.details, ...details });
  }
}

/** The engine stayed silent, or hung up, where an answer was due. */
export class NoAnswer extends Disagreement {
  override readonly name = 'NoAnswer';
}

/** There is no engine to talk to: it cannot be reached, or it turns us away. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
  readonly closeCode: number | undefined;
  readonly closeReason: string | undefined;
  /** `busy` is worth another try later, `refused` perhaps at another path. */
  readonly kind: 'unreachable' | 'refused' | 'busy';

  constructor(
    kind: ConnectionError['kind'],
    message: string,
    close?: { readonly code: number; readonly reason: string },
  ) {
    super(message);
    this.kind = kind;
    this.closeCode = close?.code;
    this.closeReason = close?.reason;
  }
}

/** Silence before any reply at all says nothing of conformance: no engine is there. */
export const unanswered = (url: string, { message }: NoAnswer): ConnectionError =>
  new ConnectionError('unreachable', `${url} does not answer as an engine. ${message}`);

/** The client did not send a call, because it could have a lasting effect. */
export class UnsafeCall extends Error {
  override readonly name = 'UnsafeCall';
}

/** A case does not apply to this engine. */
export class Skip extends Error {
  override readonly name = 'Skip';
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
