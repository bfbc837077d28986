import { QixError } from '../../spec/qix-error.ts';
import { toText } from '../expression/coerce.ts';
import { formatNumber } from '../expression/formats/format-number.ts';
import { interpret } from '../expression/formats/interpret.ts';
import { DEFAULT_LOCALE, isLocaleVariable } from '../expression/locale.ts';
import { dual, type NumberFormat, numberPart, type Value } from '../model/value.ts';
import type { Placement } from './entities.ts';
import { isKind, type Properties, type Variable } from './entity.ts';
import type { Workspace } from './workspace.ts';

const KIND = 'GenericVariable';

/** One session's view of the variables: their definitions, and the values that it set over them. */
export class Variables {
  readonly #doc: Workspace;
  /** By variable id. They last as long as the session (documented). */
  readonly #values = new Map<string, NonNullable<Value>>();
  readonly #evaluating = new Set<string>();
  #byName: Map<string | undefined, Variable> | undefined;

  constructor(doc: Workspace) {
    this.#doc = doc;
  }

  /** Names are case-sensitive. */
  named(name: string): Variable | undefined {
    this.#doc.changes.read(`variable:${name}`);
    return this.#peek(name);
  }

  /** The text of a variable such as ThousandSep. Its changes come as the one topic `locale`. */
  localeText(name: string): string | undefined {
    const variable = this.#peek(name);
    return variable && toText(this.#peekContent(variable), DEFAULT_LOCALE);
  }

  create(properties: Properties<typeof KIND>, placement?: Placement): Variable {
    this.#checkName(properties.qName);
    this.#warnOfConstraints(properties);
    return this.#doc.entities.create(KIND, properties, placement);
  }

  setProperties(variable: Variable, properties: Properties<typeof KIND>): void {
    if (variable.scriptCreated) {
      throw new QixError('LOCERR_GENERIC_ACCESS_DENIED', 'The script defines this variable');
    }
    this.#checkName(properties.qName, variable);
    this.#warnOfConstraints(properties);
    this.#doc.entities.setProperties(variable, properties);
  }

  /** With undefined, the definition counts again. */
  setValue(variable: Variable, value: NonNullable<Value> | undefined): void {
    if (value === undefined) this.#values.delete(variable.id);
    else this.#values.set(variable.id, value);
    this.#doc.changes.wrote(`entity:${variable.id}`);
    this.#doc.changes.wrote('doc');
    this.#announce(variable);
  }

  /** The session's value, else the definition; an expression is not evaluated. */
  content(variable: Variable): NonNullable<Value> {
    this.#doc.changes.read(`variable:${variable.properties.qName}`);
    return this.#peekContent(variable);
  }

  rawText(variable: Variable): string {
    const content = this.content(variable);
    if (typeof content === 'string') return content;
    // The locale is itself read from variables.
    const locale = isLocaleVariable(variable.properties.qName ?? '')
      ? DEFAULT_LOCALE
      : this.#doc.locale;
    return toText(content, locale);
  }

  /** Evaluated if it starts with `=`, and formatted as `qNumberPresentation` says. */
  value(variable: Variable): Value {
    const value = this.#unformatted(variable);
    const num = numberPart(value);
    const format = variable.properties.qNumberPresentation as NumberFormat | undefined;
    const formats = format && format.qType !== 'A' && (format.qType !== 'U' || format.qFmt);
    return formats && !Number.isNaN(num)
      ? dual(formatNumber(num, format, this.#doc.locale), num, format)
      : value;
  }

  /** The workspace reports every change of a variable here, whichever session made it. */
  changed(before: Variable | undefined, after: Variable | undefined): void {
    const name = (after ?? before)?.properties.qName;
    const keepsName = after && this.#byName?.get(name) === before;
    if (keepsName) this.#byName?.set(name, after);
    else this.#byName = undefined;
    const isRedefined = before?.properties.qDefinition !== after?.properties.qDefinition;
    if (before && (isRedefined || after?.scriptCreated)) this.#values.delete(before.id);
    for (const variable of [before, after]) if (variable) this.#announce(variable);
    // A reload decides for itself whether the Doc is listed.
    if (!before?.scriptCreated && !after?.scriptCreated) this.#doc.changes.wrote('doc');
  }

  #peek(name: string): Variable | undefined {
    this.#byName ??= new Map(
      this.#doc.entities
        .peekAll()
        .filter((entity) => isKind(entity, KIND))
        .map((variable) => [variable.properties.qName, variable]),
    );
    return this.#byName.get(name);
  }

  #peekContent({ id, properties }: Variable): NonNullable<Value> {
    return this.#values.get(id) ?? properties.qDefinition ?? '';
  }

  #announce({ properties: { qName = '' } }: Variable): void {
    this.#doc.changes.wrote(`variable:${qName}`);
    if (isLocaleVariable(qName)) this.#doc.changes.wrote('locale');
  }

  #unformatted(variable: Variable): Value {
    const content = this.content(variable);
    if (typeof content !== 'string') return content;
    if (!isExpression(content)) return interpret(content, this.#doc.locale);
    if (this.#evaluating.has(variable.id)) {
      this.#doc.services.warn(
        `The variable ${variable.properties.qName} refers to itself, and is null there.`,
      );
      return null;
    }
    this.#evaluating.add(variable.id);
    try {
      return this.#doc.changes.memo(`value:${variable.id}`, () => {
        this.content(variable);
        return this.#doc.evaluate(content);
      });
    } finally {
      this.#evaluating.delete(variable.id);
    }
  }

  #warnOfConstraints({ qConstraints = {} }: Properties<typeof KIND>): void {
    if (qConstraints.qValuesText?.length || qConstraints.qValuesNum?.length)
      this.#doc.services.warn('qConstraints is accepted in a variable, but any value can be set.');
  }

  #checkName(name: string | undefined, self?: Variable): void {
    if (!name) throw new QixError('LOCERR_VARIABLE_NO_NAME', 'qName is mandatory');
    const other = this.named(name);
    if (other && other.id !== self?.id) throw new QixError('LOCERR_VARIABLE_DUPLICATE_NAME', name);
  }
}

const isExpression = (text: string): boolean => text.trimStart().startsWith('=');
