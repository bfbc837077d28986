import type { MethodName } from '../../spec/method-types.ts';
import type { Topic } from '../app/changes.ts';
import { either, ofType } from '../app/check-members.ts';
import type { Exchange } from '../protocol/exchange.ts';
import type { Session } from '../protocol/session.ts';
import { type CallInfo, describeCall } from './call-record.ts';

export interface HoldOptions {
  /**
   * As on a real engine, a selection in the session or an edit of the called object aborts a held
   * call with error 15. This is the error's `parameter`; `false` keeps the call waiting.
   */
  readonly abortWith?: string | false;
}

export const HOLD_RULES = {
  abortWith: either(ofType('string'), ['false', (value) => value === false]),
};

/** Holds matching calls until the test lets them go. */
export interface Gate<Name extends MethodName = MethodName> {
  /** Resolves when the first call is held. */
  readonly arrived: Promise<CallInfo<Name>>;
  /** How many calls are held now. */
  readonly held: number;
  /** Lets the held calls go on, and all later ones pass. */
  release(): void;
  /** Answers the held calls with error 15. Later ones are held again. */
  abort(parameter?: string): void;
}

export class HoldingGate implements Gate {
  readonly arrived: Promise<CallInfo>;
  readonly #abortWith: string | false;
  readonly #waiting = new Map<Exchange, () => void>();
  #onArrival!: (call: CallInfo) => void;
  #isOpen = false;

  constructor({ abortWith = 'Exclusive request aborted family requests' }: HoldOptions = {}) {
    this.#abortWith = abortWith;
    this.arrived = new Promise((resolve) => (this.#onArrival = resolve));
  }

  get held(): number {
    return this.#waiting.size;
  }

  release(): void {
    this.#isOpen = true;
    for (const go of [...this.#waiting.values()]) go();
  }

  /** Returns a function that makes it as open or shut as it is now. */
  checkpoint(): () => void {
    const isOpen = this.#isOpen;
    return () => void (this.#isOpen = isOpen);
  }

  abort(parameter?: string): void {
    for (const exchange of [...this.#waiting.keys()]) exchange.abort(parameter);
  }

  async pass(exchange: Exchange): Promise<void> {
    this.#onArrival(describeCall(exchange));
    if (this.#isOpen || exchange.outcome) return;
    await new Promise<void>((resolve) => {
      const go = (): void => {
        this.#waiting.delete(exchange);
        resolve();
      };
      this.#waiting.set(exchange, go);
      exchange.signal.addEventListener('abort', go);
      exchange.stepAside();
    });
  }

  changed(session: Session, topic: Topic): void {
    if (this.#abortWith === false) return;
    for (const exchange of [...this.#waiting.keys()]) {
      const { connection, target } = exchange;
      if (connection.session !== session || !target || target.kind === 'Global') continue;
      if (topic === 'selecting' || ('id' in target && topic === `entity:${target.id}`))
        exchange.abort(this.#abortWith);
    }
  }
}
