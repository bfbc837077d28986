import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import { Endpoint, type Target } from '../client/endpoint.ts';
import { cannotReach, describeNetworkError, httpRefusal } from '../client/refusal.ts';
import { foreignRequest } from './foreign-request.ts';
import { forwardHttp } from './forward-http.ts';
import { forwardSocket, type Upgrade } from './forward-socket.ts';
import { respondWithText, responseOn } from './responses.ts';
import { type Upstream, upstreamOf } from './upstream.ts';
import { type Counts, ValidatingRecorder, type Watchers } from './validating-recorder.ts';

export interface RecordOptions extends Omit<Target, 'allowWrites'>, Watchers {
  /** 0, the default, picks a free port. The host is always 127.0.0.1. */
  readonly port?: number;
  /** Hears of a request that was turned away, or that did not reach the engine. */
  readonly onWarning?: (message: string) => void;
}

export interface RecordSummary extends Counts {
  /** Sockets that the engine refused, and requests that did not reach it. */
  readonly failures: number;
}

export interface RecordingProxy {
  /** Such as `ws://127.0.0.1:9077`; clients use it in place of the engine's base. */
  readonly url: string;
  readonly port: number;
  /** Settles when the proxy has stopped. It stops by itself, and rejects, if the sink throws. */
  readonly done: Promise<RecordSummary>;
  /** Closes every socket, stops listening, and gives `done`. */
  close(): Promise<RecordSummary>;
}

const HOST = '127.0.0.1';
const GOING_AWAY = 1001;
const CLOSE_WAIT_MS = 500;

/** A loopback proxy in front of an engine, which records and validates the frames that it passes on. */
export async function record(options: RecordOptions): Promise<RecordingProxy> {
  if (typeof options.sink !== 'function')
    throw new TypeError("record needs a sink: a function, or traceFile() of 'qixkit/node'");
  const endpoint = new Endpoint(options);
  // A key that is only in the environment must not displace a client's own.
  const explicit = new Endpoint({ ...options, apiKey: options.apiKey ?? '' });
  const onward = (request: IncomingMessage): Upstream =>
    upstreamOf(request.headers.authorization ? explicit : endpoint, request);
  const stopping = new AbortController();
  const recorder = new ValidatingRecorder(endpoint.spec, options, () => stopping.abort());
  const server = createServer({ maxHeaderSize: 2 ** 16 });
  const streams = new Set<Socket>();
  const clients = new Set<WebSocket>();
  let failures = 0;
  const warn = (message: string): void => options.onWarning?.(endpoint.secrets.hide(message));

  async function guarded(
    request: IncomingMessage,
    response: () => ServerResponse,
    forward: () => Promise<void>,
  ): Promise<void> {
    const refusal = foreignRequest(request);
    if (refusal) {
      warn(refusal);
      return respondWithText(response(), 403, refusal);
    }
    await forward().catch((error: Error) => {
      const message = cannotReach(endpoint.label, describeNetworkError(error));
      failures++;
      warn(message);
      respondWithText(response(), 502, message);
    });
  }

  async function connect(upgrade: Upgrade): Promise<void> {
    const upstream = onward(upgrade.request);
    const outcome = await forwardSocket(upgrade, upstream, recorder.trace);
    if (typeof outcome === 'number') {
      failures++;
      warn(httpRefusal(outcome).message);
    } else if (outcome) clients.add(outcome.once('close', () => clients.delete(outcome)));
  }

  async function stop(): Promise<RecordSummary> {
    server.close();
    const closed = [...clients].map((client) => new Promise((end) => client.once('close', end)));
    for (const client of clients) client.close(GOING_AWAY);
    await Promise.race([Promise.all(closed), sleep(CLOSE_WAIT_MS, undefined, { ref: false })]);
    for (const stream of streams) stream.destroy();
    await Promise.all(closed);
    return { ...recorder.finish(), failures };
  }

  server.on('connection', (stream) =>
    streams.add(stream.on('close', () => streams.delete(stream))),
  );
  server.on('request', (request, response) => {
    const forward = async (): Promise<void> => forwardHttp(request, response, onward(request));
    void guarded(request, () => response, forward);
  });
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    void guarded(
      request,
      () => responseOn(request, stream),
      () => connect({ request, stream, head }),
    );
  });
  await once(server.listen(options.port ?? 0, HOST), 'listening');

  const { port } = server.address() as AddressInfo;
  const done = once(stopping.signal, 'abort').then(stop);
  // A caller may look only at what `close` gives.
  done.catch(() => {});
  return {
    url: `ws://${HOST}:${port}`,
    port,
    done,
    close() {
      stopping.abort();
      return done;
    },
  };
}
