import { type IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type Duplex, pipeline } from 'node:stream';
import { passedHeaders } from './upstream.ts';

/** Gives the client the engine's answer as it is. `respond` is not called for one that is no HTTP. */
export async function passResponse(
  answer: IncomingMessage,
  respond: () => ServerResponse,
): Promise<void> {
  const { statusCode = 0, statusMessage = '' } = answer;
  // Node reads such a status line, but throws when it is to write one.
  if (statusCode < 100 || /[^\t -~\x80-\xff]/.test(statusMessage)) {
    throw new Error('its answer has a broken status line');
  }
  const response = respond().writeHead(statusCode, statusMessage, passedHeaders(answer.headers));
  // If either end fails, the other is cut off, as it would be without a proxy.
  pipeline(answer, response, () => {});
}

export function respondWithText(response: ServerResponse, status: number, text: string): void {
  if (response.headersSent) return void response.destroy();
  response.statusCode = status;
  response.setHeader('content-type', 'text/plain; charset=utf-8');
  response.setHeader('x-content-type-options', 'nosniff');
  response.end(text);
}

/** For answering a request for a socket with plain HTTP. */
export function responseOn(request: IncomingMessage, stream: Duplex): ServerResponse {
  const response = new ServerResponse(request);
  response.shouldKeepAlive = false;
  response.assignSocket(stream as Socket);
  stream.on('drain', () => response.emit('drain'));
  return response.on('finish', () => stream.end());
}
