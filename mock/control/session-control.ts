import type { Notifications } from '../../spec/generated/types.ts';
import type { Workspace } from '../app/workspace.ts';
import type { Connection } from '../protocol/connection.ts';
import { CLOSE_AFTER_FATAL, closeWith } from '../protocol/front.ts';
import { FATAL_MESSAGES, type FatalNotification, fatalParams } from '../protocol/refusals.ts';
import type { Session } from '../protocol/session.ts';
import { clearFromOutside, type SelectableValue, selectFromOutside } from './outside-selection.ts';

/** What a test can do to one socket, or to all sockets of a session. */
export interface SocketControl {
  /** Closes with a code. Qlik Cloud's codes (4202 and on) get their JSON reason by default. */
  close(code?: number, reason?: string): void;
  /** Ends the connection with no close frame; the client sees 1006. */
  drop(): void;
  /** Stops reading and writing, as a half-open connection does, until `resume`. */
  stall(): void;
  resume(): void;
  /** Sends a notification. A fatal one gets its usual parameters and is followed by a close. */
  notify<Name extends keyof Notifications>(method: Name, params?: Notifications[Name]): void;
  notify(method: string, params?: object): void;
  /** Sends any frame, such as `{ change: [1], suspend: [1] }`. A string goes out as it is. */
  push(frame: object | string): void;
}

export interface SessionControl extends SocketControl {
  /** Counts from 1 in each engine. */
  readonly id: number;
  readonly user: string;
  /** The open app's id. */
  readonly app: string | undefined;
  /** Oldest first. Empty while the session waits out its TTL. */
  readonly sockets: readonly SocketControl[];
  /** Selects values in a field, as another tab of this session would. No values clears the field. */
  select(
    field: string,
    values: readonly SelectableValue[],
    options?: { readonly state?: string },
  ): void;
  clearAll(options?: { readonly state?: string }): void;
  /** Tells its sockets that this object, or with no id everything they hold, has changed. */
  invalidate(id?: string): void;
  /** Ends the session whatever its TTL, so that the next socket gets a new one. */
  end(code?: number, reason?: string): void;
}

const isSendable = (code: number): boolean =>
  Number.isInteger(code) &&
  ((code >= 1000 && code <= 1014 && ![1004, 1005].includes(code)) ||
    (code >= 3000 && code <= 4999));

export function checkClose(code: number, reason = ''): void {
  if (!isSendable(code))
    throw new RangeError(
      `${code} is no close code: use 1000 to 1003, 1006 to 1014, or 3000 to 4999`,
    );
  if (new TextEncoder().encode(reason).length > 123)
    throw new RangeError('A close reason has at most 123 bytes');
}

function socketControl(connections: () => Connection[]): SocketControl {
  const each = (act: (connection: Connection) => void): void => connections().forEach(act);
  return {
    close(code = 1000, reason) {
      checkClose(code, reason);
      each((connection) => closeWith(connection.host, connection, code, reason));
    },
    drop: () => each((connection) => connection.drop()),
    stall: () => each((connection) => connection.stall()),
    resume: () => each((connection) => connection.resume()),
    notify: (method: string, params?: object) =>
      each((connection) => {
        if (!Object.hasOwn(FATAL_MESSAGES, method))
          return connection.send({ method, params: params ?? {} });
        const usual = fatalParams(
          method as FatalNotification,
          connection.host.services.clock.now(),
        );
        connection.send({ method, params: { ...usual, ...params } });
        connection.close(CLOSE_AFTER_FATAL, '');
      }),
    push: (frame) =>
      each((connection) =>
        typeof frame === 'string' ? connection.sendText(frame) : connection.send(frame),
      ),
  };
}

export function sessionControl(session: Session): SessionControl {
  const all = socketControl(() => [...session.connections]);
  const openDoc = (): Workspace => {
    if (!session.doc) throw new Error(`Session ${session.id} has no app open`);
    return session.doc;
  };
  return {
    select: (field, values, options) => selectFromOutside(openDoc(), field, values, options?.state),
    clearAll: (options) => clearFromOutside(openDoc(), options?.state),
    invalidate(id) {
      for (const connection of session.connections) {
        connection.handles.markHeld(id);
        connection.pushSoon();
      }
    },
    id: session.id,
    user: session.key.user.id,
    get app() {
      return session.doc?.app.id;
    },
    get sockets() {
      return [...session.connections].map((connection) => socketControl(() => [connection]));
    },
    end(code, reason) {
      all.close(code, reason);
      session.end();
    },
    ...all,
  };
}
