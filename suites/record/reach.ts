import { once } from 'node:events';
import { connect, isIP } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { Endpoint, type Target } from '../client/endpoint.ts';
import { cannotReach, describeNetworkError } from '../client/refusal.ts';

/** Throws unless the engine takes a connection. It sends no request, so it starts no session. */
export async function reach(target: Target): Promise<void> {
  const endpoint = new Endpoint(target);
  const { url, tls, timeoutMs } = endpoint;
  const isSecure = url.protocol === 'wss:';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = Number(url.port) || (isSecure ? 443 : 80);
  const socket = isSecure
    ? connectTls({ host, port, servername: isIP(host) ? undefined : host, ...tls })
    : connect({ host, port });
  socket.setTimeout(timeoutMs, () => socket.destroy(new Error(`no answer in ${timeoutMs} ms`)));
  try {
    await once(socket, isSecure ? 'secureConnect' : 'connect');
  } catch (cause) {
    throw new Error(cannotReach(endpoint.label, describeNetworkError(cause as Error)), { cause });
  } finally {
    socket.destroy();
  }
}
