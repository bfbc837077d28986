import { STATUS_CODES } from 'node:http';
import type { JsonRecord } from '../../spec/json.ts';
import { ConnectionError } from '../errors.ts';

export interface Closure {
  readonly code: number;
  readonly reason: string;
}

export interface Notification {
  readonly method: string;
  readonly params: JsonRecord;
}

const BUSY = 4205;
const CLOSE_MEANINGS = new Map([
  [1006, 'the connection dropped'],
  [4001, 'idle for too long'],
  [4002, 'the licence needs renewal'],
  [4003, 'the engine is shutting down'],
  [4004, 'the app was deleted'],
  [4005, 'too many sessions'],
  [4006, 'sign-in failed'],
  [4007, 'the mode changed'],
  [4202, 'malformed request'],
  [4203, 'no permission'],
  [4204, 'not found'],
  [BUSY, 'busy'],
  [4230, 'too many open apps'],
  [4240, 'no engine is available'],
]);

/** Whether the code is one with which engines, rather than clients, close. */
export const isEngineCloseCode = (code: number): boolean => code > 4000 && CLOSE_MEANINGS.has(code);

export function describeClosure({ code, reason }: Closure): string {
  const meaning = CLOSE_MEANINGS.get(code);
  return `code ${code}${meaning ? ` (${meaning})` : ''}${reason ? `: ${reason}` : ''}`;
}

export const closeRefusal = (closure: Closure): ConnectionError =>
  new ConnectionError(
    closure.code === BUSY ? 'busy' : 'refused',
    `The engine closed the socket with ${describeClosure(closure)}`,
    closure,
  );

export function httpRefusal(status: number): ConnectionError {
  const answer = `HTTP ${status} ${STATUS_CODES[status] ?? ''}`.trim();
  const message = [401, 403].includes(status)
    ? `Sign-in was refused with ${answer}; check the API key, headers or client certificate`
    : `The server answered ${answer} instead of opening a WebSocket`;
  return new ConnectionError(status === 429 ? 'busy' : 'refused', message);
}

export const cannotReach = (url: string, cause: string): string => `Cannot reach ${url}: ${cause}`;

export function describeNetworkError({ message, code = '' }: NodeJS.ErrnoException): string {
  const tlsReason = /SSL routines:\w*:([^:]+)/.exec(message)?.[1];
  if (tlsReason) return `TLS failed (${tlsReason})`;
  const isUntrusted = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code);
  // With several addresses to try, Node gives an error that has only a code.
  return isUntrusted ? `${message}; give its authority with --ca` : message || code;
}

/** The refusal that a notification stands for, if any. */
export function notifiedRefusal({ method, params }: Notification): ConnectionError | undefined {
  const { mustAuthenticate, severity, message, qSessionState } = params;
  if (mustAuthenticate === true) {
    return new ConnectionError('refused', `Sign-in was refused: ${method} says mustAuthenticate`);
  }
  const isFull = method === 'OnMaxParallelSessionsExceeded';
  if (isFull || severity === 'fatal') {
    const detail = typeof message === 'string' ? `: ${message}` : '';
    const text = `The engine ended the session with ${method}${detail}`;
    return new ConnectionError(isFull ? 'busy' : 'refused', text);
  }
  if (typeof qSessionState === 'string' && /ERROR|FAILURE/.test(qSessionState)) {
    return new ConnectionError('refused', `The engine refused the session with ${qSessionState}`);
  }
  return undefined;
}
