import { validateHeaderName, validateHeaderValue } from 'node:http';
import { WebSocket } from 'ws';
import { defaultSpec } from '../../spec/load-spec.ts';
import type { Spec } from '../../spec/spec.ts';
import { requireCount } from '../require-count.ts';
import { parseEngineUrl } from './engine-url.ts';
import { LatencyLog } from './latency-log.ts';
import { Secrets } from './secrets.ts';

type Headers = Readonly<Record<string, string>>;

/** Beyond this, a timer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** An engine, and how to sign in to it. */
export interface Target {
  readonly url: string;
  readonly headers?: Headers;
  /** Sent as a bearer token unless `headers` has `Authorization`. Default: `QIX_API_KEY`. */
  readonly apiKey?: string;
  /** PEM text of a private certificate authority. */
  readonly ca?: string | Buffer;
  /** PEM text of a client certificate, and of its key. */
  readonly cert?: string | Buffer;
  readonly key?: string | Buffer;
  /** For each connect and each call. Default: 10 seconds. */
  readonly timeoutMs?: number;
  /** Lifts the allow-list that keeps a run from changing anything that lasts. */
  readonly allowWrites?: boolean;
  readonly spec?: Spec;
}

/** What the sockets of one run share: the address, the sign-in and the cookies that it earned. */
export class Endpoint {
  readonly url: URL;
  readonly spec: Spec;
  readonly timeoutMs: number;
  readonly allowWrites: boolean;
  readonly secrets = new Secrets();
  readonly latency = new LatencyLog();
  readonly tls: Pick<Target, 'ca' | 'cert' | 'key'>;
  readonly #headers = new Map<string, string>();
  readonly #cookies = new Map<string, string>();

  constructor({ url, headers, apiKey = process.env.QIX_API_KEY, ca, cert, key, ...rest }: Target) {
    this.url = parseEngineUrl(url);
    this.spec = rest.spec ?? defaultSpec;
    this.timeoutMs = rest.timeoutMs ?? 10_000;
    requireCount('timeoutMs', this.timeoutMs, LONGEST_TIMER_MS);
    this.allowWrites = rest.allowWrites ?? false;
    this.tls = { ca, cert, key };
    this.secrets.addUrl(this.url);
    if (apiKey) this.#setHeader('Authorization', `Bearer ${apiKey.trim()}`);
    for (const [name, value] of Object.entries(headers ?? {})) this.#setHeader(name, value);
  }

  /** The URL as reports may show it. */
  get label(): string {
    return this.secrets.hide(this.url.href.replace(/\/$/, ''));
  }

  /** Those of the sign-in, by lower-case name. */
  get headers(): Headers {
    return Object.fromEntries(this.#headers);
  }

  sendsHeader(name: string): boolean {
    return this.#headers.has(name.toLowerCase());
  }

  /** @internal Its type would make users install @types/ws. */
  createSocket(url: URL, extra: Headers = {}): WebSocket {
    // A ticket works once and a proxy counts sign-ins, so later sockets use the first one's cookie.
    const cookie = [...this.#cookies.values()].join('; ');
    const headers = { ...(cookie && { cookie }), ...this.headers, ...extra };
    const socket = new WebSocket(url, { ...this.tls, headers, perMessageDeflate: false });
    socket.once('upgrade', (response) => {
      for (const line of response.headers['set-cookie'] ?? []) {
        const pair = line.split(';')[0]!;
        this.#cookies.set(pair.split('=')[0]!, pair);
        this.secrets.addHeader(pair);
      }
    });
    return socket;
  }

  #setHeader(name: string, value: string): void {
    try {
      validateHeaderName(name);
    } catch {
      throw new Error("A header's name holds a character that HTTP does not allow");
    }
    validateHeaderValue(name, value);
    this.#headers.set(name.toLowerCase(), value);
    this.secrets.addHeader(value);
  }
}
