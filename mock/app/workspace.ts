import { kitError } from '../../spec/qix-error.ts';
import { merged } from '../../spec/merged.ts';
import type { ChartContext } from '../expression/chart/chart-context.ts';
import { evaluateExpression } from '../expression/chart/evaluate-expression.ts';
import { meter } from '../expression/work.ts';
import { chartContext } from './chart-context.ts';
import type { Environment } from '../expression/environment.ts';
import { type Locale, readLocale } from '../expression/locale.ts';
import type { DataModel } from '../model/data-model.ts';
import { SessionSelections } from '../model/session-selections.ts';
import type { Value } from '../model/value.ts';
import { type AppData, type AppState, NO_DATA } from './app-content.ts';
import { type ChangeListener, Changes, type Topic } from './changes.ts';
import { withComputedFields } from './computed-fields.ts';
import { Entities } from './entities.ts';
import { type Entity, isKind } from './entity.ts';
import { environmentFor } from './environment-for.ts';
import { ListSearches } from './list-searches.ts';
import { Modal } from './modal.ts';
import { SelectionSettings } from './selection-settings.ts';
import type { Services } from './services.ts';
import { SoftPatches } from './soft-patches.ts';
import { Variables } from './variables.ts';
import { type Expansion, ViewStates } from './view-states.ts';
import type { AppViewer, WorkingCopy } from './working-copy.ts';

export interface WorkspaceOwner extends ChangeListener {
  readonly user: string;
  docClosed(): void;
}

/** An app as one session has it open: the shared working copy, and all that is the session's own. */
export class Workspace implements AppViewer {
  readonly app: WorkingCopy;
  readonly services: Services;
  readonly changes: Changes;
  readonly entities: Entities;
  readonly variables: Variables;
  readonly softPatches: SoftPatches;
  /** The field that each cyclic group shows. */
  readonly activeFields: ViewStates<number>;
  readonly expansions: ViewStates<Expansion>;
  readonly modal: Modal;
  readonly selectionSettings: SelectionSettings;
  readonly listSearches: ListSearches;
  readonly withoutData: boolean;
  readonly #owner: WorkspaceOwner;
  readonly #selections: SessionSelections;
  #data: AppData;
  #model: DataModel;

  constructor(app: WorkingCopy, owner: WorkspaceOwner, services: Services, withoutData = false) {
    this.app = app;
    this.services = services;
    this.withoutData = withoutData;
    this.changes = new Changes(owner, services.deadline);
    services.memory.caches.add(this.changes);
    this.entities = new Entities(app, this, this.changes, services);
    this.variables = new Variables(this);
    this.softPatches = new SoftPatches(this.changes, services);
    this.activeFields = new ViewStates(this.changes);
    this.expansions = new ViewStates(this.changes);
    this.#owner = owner;
    this.#data = withoutData ? NO_DATA : app.state.data;
    this.#model = withComputedFields(this, this.#data);
    this.#selections = new SessionSelections(this.#model);
    this.selectionSettings = new SelectionSettings(this, this.#selections);
    this.selectionSettings.follow();
    this.listSearches = new ListSearches(this.changes);
    this.modal = new Modal(this, this.#selections);
    app.join(this);
  }

  get state(): AppState {
    this.changes.read('app');
    return this.app.state;
  }

  get hasData(): boolean {
    this.changes.read('data');
    return this.#data.model.tables.length > 0;
  }

  get data(): AppData {
    this.#readData();
    return this.#data;
  }

  /** Unlike `data.model`, it also finds derived fields and fields on the fly by name. */
  get model(): DataModel {
    this.#readData();
    return this.#model;
  }

  /** For reading; changes go through `select`. */
  get selections(): SessionSelections {
    this.changes.read('selections');
    this.changes.read('data');
    return this.#selections;
  }

  get locale(): Locale {
    return this.changes.memo('locale', () => {
      this.changes.read('locale');
      return readLocale((name) => this.variables.localeText(name));
    });
  }

  get environment(): Environment {
    const { app, services } = this;
    const facts = { id: app.id, state: app.state, user: this.#owner.user };
    const spend = meter(services.deadline);
    return merged(environmentFor(facts, services), { locale: this.locale, spend });
  }

  /** What expressions see. Only the parts that one uses count as read. */
  get chart(): ChartContext {
    return chartContext(this);
  }

  /** An expression's value under a state's selections; null if it is faulty. */
  evaluate(expression: string, state?: string): Value {
    if (expression.trim() === '') return null;
    try {
      return evaluateExpression(expression, this.chart, state);
    } catch (error) {
      if (!this.services.deadline.allowsGoingOn(error)) throw error;
      this.services.warn(`${error.message}, in the expression ${expression}`);
      return null;
    }
  }

  /** Changes the selections, and tells whatever depends on them if they came out different. */
  select<Outcome>(change: (selections: SessionSelections) => Outcome): Outcome {
    const selections = this.#selections;
    this.changes.wrote('selecting');
    const before = [selections.states, selections.backCount];
    try {
      return change(selections);
    } finally {
      const after = [selections.states, selections.backCount];
      if (after.some((part, index) => part !== before[index])) this.changes.wrote('selections');
      this.changes.wrote('doc');
    }
  }

  appChanged(topic: Topic): void {
    if (topic === 'data') {
      this.modal.end(true);
      const { data } = this.app.state;
      if (data !== this.#data) this.#model = withComputedFields(this, data);
      this.#data = data;
      this.#selections.moveTo(this.#model);
    }
    if (topic === 'app') this.selectionSettings.follow();
    this.changes.wrote(topic);
  }

  entityChanged(before: Entity | undefined, after: Entity | undefined): void {
    const { id, kind } = (after ?? before)!;
    if (!after) {
      if (this.modal.isHeldBy(id)) this.modal.end(false);
      this.listSearches.forget(id);
      this.softPatches.set(id, []);
      this.changes.removed(id);
    }
    if (kind === 'GenericVariable') {
      this.variables.changed(
        isKind(before, kind) ? before : undefined,
        isKind(after, kind) ? after : undefined,
      );
    }
    this.changes.wrote(`entity:${id}`);
    this.changes.wrote(`kind:${kind}`);
  }

  close(): void {
    this.services.memory.caches.delete(this.changes);
    this.app.leave(this);
    this.#owner.docClosed();
  }

  #readData(): void {
    this.changes.read('data');
    if (this.#data.failure) throw kitError('LOCERR_APP_INVALID', this.#data.failure);
  }
}
