import type { Admission, Link } from '../protocol/peer.ts';

export interface SocketEvent {
  readonly type: 'open' | 'message' | 'close' | 'error';
  readonly target: InProcessSocket;
  readonly data?: string;
  readonly code?: number;
  readonly reason?: string;
  readonly wasClean?: boolean;
  readonly message?: string;
}

type Listener = (event: SocketEvent) => void;

const [CONNECTING, OPEN, CLOSING, CLOSED] = [0, 1, 2, 3] as const;
const NO_STATUS = 1005;
const ABNORMAL = 1006;

/** A WebSocket that needs no port. Frames travel by microtask, so fake timers do not stop them. */
export class InProcessSocket {
  readonly CONNECTING = CONNECTING;
  readonly OPEN = OPEN;
  readonly CLOSING = CLOSING;
  readonly CLOSED = CLOSED;
  readonly url: string;
  readonly protocol = '';
  readonly bufferedAmount = 0;
  readyState: number = CONNECTING;
  onopen: Listener | null = null;
  onmessage: Listener | null = null;
  onclose: Listener | null = null;
  onerror: Listener | null = null;
  #listeners: { type: string; listener: Listener; once: boolean }[] = [];
  #link: Link | undefined;

  constructor(url: string, admission: Promise<Admission>) {
    this.url = url;
    admission.then(
      (answer) => this.#open(answer),
      (error: unknown) => this.#fail(String(error)),
    );
  }

  addEventListener(type: string, listener: Listener, options?: { once?: boolean }): void {
    this.#listeners.push({ type, listener, once: options?.once ?? false });
  }

  removeEventListener(type: string, listener: Listener): void {
    this.#listeners = this.#listeners.filter(
      (entry) => entry.type !== type || entry.listener !== listener,
    );
  }

  send(data: string | Uint8Array | ArrayBuffer): void {
    if (this.readyState === CONNECTING) throw new Error('The socket is not open yet');
    if (this.readyState !== OPEN) return;
    const text = typeof data === 'string' ? data : new TextDecoder().decode(data);
    later(() => this.#link?.receive(text));
  }

  close(code = NO_STATUS, reason = ''): void {
    if (this.readyState >= CLOSING) return;
    this.readyState = CLOSING;
    later(() => {
      const isClean = this.#link?.answersClose(code) ?? true;
      this.#link?.disconnected();
      later(() => (isClean ? this.#closed(code, reason) : this.#closed(ABNORMAL, '')));
    });
  }

  #open(admission: Admission): void {
    if (this.readyState !== CONNECTING) return;
    if (!admission.accepted) return this.#fail(`Unexpected server response: ${admission.status}`);
    this.readyState = OPEN;
    later(() => this.#emit({ type: 'open' }));
    // A real greeting never arrives in the same tick as `open`, and clients count on that.
    const inbox = new Inbox();
    this.#link = admission.connect({
      send: (data) =>
        inbox.deliver(() => this.readyState !== CLOSED && this.#emit({ type: 'message', data })),
      close: (code, reason) => inbox.deliver(() => this.#closed(code, reason)),
      drop: () => inbox.deliver(() => this.#closed(ABNORMAL, '')),
    });
  }

  #fail(message: string): void {
    this.#emit({ type: 'error', message });
    this.#closed(ABNORMAL, '');
  }

  #closed(code: number, reason: string): void {
    if (this.readyState === CLOSED) return;
    this.readyState = CLOSED;
    this.#emit({ type: 'close', code, reason, wasClean: code !== ABNORMAL });
  }

  #emit(details: Omit<SocketEvent, 'target'>): void {
    const event = { target: this, ...details };
    this[`on${event.type}`]?.(event);
    for (const { type, listener, once } of this.#listeners) {
      if (type !== event.type) continue;
      if (once) this.removeEventListener(type, listener);
      listener(event);
    }
  }
}

const later = (run: () => void): void => void Promise.resolve().then(run);

/** Enough for the promise chain that a client starts on `open` to come to rest. */
const TICKS_BEFORE_FIRST_FRAME = 64;

/** Holds the first frames back a little, and keeps all in order. */
class Inbox {
  #ready = (async () => {
    for (let tick = 0; tick < TICKS_BEFORE_FIRST_FRAME; tick++) await undefined;
  })();

  deliver(run: () => void): void {
    void this.#ready.then(run);
  }
}
