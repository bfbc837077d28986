import { QixError } from '../../spec/qix-error.ts';
import { merged } from '../../spec/merged.ts';
import type { AppContent } from './app-content.ts';
import type { Clock } from './clock.ts';
import { WorkingCopy } from './working-copy.ts';

/** An app's saved copy and, while a session has it open, its working copy. */
export class StoredApp {
  readonly id: string;
  saved: AppContent;
  savedAt: number;
  /** One, shared by all sessions; or with `sharedEdits` off, one for each. */
  readonly copies = new Set<WorkingCopy>();
  /** Fills in the data of an app that the user defined; nothing is loaded until it is needed. */
  #load: (() => Promise<AppContent>) | undefined;
  #loading: Promise<void> | undefined;
  readonly #options: StoredAppOptions;

  constructor(id: string, saved: AppContent, options: StoredAppOptions) {
    this.id = id;
    this.saved = saved;
    this.savedAt = options.clock.now();
    this.#load = options.load;
    this.#options = options;
  }

  get title(): string {
    return this.saved.properties.qTitle ?? '';
  }

  /** Resolves once `saved` has its data. */
  async loaded(): Promise<this> {
    await (this.#loading ??= this.#load?.().then((content) => void (this.saved = content)));
    return this;
  }

  /** Every working copy but the one that it came `from` takes the content over. */
  store(content: AppContent, from?: WorkingCopy): void {
    this.#load = this.#loading = undefined;
    this.saved = content;
    this.savedAt = this.#options.clock.now();
    for (const copy of this.copies) if (copy !== from) copy.replace(content);
    this.#options.onSaved(this);
  }

  open(): WorkingCopy {
    const [first] = this.copies;
    if (first && this.#options.sharedEdits) return first;
    const copy: WorkingCopy = new WorkingCopy(this.id, this.saved, {
      saved: () => this.saved,
      save: (content) => this.store(content, copy),
      release: () => this.copies.delete(copy),
    });
    this.copies.add(copy);
    return copy;
  }

  /** Works on the app without keeping it open. */
  async edit(work: (app: WorkingCopy) => void | Promise<void>): Promise<void> {
    await this.loaded();
    const app = this.open();
    const holder = { appChanged() {}, entityChanged() {}, close() {} };
    app.join(holder);
    try {
      await work(app);
    } finally {
      app.leave(holder);
    }
  }
}

interface StoredAppOptions {
  readonly clock: Clock;
  readonly sharedEdits: boolean;
  onSaved(app: StoredApp): void;
  load?(): Promise<AppContent>;
}

/** A file's name without its folder and extension. */
export const baseName = (path: string): string =>
  path.replace(/^.*[/\\]/, '').replace(/\.qvf$/i, '');

/** The apps that an engine stores. */
export class AppCatalog {
  readonly #apps = new Map<string, StoredApp>();
  readonly #options: StoredAppOptions;

  constructor(options: StoredAppOptions) {
    this.#options = options;
  }

  get all(): StoredApp[] {
    return [...this.#apps.values()];
  }

  /** By id; failing that by file name, as an engine finds a name in its app folder. */
  find(name: string): StoredApp | undefined {
    const isPath = (id: string): boolean => /[/\\]/.test(id);
    return (
      this.#apps.get(name) ??
      this.all.find(({ id }) => baseName(id) === baseName(name) && !(isPath(id) && isPath(name)))
    );
  }

  require(name: string): StoredApp {
    const app = this.find(name);
    if (!app) throw new QixError('LOCERR_APP_NOT_FOUND', name);
    return app;
  }

  add(id: string, content: AppContent, load?: () => Promise<AppContent>): StoredApp {
    const app = new StoredApp(id, content, merged(this.#options, { load }));
    this.#apps.set(id, app);
    return app;
  }

  delete(app: StoredApp): void {
    this.#apps.delete(app.id);
    for (const copy of [...app.copies]) copy.closeEverywhere();
  }
}
