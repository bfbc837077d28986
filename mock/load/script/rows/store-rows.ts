import { compile } from '../../../expression/compile.ts';
import { parseExpression } from '../../../expression/syntax/parse-expression.ts';
import type { Value } from '../../../model/value.ts';
import type { SourceColumn } from '../../source-table.ts';
import { join, keep } from '../data/join.ts';
import { Mapping } from '../data/mapping.ts';
import { type Field, Table } from '../data/table.ts';
import type { Reload } from '../reload.ts';
import { fail, toScriptError } from '../script-error.ts';
import type { Placement } from '../syntax/load-ast.ts';
import { type Conversion, fillTable, stage } from './fill-table.ts';
import type { LoadContext } from './load-context.ts';
import type { RowStream } from './row-stream.ts';
import { checkFieldNames } from './stack-loads.ts';

export interface Destination {
  readonly name: string;
  readonly placement?: Placement;
  readonly distinct?: boolean;
  readonly comment?: string;
  /** The REPLACE prefix: the table that would get the rows is dropped first. */
  readonly replaces?: boolean;
}

export const APART = { kind: 'noconcatenate' } as const;

/** A file's copy of these would go stale as more is loaded, so they are worked out anew. */
const DERIVED_TAGS = ['$key', '$numeric', '$integer', '$text', '$ascii'];

/** Puts the rows where the prefixes say. Gives the table that got them, and its row count. */
export async function storeRows(
  stream: RowStream,
  destination: Destination,
  context: LoadContext,
): Promise<Pick<Table, 'name' | 'rowCount'>> {
  const { reload } = context;
  const { data, rules } = reload;
  const { placement } = destination;
  if (placement?.kind === 'mapping') return storeMapping(stream, destination.name, context);
  if (stream.columns.length === 0) fail('general', `The table '${destination.name}' has no fields`);
  const names = stream.columns.map(({ name }) => rules.storedName(name, destination.name));
  checkFieldNames(names);
  const old = destination.replaces ? tableToReplace(destination, names, reload) : undefined;
  if (old) {
    data.drop(old);
    const anew = placement?.kind === 'concatenate' && { name: old.name, placement: APART };
    return storeRows(stream, { ...destination, ...anew, replaces: false }, context);
  }
  const target = placement ? namedTarget(placement, reload) : data.withFields(names);
  const earlier = !placement || placement.kind === 'concatenate' ? target : undefined;
  if (earlier && reload.replaced.has(earlier.name)) return earlier;

  const fields = names.map((name, at) =>
    openField(name, stream.columns[at]!.origin?.column, reload),
  );
  const table = new Table(destination.name, fields);
  table.comment = destination.comment;
  context.earlier = earlier;
  let stored: Table;
  let fetched: number;
  try {
    await fillTable(
      table,
      stream,
      context,
      names.map((name) => conversionFor(name, reload)),
    );
    fetched = table.rowCount;
    stored = await place(table, target, placement, reload);
  } catch (error) {
    // Only a reload that may go on needs its fields tidy, and that takes time.
    if (toScriptError(error).variable) data.prune(fields);
    throw error;
  }
  stored.distinct ||= destination.distinct ?? false;
  if (stored.distinct) await stored.removeDuplicates(reload.budget.pacer);
  return placement?.kind === 'join' ? { name: stored.name, rowCount: fetched } : stored;
}

function tableToReplace(
  { name, placement }: Destination,
  fields: readonly string[],
  reload: Reload,
): Table | undefined {
  if (!placement) return reload.data.find(name) ?? reload.data.withFields(fields);
  if (placement.kind === 'concatenate') return namedTarget(placement, reload);
  return placement.kind === 'join' ? undefined : reload.data.find(name);
}

function namedTarget(placement: Placement, { data }: Reload): Table | undefined {
  if (!('table' in placement)) return undefined;
  if (placement.table !== undefined) return data.table(placement.table);
  return (
    data.latest ?? fail('noPreviousTable', `${placement.kind.toUpperCase()} needs an earlier table`)
  );
}

async function place(
  table: Table,
  target: Table | undefined,
  placement: Placement | undefined,
  reload: Reload,
): Promise<Table> {
  const { data, budget } = reload;
  if (!target || placement?.kind === 'keep') budget.check('tables', data.tables.length + 1);
  if (!target) {
    data.add(table);
    return table;
  }
  const fields = new Set([...target.fields, ...table.fields]);
  const checkSize = (rows: number): void => reload.checkRoom(rows, fields.size, target);
  if (placement?.kind === 'keep') {
    await keep(target, table, placement.side, budget.pacer);
    data.add(table);
  } else if (placement?.kind === 'join')
    await join(target, table, placement.side, checkSize, budget.pacer);
  else {
    checkSize(target.rowCount + table.rowCount);
    target.append(table);
  }
  if (placement && 'side' in placement)
    data.prune(placement.side === 'left' ? table.fields : fields);
  return (data.latest = placement?.kind === 'keep' ? table : target);
}

function openField(name: string, source: SourceColumn | undefined, { data }: Reload): Field {
  const field = data.ensureField(name);
  if (field.symbols.size === 0) field.format ??= source?.format;
  field.comment ??= source?.comment;
  for (const tag of source?.tags ?? []) if (!DERIVED_TAGS.includes(tag)) field.tags.add(tag);
  return field;
}

/** What FORCE, MAP ... USING and NULLASVALUE do to a field's values, in that order. */
function conversionFor(
  name: string,
  { rules, variables, environment }: Reload,
): Conversion | undefined {
  const mapping = rules.mapped.of(name);
  const forNull = rules.nullAsValue.of(name) ? (variables.value('NullValue') ?? '') : null;
  if (!mapping && forNull === null && !rules.forcedCase) return undefined;
  let given: Value = null;
  const forced =
    rules.forcedCase &&
    compile(parseExpression(`${rules.forcedCase}(value)`), {
      environment,
      name: () => () => given,
    });
  return (loaded) => {
    given = loaded;
    const value = forced && typeof loaded === 'string' ? forced() : loaded;
    const mapped = mapping?.get(value, environment.locale);
    return (mapped === undefined ? value : mapped) ?? forNull;
  };
}

async function storeMapping(stream: RowStream, name: string, context: LoadContext): Promise<Table> {
  const { data, environment, budget } = context.reload;
  if (stream.columns.length !== 2) {
    fail('general', `A mapping table needs two fields, and '${name}' has ${stream.columns.length}`);
  }
  const table = await stage(stream, context, name);
  const mapping = data.mappings.get(name) ?? new Mapping();
  data.mappings.set(name, mapping);
  for (let row = 0; row < table.rowCount; row++) {
    const [key = null, result = null] = table.columns.map(({ field, rows }) =>
      field.symbols.at(rows[row]!),
    );
    mapping.add(key, result, environment.locale);
    if (budget.pacer.tick()) await budget.pacer.pause();
  }
  return table;
}
