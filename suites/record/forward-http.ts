import { request as plainRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import { request as secureRequest } from 'node:https';
import { passResponse } from './responses.ts';
import type { Upstream } from './upstream.ts';

/** Resolves once the engine has answered or the client has gone; rejects if it cannot be reached. */
export function forwardHttp(
  request: IncomingMessage,
  response: ServerResponse,
  { url, headers, tls }: Upstream,
): Promise<void> {
  const send = url.protocol === 'wss:' ? secureRequest : plainRequest;
  const options = { ...tls, method: request.method, headers, agent: false };
  return new Promise((resolve, reject) => {
    const onward = send(url.href.replace(/^ws/, 'http'), options, (answer) => {
      passResponse(answer, () => response).then(resolve, reject);
    });
    onward.on('error', reject);
    onward.on('upgrade', (_answer, socket) => {
      socket.destroy();
      reject(new Error('it switches protocols unasked'));
    });
    response.on('close', () => {
      resolve();
      onward.destroy();
    });
    request.pipe(onward);
  });
}
