/** A request to open a socket. */
export interface ConnectRequest {
  /** A whole URL, or a path with its query. */
  readonly url: string;
  /** Names in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** The common name of a client certificate that the server has verified. */
  readonly clientCertificate?: string;
}

/** The client's end of a socket, as a transport lends it to the engine. */
export interface Peer {
  send(text: string): void;
  close(code: number, reason: string): void;
  /** Ends the connection with no close frame; the client sees 1006. */
  drop(): void;
  /** Lets other sockets be served, and reads no more from this one meanwhile. */
  readonly giveWay?: () => Promise<void>;
}

/** The engine's end of a socket, which a transport feeds. */
export interface Link {
  receive(text: string): void;
  /** The socket has closed, for whatever reason. */
  disconnected(): void;
  /** A WebSocket ping has come; gives whether to send its pong. */
  answersPing(): boolean;
  /** The client has begun the close handshake; gives whether to finish it, or else to drop. */
  answersClose(code: number): boolean;
}

/** The engine's answer to a request to open a socket. */
export type Admission =
  | { readonly accepted: true; connect(peer: Peer): Link }
  | { readonly accepted: false; readonly status: number; readonly message: string };
