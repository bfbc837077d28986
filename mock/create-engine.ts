import { defaultSpec } from '../spec/load-spec.ts';
import type { MethodName } from '../spec/method-types.ts';
import type { Spec } from '../spec/spec.ts';
import { AppCatalog } from './app/app-catalog.ts';
import { TemporaryBookmarks } from './app/bookmarks/temporary-bookmarks.ts';
import { systemClock } from './app/clock.ts';
import { addDefinedApp } from './app/definition/add-defined-app.ts';
import { Downloads } from './app/downloads.ts';
import { DEFAULT_LIMITS } from './app/limits.ts';
import { Memory } from './app/memory.ts';
import { Random } from './app/random.ts';
import type { Services } from './app/services.ts';
import { assertCalled, type AssertCalledOptions } from './control/assert-called.ts';
import type { CallRecord } from './control/call-record.ts';
import { Control } from './control/control.ts';
import { addFixtureStubs } from './control/enigma-mocker-stubs.ts';
import type { EngineEvents } from './control/events.ts';
import type { JsonFault } from './control/json-fault.ts';
import { JsonRules } from './control/json-rules.ts';
import { checkMatcher, type Matcher } from './control/matcher.ts';
import type { ReloadChanges } from './control/outside-reload.ts';
import { Playback } from './control/playback/playback.ts';
import { recordingAdmit } from './control/recording/recording-admit.ts';
import type { RefuseOptions } from './control/refusal-rules.ts';
import type { SessionControl } from './control/session-control.ts';
import type { Stub } from './control/stub.ts';
import { Warnings } from './control/warnings.ts';
import { checkOptions, type EngineOptions } from './engine-options.ts';
import { Deadline } from './expression/chart/deadline.ts';
import { withUserFunctions } from './expression/functions/user-functions.ts';
import { StoredFiles } from './load/files/stored-files.ts';
import { Gateway } from './protocol/gateway.ts';
import { type Profile, type ProfileName, profiles } from './protocol/profiles.ts';
import { type Endpoint, lowerCased } from './transport/endpoint.ts';
import { httpHandler } from './transport/http/http-handler.ts';
import { InProcessSocket } from './transport/in-process-socket.ts';

/** A mock engine. Its functions need no `this`, so they can be passed on. */
export interface Engine extends Endpoint {
  readonly profile: ProfileName;
  readonly spec: Spec;
  /** The live sessions, oldest first. */
  readonly sessions: readonly SessionControl[];
  /** What the engine has had to say, such as a mistyped field or a generated reply. */
  readonly warnings: readonly string[];
  /** A WebSocket that needs no port, for enigma.js's `createSocket`. Only the URL's path counts. */
  createSocket(
    url: string,
    options?: {
      readonly headers?: Readonly<Record<string, string>>;
      /** The common name of a client certificate that counts as verified. */
      readonly clientCertificate?: string;
    },
  ): InProcessSocket;
  /** Loads every app now, and rejects with the cause if one fails. Otherwise each loads on first use. */
  ready(): Promise<void>;
  /** Scripts a method, or with `*` every method. The latest stub that matches a call takes it. */
  when<Name extends MethodName>(method: Name, matcher?: Matcher<Name>): Stub<Name>;
  when(method: '*', matcher?: Matcher): Stub;
  /** The journal, oldest call first. */
  calls<Name extends MethodName = MethodName>(
    method?: Name,
    matcher?: Matcher<Name>,
  ): CallRecord<Name>[];
  /** Gives the matching calls. With none, or not `times` of them, it throws and shows the nearest. */
  assertCalled<Name extends MethodName>(
    method: Name,
    matcher?: Matcher<Name>,
    options?: AssertCalledOptions,
  ): CallRecord<Name>[];
  /** Reloads and saves an app as a scheduled task would; sessions that have it open hear of it. */
  reload(app: string, changes?: ReloadChanges): Promise<void>;
  /** Tells clients that this object, or with no id everything they hold, has changed. */
  invalidate(id?: string): void;
  /** Closes new sockets with a code, until the returned function is called. */
  refuse(code: number, options?: RefuseOptions): () => void;
  /** Puts a fault in force, until the returned function is called. */
  fault(fault: JsonFault): () => void;
  /** The stubs and faults that were given as data, as the admin API shows them. */
  readonly rules: JsonRules;
  /** Returns a function that unsubscribes. */
  on<Name extends keyof EngineEvents>(
    event: Name,
    listener: (event: EngineEvents[Name]) => unknown,
  ): () => void;
  /** Ends all sessions, and restores apps, stubs, journal, warnings and seed. Listeners stay. */
  reset(): void;
  /** Ends all sessions, which leaves no socket or timer. */
  close(): void;
}

export function createEngine(options: EngineOptions = {}): Engine {
  checkOptions(options);
  const warnings = new Warnings(options.onWarning);
  const services = servicesFor(options, {
    warn: warnings.add,
    reloaded: (app) => control.events.emit('reloaded', { app }),
  });
  const { spec, clock, seed, limits } = services;
  const profile = profileFor(options);
  const control: Control = new Control(services);
  const samples = new Random(seed, 'samples');
  const apps = new AppCatalog({
    clock,
    sharedEdits: options.sharedEdits ?? true,
    onSaved: ({ id }) => control.events.emit('saved', { app: id }),
  });
  const unmodelled = options.unmodelled ?? 'generate';
  const rules = new JsonRules(control, options);
  const { auth = {}, sessionTtl = profile.sessionTtl, maxSessionTtl = 1800 } = options;
  const standIn = options.trace === undefined ? undefined : new Playback(options.trace, services);
  const gateway = new Gateway(
    { services, profile, apps, hooks: control, standIn, unmodelled, samples },
    { auth, sessionTtl, maxSessionTtl, faults: rules },
  );
  const admit = recordingAdmit((request) => gateway.admit(request), options.record, services);

  function start(): void {
    control.latency = options.latency;
    for (const [id, definition] of Object.entries(options.apps ?? {})) {
      addDefinedApp(apps, id, definition, services);
      addFixtureStubs(control.stubs, id, definition, services);
    }
    rules.start();
  }
  start();

  const engine: Engine = {
    profile: profile.name,
    spec,
    limits,
    get sessions() {
      return [...control.sessions.values()];
    },
    get warnings() {
      return warnings.all;
    },
    admit,
    respond: httpHandler(gateway),
    warn: warnings.add,
    createSocket: (url, socketOptions) =>
      new InProcessSocket(
        url,
        admit({
          url: String(url),
          headers: lowerCased(socketOptions?.headers),
          clientCertificate: socketOptions?.clientCertificate,
        }),
      ),
    async ready() {
      for (const app of apps.all) {
        const { failure } = (await app.loaded()).saved.data;
        if (failure) throw new Error(failure);
      }
    },
    when: (method: string, matcher?: Matcher): Stub => control.stubs.add(method, matcher),
    calls<Name extends MethodName>(method?: Name, matcher?: Matcher<Name>) {
      checkMatcher(spec, method ?? '*', matcher);
      return control.journal.find(method, matcher as Matcher) as CallRecord<Name>[];
    },
    assertCalled<Name extends MethodName>(
      method: Name,
      matcher?: Matcher<Name>,
      assertOptions?: AssertCalledOptions,
    ) {
      checkMatcher(spec, spec.method(method).name, matcher);
      const calls = assertCalled(control.journal, method, matcher as Matcher, assertOptions);
      return calls as CallRecord<Name>[];
    },
    async reload(id, changes = {}) {
      const { reloadFromOutside } = await import('./control/outside-reload.ts');
      const open = gateway.sessions.all.find(({ doc }) => doc?.app.id === id)?.doc?.app;
      if (open?.isSessionApp) return reloadFromOutside(open, services, changes);
      return apps.require(id).edit((app) => reloadFromOutside(app, services, changes));
    },
    invalidate(id) {
      for (const session of control.sessions.values()) session.invalidate(id);
    },
    refuse: (code, refuseOptions) => control.refusals.add(code, refuseOptions),
    fault: (fault) => rules.addFault(fault).remove,
    rules,
    on: (event, listener) => control.events.on(event, listener),
    reset() {
      engine.close();
      control.reset();
      standIn?.reset();
      warnings.clear();
      services.downloads.clear();
      services.storedFiles.clear();
      services.temporaryBookmarks.clear();
      gateway.sessions.restartIds();
      for (const stream of [services.ids, services.random, samples]) stream.restart();
      for (const app of apps.all) apps.delete(app);
      start();
    },
    close() {
      for (const session of gateway.sessions.all) session.end();
    },
  };
  return engine;
}

function servicesFor(
  options: EngineOptions,
  { warn, reloaded }: Pick<Services, 'warn' | 'reloaded'>,
): Services {
  const { spec = defaultSpec, seed = 1, clock = systemClock } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const memory = new Memory(limits.memory);
  return {
    spec,
    seed,
    clock,
    warn,
    version: options.version ?? spec.version,
    limits,
    deadline: new Deadline(limits.calculationTime, memory.shortage),
    memory,
    downloads: new Downloads(limits.downloads),
    ids: new Random(seed, 'ids'),
    random: new Random(seed, 'Rand'),
    reloaded,
    functions: withUserFunctions(options.functions),
    extensions: [options.functions, options.libs, options.dataSources].flatMap((byName) =>
      Object.entries(byName ?? {}).flat(),
    ),
    libs: new Map(Object.entries(options.libs ?? {})),
    temporaryBookmarks: new TemporaryBookmarks(clock, limits),
    storedFiles: new StoredFiles(() => clock.now()),
    dataSources: new Map(Object.entries(options.dataSources ?? {})),
  };
}

function profileFor({ profile = 'core', reopenSameApp = true }: EngineOptions): Profile {
  const base = profiles[profile];
  return { ...base, product: { ...base.product, reopensSameApp: reopenSameApp } };
}
