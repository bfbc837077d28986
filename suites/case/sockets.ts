import { randomUUID } from 'node:crypto';
import { Client } from '../client/client.ts';
import type { Endpoint } from '../client/endpoint.ts';
import { type SessionPath, sessionUrl } from '../client/engine-url.ts';
import { WriteGuard } from '../client/write-guard.ts';
import type { Profile } from '../results.ts';
import { TrafficLog } from './traffic-log.ts';

export interface ConnectOptions extends Partial<SessionPath> {
  /** Connects as that socket did, so as to reach its session. Other options override. */
  readonly like?: Client;
  /** The `X-Qlik-Session` header. Default: unique on the core profile, else not sent. */
  readonly sessionHeader?: string;
  /** Returns as soon as the socket is open, before the greeting. */
  readonly early?: boolean;
}

interface Address extends SessionPath {
  readonly sessionHeader?: string;
  readonly guard: WriteGuard;
}

/** Never from the seed: two runs with one seed must not meet in a session. */
export const uniqueName = (): string => randomUUID();

/** The sockets of one case. Each is in a session of its own unless the case says otherwise. */
export class Sockets {
  readonly log = new TrafficLog();
  readonly #endpoint: Endpoint;
  readonly #profile: Profile;
  readonly #addresses = new Map<Client, Address>();
  #hasEnded = false;

  constructor(endpoint: Endpoint, profile: Profile) {
    this.#endpoint = endpoint;
    this.#profile = profile;
  }

  async connect({ like, early, ...overrides }: ConnectOptions = {}): Promise<Client> {
    if (this.#hasEnded) throw new Error('The case has ended');
    const address = { ...((like && this.#addresses.get(like)) ?? this.#fresh()), ...overrides };
    const client = this.#dial(address);
    await (early ? client.opened() : client.greeted());
    return client;
  }

  /** Does the work, then closes the sockets that it opened. */
  async briefly(work: () => Promise<void>): Promise<void> {
    const kept = this.#addresses.size;
    try {
      await work();
    } finally {
      await this.#closeAfter(kept);
      for (const client of [...this.#addresses.keys()].slice(kept)) this.#addresses.delete(client);
    }
  }

  end(): Promise<void> {
    this.#hasEnded = true;
    return this.#closeAfter(0);
  }

  /** Also ends the sessions that a TTL would keep against the user's limit. */
  async #closeAfter(kept: number): Promise<void> {
    const closing = [...this.#addresses].slice(kept);
    const greeted = closing.filter(([client]) => client.sessionState);
    await Promise.all(closing.map(([client]) => client.close()));
    // On cloud another TTL is another URL, and so another session.
    if (this.#profile === 'cloud') return;
    const latest = new Map(greeted.map(([, address]) => [address.guard, address]));
    for (const address of [...latest.values()].filter(({ ttl }) => ttl)) {
      const client = this.#dial({ ...address, ttl: 0 });
      // If this fails, the session still ends at its TTL.
      await client.greeted().catch(() => {});
      await client.close();
    }
  }

  #fresh(): Address {
    const name = uniqueName();
    const guard = new WriteGuard();
    if (this.#profile === 'cloud') return { app: `SessionApp_${name}`, guard };
    const sessionHeader = this.#profile === 'core' ? name : undefined;
    return { app: 'engineData', identity: name, sessionHeader, guard };
  }

  #dial(address: Address): Client {
    const { sessionHeader, guard } = address;
    const socket = this.#addresses.size + 1;
    const client = new Client(this.#endpoint, {
      url: sessionUrl(this.#endpoint.url, address),
      headers: sessionHeader ? { 'x-qlik-session': sessionHeader } : {},
      guard,
      onTraffic: (...traffic) => this.log.add(socket, ...traffic),
    });
    this.#addresses.set(client, address);
    return client;
  }
}
