import type { Duplex } from 'node:stream';
import { type Server, WebSocket, WebSocketServer } from 'ws';
import { yieldToEventLoop } from '../../app/clock.ts';
import type { Limits } from '../../app/limits.ts';
import type { Link, Peer } from '../../protocol/peer.ts';
import type { Endpoint } from '../endpoint.ts';
import { batchWrites } from './batch-writes.ts';

const NO_STATUS = 1005;
const POLICY_VIOLATION = 1008;
const TOO_BIG = 1009;
const LARGEST_BATCH = 16_384;

/** `ws` answers a client's close frame, and an oversized frame, by calling `close` itself. */
export class ServerSocket extends WebSocket {
  link: Link | undefined;
  frameSize = 0;

  override close(code?: number, reason?: string | Buffer): void {
    // Only then is the reason a buffer, or the code missing.
    const isAnswer = this.readyState === this.OPEN && (!code || Buffer.isBuffer(reason));
    if (isAnswer && this.link?.answersClose(code ?? NO_STATUS) === false) return this.terminate();
    const tooBig = `The frame is larger than limits.frameSize (${this.frameSize})`;
    super.close(code, reason ?? (code === TOO_BIG ? tooBig : undefined));
    // The client's next socket may come before this one's TCP close, and must not find its session.
    if (isAnswer) this.link?.disconnected();
  }
}

export const socketServer = ({ frameSize }: Limits): Server<typeof ServerSocket> =>
  new WebSocketServer({
    WebSocket: ServerSocket,
    noServer: true,
    maxPayload: Math.min(frameSize, 2 ** 31 - 1),
    clientTracking: false,
    autoPong: false,
  });

/** Joins an open socket to the engine. */
export function acceptSocket(
  { limits, warn }: Endpoint,
  socket: ServerSocket,
  stream: Duplex,
  connect: (peer: Peer) => Link,
): void {
  const flush = batchWrites(stream);
  let isFull = false;

  function hasRoom(): boolean {
    if (socket.readyState !== socket.OPEN) return false;
    if (stream.writableLength > Math.min(LARGEST_BATCH, limits.sendBuffer)) flush();
    if (socket.bufferedAmount <= limits.sendBuffer) return true;
    const reason = `The client does not read: limits.sendBuffer (${limits.sendBuffer}) is reached`;
    warn(`A socket was closed. ${reason}.`);
    isFull = true;
    socket.close(POLICY_VIOLATION, reason);
    // The client may never finish the handshake. Not at once, since a reply is being written.
    queueMicrotask(() => link.disconnected());
    return false;
  }

  const link = connect({
    send: (text) => hasRoom() && socket.send(text),
    close: (code, reason) => socket.close(code, reason),
    drop() {
      flush();
      socket.terminate();
    },
    async giveWay() {
      socket.pause();
      await yieldToEventLoop();
      socket.resume();
    },
  });
  socket.link = link;
  socket.frameSize = limits.frameSize;
  // Frames that were read along with the one that closed it must not each be answered in vain.
  socket.on('message', (data: Buffer) => {
    if (!isFull) link.receive(data.toString());
  });
  socket.on('ping', (data) => link.answersPing() && hasRoom() && socket.pong(data));
  socket.on('error', () => link.disconnected());
  socket.on('close', () => link.disconnected());
}
