import { isRecord, type JsonRecord } from '../../../spec/json.ts';
import type { SocketName } from '../../../spec/trace/trace-entry.ts';
import { preview } from '../../../spec/validate/finding.ts';
import type { CaseContext, Recording } from '../../case/case-context.ts';
import type { Doc } from '../../cases/fixtures.ts';
import { Disagreement } from '../../errors.ts';
import { IdMap } from '../../replay/id-map.ts';
import { judgeStep } from '../../replay/judge-step.ts';
import { SocketReplay } from '../../replay/socket-replay.ts';
import { ignoreRules } from '../../replay/volatile.ts';

/** What a product adds about owners, rights and publishing. */
const OF_THE_PRODUCT = ['qMeta'];

/** Replays, in a session app of this engine, the calls that are made in one of the other. */
export class Mirror {
  readonly #doc: Doc;
  readonly #context: CaseContext;
  readonly #recording: Recording;
  readonly #ignores = ignoreRules(OF_THE_PRODUCT);
  readonly #ids = new IdMap();
  readonly #replays = new Map<SocketName, SocketReplay>();
  readonly #awaited = new Map<SocketName, unknown>();
  #played = 0;
  #progress = Promise.resolve();

  constructor(doc: Doc, context: CaseContext, recording: Recording) {
    this.#doc = doc;
    this.#context = context;
    this.#recording = recording;
  }

  /** Once it has failed, it goes no further and fails in the same way. */
  catchUp(): Promise<void> {
    return (this.#progress = this.#progress.then(() => this.#playRest()));
  }

  async #playRest(): Promise<void> {
    const { entries } = this.#recording;
    while (this.#played < entries.length) {
      const entry = entries[this.#played++]!;
      if (!('frame' in entry)) continue;
      const { dir, socket, frame } = entry;
      if (!isRecord(frame)) {
        const { name } = this.#recording;
        throw new Error(`${name} sent a frame that cannot be compared: ${preview(frame)}`);
      }
      // Each profile opens an app in its own way, and pushes come in their own time.
      if (dir === 'send' && frame.handle !== -1) await this.#send(socket, frame);
      else if (dir === 'recv' && frame.id !== undefined && this.#awaited.get(socket) === frame.id) {
        await this.#judge(socket, frame);
      }
    }
  }

  async #send(socket: SocketName, frame: JsonRecord): Promise<void> {
    if (!this.#replays.has(socket)) {
      const { client } = socket === 1 ? this.#doc : await this.#context.join(this.#doc);
      this.#replays.set(socket, new SocketReplay(client, this.#ids));
    }
    this.#awaited.set(socket, frame.id);
    this.#replays.get(socket)!.send(frame);
  }

  async #judge(socket: SocketName, frame: JsonRecord): Promise<void> {
    const step = this.#replays.get(socket)!.receive(frame);
    await judgeStep(step, (path) => this.#ignores(step.name, path)).catch((error: unknown) => {
      const { name, entries } = this.#recording;
      const upToHere = { name, entries: entries.slice(0, this.#played) };
      throw error instanceof Disagreement ? sided(error, step.name, upToHere) : error;
    });
  }
}

function sided(error: Disagreement, method: string, { name, entries }: Recording): Disagreement {
  const [first] = error.details.differences ?? [];
  const said = (value: unknown): string => (value === undefined ? 'nothing' : preview(value));
  const message = first
    ? `${method} at ${first.path}: ${name} (expected) said ${said(first.expected)}, this engine (actual) said ${said(first.actual)}`
    : `${method}: ${name} answered; on this engine: ${error.message}`;
  return error.amended({ against: { url: name, frames: entries } }, message);
}
