import {
  BOOLEAN,
  checkMembers,
  COUNT,
  either,
  OBJECT,
  ofType,
  TEXT,
} from '../app/check-members.ts';
import type { SocketRefusal } from '../protocol/host.ts';
import type { SessionKey } from '../protocol/session.ts';
import { fits, type Pattern } from './matcher.ts';
import { checkClose } from './session-control.ts';

export interface RefuseOptions {
  /** Defaults to the JSON reason for Qlik Cloud's codes, else to none. */
  readonly reason?: string;
  /** Greets the socket first. */
  readonly afterGreeting?: boolean;
  /** How many sockets to refuse; all by default. */
  readonly times?: number;
  /** Only this user's sockets. */
  readonly user?: Pattern<string>;
  /** Only sockets whose URL names this app. */
  readonly app?: Pattern<string>;
}

const PATTERN = either(TEXT, OBJECT, ofType('function'));
/** Which sockets a fault strikes, and how often. */
export const SCOPE_RULES = { times: COUNT, user: PATTERN, app: PATTERN };
export const REFUSE_RULES = { ...SCOPE_RULES, reason: ofType('string'), afterGreeting: BOOLEAN };

interface Rule extends RefuseOptions {
  readonly code: number;
  left: number;
}

/** Which new sockets the test wants closed. The latest rule that fits applies. */
export class RefusalRules {
  #rules: Rule[] = [];

  /** Returns a function that takes the rule back. */
  add(code: number, options: RefuseOptions = {}): () => void {
    checkMembers('refuse', options as unknown, REFUSE_RULES);
    checkClose(code, options.reason);
    const rule = { ...options, code, left: options.times ?? Infinity };
    this.#rules = [rule, ...this.#rules.filter(({ left }) => left > 0)];
    return () => void (rule.left = 0);
  }

  take({ user, app }: SessionKey): SocketRefusal | undefined {
    const rule = this.#rules.find(
      (each) => each.left > 0 && fits(each.user, user.id) && fits(each.app, app),
    );
    if (rule) rule.left--;
    return rule;
  }

  clear(): void {
    this.#rules = [];
  }
}
