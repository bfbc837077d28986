import { isRecord, type JsonRecord } from '../../../spec/json.ts';
import { kitError, QixError } from '../../../spec/qix-error.ts';
import type { Services } from '../../app/services.ts';
import type { Address } from '../../protocol/address.ts';
import type { Connection } from '../../protocol/connection.ts';
import type { Exchange } from '../../protocol/exchange.ts';
import type { StandIn } from '../../protocol/host.ts';
import { invalidHandle } from '../../protocol/make-call.ts';
import { CallIndex } from './call-index.ts';
import { comparableParams } from './call-key.ts';
import { isSelection } from './effect.ts';
import { explainMiss } from './explain-miss.ts';
import { PlayedSession } from './played-session.ts';
import { PlayedSocket } from './played-socket.ts';
import { prefer } from './prefer.ts';
import { readRecording, type TraceInput } from './read-recording.ts';
import type { RecordedCall, RecordedSocket, Recording } from './recording.ts';

/** Answers from a trace, in place of the engine's model. */
export class Playback implements StandIn {
  readonly #services: Services;
  readonly #recording: Recording;
  readonly #index: CallIndex;
  readonly #sockets = new WeakMap<Connection, PlayedSocket>();
  /** The latest client in each recorded socket's part, the least recent first. */
  readonly #cast = new Map<RecordedSocket, PlayedSocket>();

  constructor(trace: TraceInput, services: Services) {
    this.#services = services;
    this.#recording = readRecording(trace, services);
    this.#index = new CallIndex(this.#recording.calls);
  }

  reset(): void {
    this.#cast.clear();
  }

  greet(connection: Connection, address: Address): boolean {
    const recorded = this.#nextSocket(address);
    const joined = recorded.first === recorded ? undefined : this.#cast.get(recorded.first);
    const session = joined?.session ?? new PlayedSession(recorded.first, this.#index.alike);
    const socket = new PlayedSocket(connection, recorded, session);
    this.#sockets.set(connection, socket);
    this.#cast.delete(recorded);
    this.#cast.set(recorded, socket);
    for (const frame of recorded.greeting) socket.tell(frame);
    socket.endIfDue();
    return recorded.isGreeted || (recorded.calls.length === 0 && recorded.ending !== undefined);
  }

  typeOf({ connection, request }: Exchange): string | undefined {
    return this.#sockets.get(connection)?.target(request.handle)?.type;
  }

  knows(exchange: Exchange): boolean {
    return this.#match(exchange, exchange.request.params).calls.length > 0;
  }

  answer(exchange: Exchange, given: unknown): JsonRecord {
    const { socket, target, params, calls } = this.#match(exchange, given);
    if (calls.length === 0) {
      const { method } = exchange.request;
      const message = explainMiss({ target, method, params }, this.#recording.calls);
      this.#services.warn(message);
      throw kitError('LOCERR_GENERIC_NOT_IMPLEMENTED', message);
    }
    const call = socket.session.choose(calls, target, socket.recorded);
    socket.session.ids.learn(call, params);
    return this.#play(call, socket, exchange);
  }

  /** Sockets take their parts in the recorded order, and after the last start over. */
  #nextSocket({ app, identity }: Address): RecordedSocket {
    const sameApp = prefer(this.#recording.sockets, ({ address }) => address?.app === app);
    const parts = prefer(sameApp, ({ address }) => address?.identity === identity);
    return (
      parts.find((part) => !this.#cast.has(part)) ??
      [...this.#cast.keys()].find((part) => parts.includes(part))!
    );
  }

  #match({ connection, request, method }: Exchange, given: unknown) {
    const socket = this.#sockets.get(connection)!;
    const target = socket.target(request.handle);
    if (!target) throw invalidHandle();
    const params = comparableParams(this.#services.spec, method, given);
    const { ids, expected } = socket.session;
    const calls = this.#index.find(target, request.method, ids.toRecorded(params), expected);
    return { socket, target, params, calls };
  }

  #play(call: RecordedCall, socket: PlayedSocket, exchange: Exchange): JsonRecord {
    const { session } = socket;
    const { connection, target: called } = exchange;
    const { result: recorded = {}, error, opened, lists, warnings } = call.reply!;
    // A read that told of a change each time would keep its client reading.
    const hasNews = call.effect !== undefined || !session.hasPlayed(call);
    session.play(call);
    const result = session.ids.toLive(
      recorded,
      called && 'id' in called ? [call.target.id, called.id] : [],
    );
    const { qReturn } = result;
    if (opened && isRecord(qReturn))
      qReturn.qHandle = socket.open(opened, qReturn.qHandle as number);
    if (isSelection(call)) connection.host.hooks.changed(connection.session, 'selecting');
    exchange.extras = { ...(hasNews && socket.announce(lists)), warnings };
    exchange.signal.addEventListener('abort', () => {
      for (const frame of hasNews ? call.followedBy : [])
        (frame.socket === call.socket ? socket : this.#cast.get(frame.socket))?.tell(frame);
      socket.endIfDue();
    });
    if (!error) return result;
    const { code, parameter, message } = error;
    throw new QixError(Number(code), String(parameter ?? ''), String(message ?? ''));
  }
}
