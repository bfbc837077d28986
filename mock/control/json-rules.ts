import { inPlace } from '../app/check-members.ts';
import type { SessionKey } from '../protocol/session.ts';
import type { SocketFaults } from '../protocol/socket-faults.ts';
import type { Control } from './control.ts';
import { checkFault, type JsonFault } from './json-fault.ts';
import { jsonPattern } from './json-pattern.ts';
import { addJsonStub, type JsonStub } from './json-stub.ts';
import type { Latency } from './latency.ts';
import { fits } from './matcher.ts';
import type { RefuseOptions } from './refusal-rules.ts';
import type { ScriptedStub } from './stub.ts';

export interface JsonRule<Json> {
  readonly id: number;
  readonly json: Json;
  remove(): void;
}

export interface StubRule extends JsonRule<JsonStub> {
  readonly stub: ScriptedStub;
}

interface FaultRule extends JsonRule<JsonFault> {
  readonly scope: RefuseOptions & { readonly code?: number };
  left: number;
}

export interface StartingRules {
  readonly stubs?: readonly JsonStub[];
  readonly faults?: readonly JsonFault[];
  readonly latency?: Latency;
}

/** The stubs and faults that were given as data, each with an id by which to take it back. */
export class JsonRules implements SocketFaults {
  readonly stubs = new Map<number, StubRule>();
  readonly faults = new Map<number, FaultRule>();
  readonly #control: Control;
  readonly #starting: StartingRules;
  #lastId = 0;
  #restoreScripted: (() => void) | undefined;

  constructor(control: Control, starting: StartingRules) {
    this.#control = control;
    this.#starting = starting;
  }

  /** For a control that is new or has just been reset. */
  start(): void {
    this.stubs.clear();
    this.faults.clear();
    this.#lastId = 0;
    this.#starting.stubs?.forEach((json, at) => this.addStub(json, `stubs[${at}]`));
    this.#starting.faults?.forEach((json, at) => this.addFault(json, `faults[${at}]`));
    this.#restoreScripted?.();
  }

  /** Makes the stubs of `when()` part of the starting state, as for a config's `setup`. */
  keepScriptedStubs(): void {
    const fromJson = [...this.stubs.values()].map(({ stub }) => stub);
    this.#restoreScripted = this.#control.stubs.checkpoint(fromJson);
  }

  addStub(json: JsonStub, place = 'stub'): StubRule {
    const stub = addJsonStub(this.#control, place, json);
    const rule = {
      id: ++this.#lastId,
      json,
      stub,
      remove: (): void => {
        stub.remove();
        // After a reset its id may be another stub's.
        if (this.stubs.get(rule.id) === rule) this.stubs.delete(rule.id);
      },
    };
    this.stubs.set(rule.id, rule);
    return rule;
  }

  addFault(json: JsonFault, place = 'fault'): JsonRule<JsonFault> {
    checkFault(place, json);
    const scope = inPlace(place, () => jsonPattern(json) as FaultRule['scope']);
    const { reason, afterGreeting, times, user, app } = scope;
    const options = { reason, afterGreeting, times, user, app };
    const takeBack =
      json.type === 'refuse'
        ? inPlace(place, () => this.#control.refusals.add(json.code, options))
        : undefined;
    const rule: FaultRule = {
      id: ++this.#lastId,
      json,
      scope,
      left: scope.times ?? Infinity,
      remove: () => {
        // After a reset its id may be another fault's.
        if (this.faults.get(rule.id) !== rule) return;
        takeBack?.();
        this.faults.delete(rule.id);
        if (json.type === 'latency') this.#applyLatency();
      },
    };
    this.faults.set(rule.id, rule);
    if (json.type === 'latency') this.#applyLatency();
    return rule;
  }

  strikes(type: JsonFault['type'], { user, app }: SessionKey, code?: number): boolean {
    const rule = [...this.faults.values()].findLast(
      ({ json, scope, left }) =>
        json.type === type &&
        left > 0 &&
        fits({ user: scope.user, app: scope.app, code: scope.code }, { user: user.id, app, code }),
    );
    if (rule) rule.left--;
    return rule !== undefined;
  }

  #applyLatency(): void {
    const faults = [...this.faults.values()].map(({ json }) => json);
    this.#control.latency =
      faults.findLast((fault) => fault.type === 'latency') ?? this.#starting.latency;
  }
}
