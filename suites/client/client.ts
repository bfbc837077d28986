import type { WebSocket } from 'ws';
import { isRecord, type JsonRecord } from '../../spec/json.ts';
import { parseFrame } from '../../spec/trace/parse-frame.ts';
import type { TraceEvent } from '../../spec/trace/trace-entry.ts';
import {
  ConversationValidator,
  type FrameCheck,
} from '../../spec/validate/conversation-validator.ts';
import { ConnectionError, NoAnswer } from '../errors.ts';
import type { Endpoint } from './endpoint.ts';
import {
  cannotReach,
  closeRefusal,
  type Closure,
  describeClosure,
  describeNetworkError,
  httpRefusal,
  isEngineCloseCode,
  type Notification,
  notifiedRefusal,
} from './refusal.ts';
import { Remote } from './remote.ts';
import { type Reply, toReply } from './reply.ts';
import { WriteGuard } from './write-guard.ts';

export interface ClientOptions {
  /** Default: the endpoint's URL as it was given. */
  readonly url?: URL;
  readonly headers?: Readonly<Record<string, string>>;
  readonly guard?: WriteGuard;
  /** Hears of all traffic; for a frame, also what the validator made of it and its text's length. */
  readonly onTraffic?: (event: TraceEvent, check?: FrameCheck, length?: number) => void;
}

interface Call {
  readonly request: JsonRecord;
  readonly sentAt: number;
  reply?: Reply;
}

const GREETING_WAIT_MS = 500;
const CLOSE_WAIT_MS = 1000;
/** Frames that answer no call are all kept, so a flood of them would use up the memory. */
const MOST_UNASKED = { frames: 50_000, length: 32 * 2 ** 20 };

/** One socket to an engine. Every frame is validated and every wait has a limit. */
export class Client {
  readonly endpoint: Endpoint;
  readonly url: URL;
  readonly global: Remote<'Global'> = new Remote(this, 'Global', -1);
  readonly notifications: Notification[] = [];
  /** Frames with handle lists only. */
  readonly pushes: Reply[] = [];
  /** Replies that no `request` waits for, such as those to `sendRaw`. */
  readonly strays: Reply[] = [];
  /** Set once the socket has closed. */
  closure: Closure | undefined;
  readonly #socket: WebSocket;
  readonly #validator: ConversationValidator;
  readonly #guard: WriteGuard;
  readonly #onTraffic: ClientOptions['onTraffic'];
  readonly #calls = new Map<unknown, Call>();
  readonly #waiters = new Set<() => void>();
  readonly #unasked = { frames: 0, length: 0 };
  #refusal: ConnectionError | undefined;
  /** Why this side hung up on the engine. */
  #breakage: string | undefined;
  #isOpen = false;
  #lastId = 0;

  constructor(endpoint: Endpoint, options: ClientOptions = {}) {
    this.endpoint = endpoint;
    this.url = options.url ?? endpoint.url;
    this.#validator = new ConversationValidator({ spec: endpoint.spec });
    this.#guard = options.guard ?? new WriteGuard();
    this.#onTraffic = options.onTraffic;
    this.#socket = endpoint.createSocket(this.url, options.headers);
    this.#listen();
  }

  /** From the greeting: `SESSION_CREATED` or `SESSION_ATTACHED`. */
  get sessionState(): unknown {
    return this.notification('OnConnected')?.params.qSessionState;
  }

  notification(name: string): Notification | undefined {
    return this.notifications.find(({ method }) => method === name);
  }

  /** Waits until the socket is open. */
  async opened(): Promise<void> {
    if (await this.within(this.endpoint.timeoutMs, () => this.#isOpen)) return;
    throw this.#refusal ?? this.#unreachable(`no answer within ${this.endpoint.timeoutMs} ms`);
  }

  /** Waits until the engine has taken the session. */
  async greeted(): Promise<void> {
    await this.opened();
    if (await this.within(GREETING_WAIT_MS, () => this.sessionState)) {
      if (this.#refusal) throw this.#refusal;
      return;
    }
    try {
      // A proxy may hold the greeting back until the client has spoken.
      await this.request({ handle: -1, method: 'EngineVersion', params: [] });
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      if (this.#breakage) throw error;
      if (this.closure) throw closeRefusal(this.closure);
      throw this.#unreachable(`it opens a socket but is silent for ${this.endpoint.timeoutMs} ms`);
    }
  }

  /** Sends any request, with `jsonrpc` and a fresh `id` unless it has its own. May throw `UnsafeCall`. */
  request(members: JsonRecord): Promise<Reply> {
    const request = { jsonrpc: '2.0', id: ++this.#lastId, ...members };
    this.sendRaw(JSON.stringify(request));
    const call: Call = { request, sentAt: performance.now() };
    this.#calls.set(request.id, call);
    return this.until(`a reply to ${String(members.method)}`, () => call.reply);
  }

  /** Sends the text as it is, if the allow-list lets it through. */
  sendRaw(text: string): void {
    const frame = parseFrame(text);
    if (!this.endpoint.allowWrites) this.#guard.check(frame);
    const check = this.#validator.send(frame);
    this.#onTraffic?.({ dir: 'send', frame }, check, text.length);
    this.#socket.send(text);
  }

  /** Waits until `find` gives something; silence or a close is an error that names `what`. */
  async until<Found>(what: string, find: () => Found | undefined | false): Promise<Found> {
    const { timeoutMs } = this.endpoint;
    const found = await this.within(timeoutMs, find);
    if (found) return found;
    if (this.#refusal) throw this.#refusal;
    const outcome = this.closure
      ? `the socket closed with ${describeClosure(this.closure)}`
      : `none came within ${timeoutMs} ms`;
    throw new NoAnswer(`Expected ${what}, but ${this.#breakage ?? outcome}`);
  }

  /** What `find` gives as soon as it gives something, or when the time or the socket ends. */
  within<Found>(limitMs: number, find: () => Found): Promise<Found> {
    return new Promise((resolve) => {
      const settle = (): void => {
        clearTimeout(timer);
        this.#waiters.delete(look);
        resolve(find());
      };
      const look = (): void => {
        if (find() || this.closure || this.#refusal) settle();
      };
      const timer = setTimeout(settle, limitMs);
      this.#waiters.add(look);
      look();
    });
  }

  async close(code = 1000): Promise<void> {
    if (this.closure) return;
    const closed = new Promise((resolve) => this.#socket.once('close', resolve));
    const timer = setTimeout(() => this.#socket.terminate(), CLOSE_WAIT_MS);
    this.#socket.close(code);
    await closed;
    clearTimeout(timer);
  }

  #listen(): void {
    const socket = this.#socket;
    socket.on('open', () => {
      this.#isOpen = true;
      this.#onTraffic?.({ dir: 'open', url: this.url.href });
    });
    socket.on('unexpected-response', (_request, { statusCode = 0 }) => {
      this.#refusal = httpRefusal(statusCode);
      socket.terminate();
    });
    socket.on('error', (error) => {
      if (this.#isOpen) this.#hangUp(`the socket broke: ${error.message}`);
      else this.#refusal ??= this.#unreachable(describeNetworkError(error));
    });
    socket.on('message', (data: Buffer) => this.#receive(data.toString()));
    socket.on('close', (code, reason) => {
      this.closure = { code, reason: reason.toString() };
      if (isEngineCloseCode(code)) this.#refusal ??= closeRefusal(this.closure);
      this.#onTraffic?.({ dir: 'close', ...this.closure });
    });
    for (const event of ['open', 'message', 'close']) {
      socket.on(event, () => this.#waiters.forEach((look) => look()));
    }
  }

  #receive(text: string): void {
    if (this.#breakage) return;
    const frame = parseFrame(text);
    const arrivedAt = performance.now();
    const check = this.#validator.receive(frame);
    this.#onTraffic?.({ dir: 'recv', frame }, check, text.length);
    const call = isRecord(frame) ? this.#calls.get(frame.id) : undefined;
    if (!call) this.#countUnasked(text);
    if (!isRecord(frame)) return;
    if (check.kind === 'notification') {
      const params = isRecord(frame.params) ? frame.params : {};
      const notification = { method: check.method!, params };
      this.notifications.push(notification);
      this.#refusal ??= notifiedRefusal(notification);
      return;
    }
    const reply = toReply(frame, check);
    if (!call) return void (check.kind === 'push' ? this.pushes : this.strays).push(reply);
    this.#calls.delete(frame.id);
    call.reply = reply;
    this.endpoint.latency.add(check.method, arrivedAt - call.sentAt);
    if (reply.result) this.#guard.observe(call.request, reply.result, this.url);
  }

  #countUnasked({ length }: string): void {
    const unasked = this.#unasked;
    unasked.frames++;
    unasked.length += length;
    if (unasked.frames <= MOST_UNASKED.frames && unasked.length <= MOST_UNASKED.length) return;
    this.#hangUp(
      `the engine sent ${unasked.frames} frames, of ${unasked.length} characters, that answer no call`,
    );
  }

  #hangUp(breakage: string): void {
    this.#breakage ??= breakage;
    this.#socket.terminate();
  }

  #unreachable(cause: string): ConnectionError {
    return new ConnectionError('unreachable', cannotReach(this.endpoint.label, cause));
  }
}
