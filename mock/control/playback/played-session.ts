import { bearsOn, Effects } from './effect.ts';
import { IdAliases } from './id-aliases.ts';
import { prefer } from './prefer.ts';
import type { RecordedCall, RecordedSocket, Target } from './recording.ts';

const ABORTED = 15;

const holdsAt = (cause: RecordedCall, call: RecordedCall): boolean =>
  cause.socket.first === call.socket.first &&
  cause.position < call.position &&
  call.position <= cause.until;

/** How far a client has come in a recorded session. */
export class PlayedSession {
  readonly ids = new IdAliases();
  readonly #played = new Set<RecordedCall>();
  readonly #effects = new Effects();
  readonly #alike: (call: RecordedCall) => readonly RecordedCall[];

  /** The recorded calls, for as long as the client makes just those, in their order. */
  #script: readonly RecordedCall[];

  /** `alike` gives the recorded calls that ask the same as one. */
  constructor(
    { sessionCalls }: RecordedSocket,
    alike: (call: RecordedCall) => readonly RecordedCall[],
  ) {
    this.#alike = alike;
    this.#script = sessionCalls;
  }

  get expected(): RecordedCall | undefined {
    return this.#script[this.#played.size];
  }

  hasPlayed(call: RecordedCall): boolean {
    return this.#played.has(call);
  }

  play(call: RecordedCall): void {
    if (call !== this.expected) this.#script = [];
    this.#played.add(call);
    this.#effects.add(call);
  }

  /** Of calls that ask the same: the next of those made in the likest state, or else their last. */
  choose(calls: readonly RecordedCall[], target: Target, socket: RecordedSocket): RecordedCall {
    const isFresh = (call: RecordedCall): boolean => !this.#played.has(call);
    const isOwn = (call: RecordedCall): boolean => call.socket.first === socket.first;
    // A client retries an aborted call, and would do so for ever.
    let left = prefer(calls, (call) => isFresh(call) || call.reply?.error?.code !== ABORTED);
    if (left[0]!.effect) left = prefer(prefer(left, isFresh), isOwn);
    const causes = left.length > 1 ? this.#effects.latestFirst : [];
    const bearing = causes.filter((cause) => bearsOn(cause, target));
    left = this.#likest(this.#likest(left, bearing, 'bearing'), causes, 'all');
    left = prefer(prefer(left, isOwn), (call) => call.socket === socket);
    return left.find(isFresh) ?? left.at(-1)!;
  }

  /** Those made after the same causes, the latest weighing most, and after the fewest others. */
  #likest(
    calls: readonly RecordedCall[],
    causes: readonly RecordedCall[],
    counted: keyof RecordedCall['inForce'],
  ): readonly RecordedCall[] {
    let left = calls;
    for (const cause of causes)
      left = prefer(left, (call) => this.#alike(cause).some((one) => holdsAt(one, call)));
    const least = left.reduce((low, { inForce }) => Math.min(low, inForce[counted]), Infinity);
    left = left.filter(({ inForce }) => inForce[counted] === least);
    // A toggle, or a step back, does something else each time.
    for (const cause of causes) left = prefer(left, (call) => holdsAt(cause, call));
    return left;
  }
}
