import type { Environment } from '../../expression/environment.ts';
import { numberPart } from '../../model/value.ts';
import type { ReadSettings } from '../files/file-format.ts';
import { Budget } from './budget.ts';
import { AutoNumbers } from './data/auto-numbers.ts';
import { FieldRules } from './data/field-rules.ts';
import type { Table } from './data/table.ts';
import { Workspace } from './data/workspace.ts';
import type { ReloadOptions } from './reload-options.ts';
import type { DerivedField, LineageEntry } from './reload-result.ts';
import { ScriptFiles } from './script-files.ts';
import type { LoadStatement } from './syntax/load-ast.ts';
import type { FieldDefinition } from './syntax/read-declare.ts';
import { Variables } from './variables.ts';

/** All that one run of a script knows and changes. */
export class Reload {
  readonly options: ReloadOptions;
  readonly environment: Environment;
  readonly budget: Budget;
  readonly variables: Variables;
  readonly files: ScriptFiles;
  readonly data = new Workspace();
  readonly rules = new FieldRules();
  readonly autoNumbers = new AutoNumbers();
  /** Loads that wait for the statement below them, the top one first. */
  readonly precedingLoads: LoadStatement[] = [];
  /** The names in `replaceTables` that have taken their place. */
  readonly replaced = new Set<string>();
  readonly definitions = new Map<string, FieldDefinition>();
  readonly derivedFields = new Map<string, DerivedField>();
  readonly #lineage = new Map<string, LineageEntry>();
  connection: string | undefined;
  /** Calls of `Evaluate()` that are under way. */
  evaluating = 0;

  constructor(options: ReloadOptions) {
    this.options = options;
    this.budget = new Budget(options);
    this.variables = new Variables(options, this.budget);
    this.files = new ScriptFiles(this.budget.pacer, options.library);
    this.environment = this.variables.environment;
  }

  get lineage(): LineageEntry[] {
    return [...this.#lineage.values()];
  }

  get isPartial(): boolean {
    return this.options.earlierData !== undefined;
  }

  get readSettings(): ReadSettings {
    const { variables, environment, budget } = this;
    return {
      locale: environment.locale,
      nullInterpret: variables.text('NullInterpret'),
      verbatim: Boolean(numberPart(variables.value('Verbatim'))),
      pacer: budget.pacer,
      // One more shows that the source is past the limit.
      rowLimit: budget.limits.rows + 1,
    };
  }

  addLineage(entry: LineageEntry): void {
    this.#lineage.set(JSON.stringify(entry), entry);
  }

  log(message: string): void {
    this.options.onProgress?.(message);
  }

  /** Checks that a table of this size fits beside the others, or in the place of one of them. */
  checkRoom(rows: number, columns: number, replacing?: Table): void {
    const freed = replacing ? replacing.rowCount * replacing.columns.length : 0;
    this.budget.check('rows', rows);
    this.budget.check('fields', Math.max(columns, this.data.fields.size));
    this.budget.check('cells', this.data.cellCount - freed + rows * columns);
  }
}
