import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocket, WebSocketServer } from 'ws';
import type { TraceRecorder } from '../../spec/trace/trace-recorder.ts';
import { relay } from './relay.ts';
import { passResponse, responseOn } from './responses.ts';
import { passedHeaders, type Upstream } from './upstream.ts';

export interface Upgrade {
  readonly request: IncomingMessage;
  readonly stream: Duplex;
  readonly head: Buffer;
}

/** Pings are passed on, so only the far end answers them. */
const TRANSPARENT = { autoPong: false, perMessageDeflate: false } as const;

/**
 * Opens the engine's socket first, so that the client gets its very answer. Gives the client's
 * socket, or the status with which the engine refused; rejects if it cannot be reached.
 */
export function forwardSocket(
  { request, stream, head }: Upgrade,
  { url, headers, tls, timeoutMs }: Upstream,
  recorder: TraceRecorder,
): Promise<WebSocket | number | undefined> {
  return new Promise((resolve, reject) => {
    const protocols = request.headers['sec-websocket-protocol']?.split(/\s*,\s*/) ?? [];
    const options = { ...TRANSPARENT, ...tls, headers, handshakeTimeout: timeoutMs };
    const engine = new WebSocket(url, protocols, options);
    const abandon = (): void => {
      resolve(undefined);
      engine.terminate();
    };
    const server = new WebSocketServer({
      ...TRANSPARENT,
      noServer: true,
      handleProtocols: () => engine.protocol || false,
    });
    stream.once('close', abandon);
    engine.on('error', reject);
    engine.on('unexpected-response', (_, answer) => {
      const passed = passResponse(answer, () => responseOn(request, stream));
      passed.then(() => resolve(answer.statusCode), reject);
    });
    engine.on('upgrade', (answer) => {
      const passed = Object.entries(passedHeaders(answer.headers)).flatMap(([name, values]) =>
        [values].flat().map((value) => `${name}: ${value}`),
      );
      server.on('headers', (lines) => lines.push(...passed));
    });
    engine.on('open', () =>
      server.handleUpgrade(request, stream, head, (client) => {
        stream.off('close', abandon);
        const recording = recorder.open(url.href, Object.entries(headers));
        relay(client, engine, 'send', recording);
        relay(engine, client, 'recv', recording);
        resolve(client);
      }),
    );
  });
}
