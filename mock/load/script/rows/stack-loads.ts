import { interpreted } from '../../../expression/interpreted.ts';
import type { SourceTable } from '../../source-table.ts';
import type { Reload } from '../reload.ts';
import { fail } from '../script-error.ts';
import type { Load, NamedExpression } from '../syntax/load-ast.ts';
import { stage } from './fill-table.ts';
import { aggregates, groupBy } from './group-by.ts';
import type { LoadContext } from './load-context.ts';
import { orderBy } from './order-by.ts';
import { project } from './project.ts';
import { type RowStream, streamOf } from './row-stream.ts';

/**
 * The rows of a LOAD and of the loads that precede it, given top first. The top one's DISTINCT is
 * left to the table, where it also covers the rows that are there already.
 */
export async function stackLoads(
  loads: readonly Load[],
  source: SourceTable,
  first: number,
  context: LoadContext,
): Promise<RowStream> {
  if (loads.some((load) => load.orderBy && load.source?.kind !== 'resident')) {
    fail('syntax', 'ORDER BY needs a RESIDENT table');
  }
  const { reload } = context;
  const order = loads.at(-1)?.orderBy;
  let stream = streamOf(order ? await orderBy(source, order, reload) : source);
  for (const [level, load] of [...loads.entries()].reverse()) {
    const fields = listFields(load, stream, reload);
    const projection = { ...load, fields, isTop: level === 0, first: load.source && first };
    stream =
      load.groupBy || aggregates(fields)
        ? await groupBy(stream, projection, load.groupBy ?? [], context)
        : project(stream, projection, context);
    if (load.distinct && level > 0) {
      const table = await stage(stream, context);
      await table.removeDuplicates(reload.budget.pacer);
      stream = streamOf(table.toSource());
    }
  }
  return stream;
}

function listFields({ fields }: Load, input: RowStream, { budget }: Reload): NamedExpression[] {
  const stars = fields.filter((field) => field === '*').length;
  budget.check('fields', fields.length + stars * (input.columns.length - 1));
  const listed = fields.flatMap((field): NamedExpression[] =>
    field === '*'
      ? input.columns.map(({ name }) => ({
          name,
          expression: { kind: 'name', name, quoted: true, start: 0, end: 0 },
        }))
      : [{ name: field.name, expression: interpreted(field.expression) }],
  );
  checkFieldNames(listed.map(({ name }) => name));
  return listed;
}

export function checkFieldNames(names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (!name) fail('general', 'A field name cannot be empty');
    if (seen.has(name)) fail('general', `Field names must be unique within a table: '${name}'`);
    seen.add(name);
  }
}
