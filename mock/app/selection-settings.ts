import { kitError, QixError } from '../../spec/qix-error.ts';
import { DEFAULT_STATE, type SessionSelections } from '../model/session-selections.ts';
import { writable } from './published.ts';
import type { Workspace } from './workspace.ts';

/** Names that mean something else in a set expression (documented). */
const RESERVED_STATE_NAME = /^(\s*|[01$]|\$_?\d+)$/;

/**
 * Alternate states and always-one-selected fields. They belong to the app, so every session has
 * them; a session may add states of its own.
 */
export class SelectionSettings {
  readonly #doc: Workspace;
  readonly #selections: SessionSelections;
  readonly #sessionStates = new Set<string>();
  #alwaysOne: readonly string[] = [];

  constructor(doc: Workspace, selections: SessionSelections) {
    this.#doc = doc;
    this.#selections = selections;
  }

  /** The state of this name, where none means the default one. */
  requireState(name: string | undefined): string {
    if (this.#selections.get(name)) return name || DEFAULT_STATE;
    throw new QixError('LOCERR_GENERIC_NOT_FOUND', `No state is named ${name}`);
  }

  /** Inferred: adding a state that is there already does nothing. */
  addState(name: string): void {
    this.#checkNew(name);
    const app = writable(this.#doc.app, 'add an alternate state');
    const { stateNames } = app.state;
    this.#sessionStates.delete(name);
    if (!stateNames.includes(name)) app.update({ stateNames: [...stateNames, name] }, 'app');
  }

  removeState(name: string): void {
    const app = writable(this.#doc.app, 'remove an alternate state');
    const stateNames = app.state.stateNames.filter((other) => other !== name);
    if (stateNames.length < app.state.stateNames.length) app.update({ stateNames }, 'app');
    else this.#doc.services.warn(`The app has no state "${name}" to remove.`);
  }

  addSessionState(name: string, source?: string): void {
    this.#checkNew(name);
    const initial = source && this.#selections.get(this.requireState(source));
    if (this.#selections.get(name)) return;
    this.#sessionStates.add(name);
    this.follow();
    if (initial) this.#doc.select((selections) => selections.replace(new Map([[name, initial]])));
  }

  removeSessionState(name: string): boolean {
    const existed = this.#sessionStates.delete(name);
    this.follow();
    return existed;
  }

  setAlwaysOne(field: string, on: boolean): void {
    if (this.#alwaysOne.includes(field) === on) return;
    const others = this.#alwaysOne.filter((other) => other !== field);
    const app = writable(this.#doc.app, 'set field properties');
    app.update({ alwaysOneSelected: on ? [...others, field] : others }, 'app');
  }

  /** Brings the session's selections in line with the app. */
  follow(): void {
    const selections = this.#selections;
    const { stateNames, alwaysOneSelected = [] } = this.#doc.app.state;
    const { states } = selections;
    selections.setAlternateStates([...new Set([...stateNames, ...this.#sessionStates])]);
    const switched = [...this.#alwaysOne, ...alwaysOneSelected].filter(
      (field) => selections.isAlwaysOne(field) !== alwaysOneSelected.includes(field),
    );
    for (const field of switched) selections.setAlwaysOne(field, alwaysOneSelected.includes(field));
    this.#alwaysOne = alwaysOneSelected;
    if (switched.length > 0 || selections.states !== states) this.#doc.changes.wrote('selections');
  }

  #checkNew(name: string): void {
    if (RESERVED_STATE_NAME.test(name))
      throw new QixError('LOCERR_GENERIC_INVALID_PARAMETERS', `"${name}" cannot name a state`);
    const { states } = this.#doc.services.limits;
    if (this.#selections.get(name) || this.#selections.states.size <= states) return;
    throw kitError(
      'LOCERR_GENERIC_MEMORY_LIMIT_REACHED',
      `More alternate states than limits.states (${states})`,
    );
  }
}
