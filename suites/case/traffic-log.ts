import type { TraceEntry, TraceEvent } from '../../spec/trace/trace-entry.ts';
import type { FrameCheck } from '../../spec/validate/conversation-validator.ts';

const KEPT_FRAMES = 40;
const KEPT_WARNINGS = 20;
/** No built-in case asks for a longer reply. */
const LONGEST_REPLY = 2 ** 20;

/** What a case's sockets saw. */
export class TrafficLog {
  readonly entries: TraceEntry[] = [];
  readonly methods = new Set<string>();
  readonly warnings = new Set<string>();
  /** The first frame from the engine that broke the schema. */
  fault: string | undefined;
  readonly #started = performance.now();

  /** The latest entries, few enough for a report. */
  get frames(): TraceEntry[] {
    return this.entries.slice(-KEPT_FRAMES);
  }

  /** Gives the function that forgets the entries, and any fault, from here on. */
  mark(): () => void {
    const { fault } = this;
    const { length } = this.entries;
    return () => {
      this.entries.length = length;
      this.fault = fault;
    };
  }

  add(socket: number, event: TraceEvent, check?: FrameCheck, length = 0): void {
    const isHuge = event.dir === 'recv' && length > LONGEST_REPLY;
    const kept = isHuge ? { ...event, frame: `(${length} characters, not kept)` } : event;
    this.entries.push({ ...kept, socket, at: Math.round(performance.now() - this.#started) });
    if (check?.kind === 'request' && check.method?.includes('.')) this.methods.add(check.method);
    if (event.dir !== 'recv') return;
    for (const { severity, message } of check?.findings ?? []) {
      if (severity === 'error') this.fault ??= message;
      else if (this.warnings.size < KEPT_WARNINGS)
        this.warnings.add(message.replace(/\/\d+(?=[/:])/g, '/*'));
    }
  }
}
