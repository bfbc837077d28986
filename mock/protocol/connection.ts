import { DeltaWriter } from './delta.ts';
import { dispatch } from './dispatch.ts';
import { Exchange, type Outcome } from './exchange.ts';
import { GLOBAL_HANDLE, type HandleLists, Handles } from './handles.ts';
import type { Host } from './host.ts';
import type { Peer } from './peer.ts';
import { readRequest } from './read-request.ts';
import { refusalWhenFull } from './refusal-when-full.ts';
import type { Session } from './session.ts';
import { Turns } from './turns.ts';
import { wireError } from './wire-error.ts';

/** These are about calls in progress, so they cannot wait behind them. */
const OUT_OF_TURN = new Set([
  'GetProgress',
  'GetInteract',
  'InteractDone',
  'CancelReload',
  'CancelRequest',
  'AbortRequest',
  'AbortAll',
]);

/** One socket of a session. Handles, deltas and request ids are its own. */
export class Connection {
  readonly host: Host;
  readonly session: Session;
  readonly handles: Handles;
  /** Calls that are not answered yet. */
  readonly pending = new Set<Exchange>();
  /** While set, frames are neither read nor written; they wait here in order. */
  #stalled: (() => void)[] | undefined;
  readonly #peer: Peer;
  readonly #deltas = new DeltaWriter();
  readonly #turns: Turns;
  #isOpen = true;
  #pushIsDue = false;

  constructor(host: Host, session: Session, peer: Peer) {
    this.host = host;
    this.session = session;
    this.handles = new Handles(host.services.limits.handles);
    this.#peer = peer;
    this.#turns = new Turns(peer.giveWay);
    const { preparing } = session;
    if (preparing) this.#turns.take((release) => void preparing.then(release));
  }

  get isStalled(): boolean {
    return this.#stalled !== undefined;
  }

  receive(text: string): void {
    if (!this.#isOpen) return;
    if (this.#stalled) return void this.#stalled.push(() => this.receive(text));
    const reading = readRequest(text, this.host.services.limits);
    if ('error' in reading) {
      return this.send({
        id: reading.id,
        error: wireError(reading.error, 'request', this.host.services),
      });
    }
    const exchange = new Exchange(this, reading.request);
    const refusal = refusalWhenFull(exchange);
    if (refusal) return exchange.fail(refusal);
    this.pending.add(exchange);
    if (reading.request.handle === GLOBAL_HANDLE && OUT_OF_TURN.has(exchange.method))
      return dispatch(exchange);
    this.#turns.take((release) => {
      exchange.stepAside = release;
      if (exchange.outcome) release();
      else dispatch(exchange);
    });
  }

  answer(exchange: Exchange, outcome: Outcome): void {
    const { id, handle, method, delta, size } = exchange.request;
    this.pending.delete(exchange);
    const patched =
      delta && 'result' in outcome ? this.#deltas.write(handle, method, outcome.result) : undefined;
    // A reply carries the lists if its own call may have caused them; otherwise they are pushed.
    const news = exchange.started ? this.#takeNews() : undefined;
    const body = patched ? { delta, result: patched } : outcome;
    const text = JSON.stringify({ jsonrpc: '2.0', id, ...body, ...news, ...exchange.extras });
    this.host.hooks.answered(exchange, size + text.length);
    this.sendText(text);
    this.pushSoon();
  }

  /** Tells the client of changes that none of its own calls is about to report. */
  pushSoon(): void {
    if (this.#pushIsDue || !this.handles.hasNews) return;
    this.#pushIsDue = true;
    void Promise.resolve().then(() => {
      this.#pushIsDue = false;
      for (const { started } of this.pending) if (started) return;
      if (this.handles.hasNews) this.send(this.#takeNews());
    });
  }

  /** Sends a frame with the lists that are due. */
  push(members: object): void {
    this.send({ ...members, ...this.#takeNews() });
  }

  send(members: object): void {
    this.sendText(JSON.stringify({ jsonrpc: '2.0', ...members }));
  }

  sendText(text: string): void {
    if (this.#stalled) this.#stalled.push(() => this.sendText(text));
    else if (this.#isOpen) this.#peer.send(text);
  }

  close(code: number, reason: string): void {
    if (this.#isOpen) this.#peer.close(code, reason);
    this.disconnected();
  }

  drop(): void {
    if (this.#isOpen) this.#peer.drop();
    this.disconnected();
  }

  stall(): void {
    this.#stalled ??= [];
  }

  resume(): void {
    const waiting = this.#stalled ?? [];
    this.#stalled = undefined;
    for (const go of waiting) go();
  }

  disconnected(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#stalled = undefined;
    // The last first, so that ending one does not give a waiting one its turn.
    for (const exchange of [...this.pending].reverse())
      if (!exchange.started) exchange.abort('Socket closed');
    this.session.detach(this);
  }

  #takeNews(): HandleLists {
    const news = this.handles.takeNews();
    for (const handle of news.close ?? []) this.#deltas.forget(handle);
    return news;
  }
}
