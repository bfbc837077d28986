import { toNumber } from '../../../expression/coerce.ts';
import type { SourceTable } from '../../source-table.ts';
import { allHold, evaluate } from '../evaluate.ts';
import type { Reload } from '../reload.ts';
import { reshape } from '../reshape/reshape.ts';
import { stage } from '../rows/fill-table.ts';
import type { LoadContext } from '../rows/load-context.ts';
import { openSources } from '../rows/open-source.ts';
import { streamOf } from '../rows/row-stream.ts';
import { speltAs } from '../rows/spelt-as.ts';
import { stackLoads } from '../rows/stack-loads.ts';
import { type Destination, storeRows } from '../rows/store-rows.ts';
import { fail } from '../script-error.ts';
import type { Load, LoadStatement, Prefixes } from '../syntax/load-ast.ts';

/** Runs a LOAD or SELECT with the loads that precede it, or holds it back if it is one of those. */
export async function runLoad(statement: LoadStatement, reload: Reload): Promise<void> {
  const { source } = statement.load;
  reload.budget.check('depth', reload.precedingLoads.push(statement));
  if (!source) return;
  const stack = reload.precedingLoads.splice(0);
  const prefixes = mergePrefixes(stack.map((each) => each.prefixes));
  const isSkipped = reload.isPartial ? !prefixes.partial : prefixes.partialOnly;
  if (isSkipped || !(await allHold(prefixes.conditions, reload))) return;
  const { label, placement, reshaping } = prefixes;
  const loads = stack.map(({ load }) => load);
  if (await standIn(label, prefixes, loads[0]!, reload)) return;
  if (prefixes.unsupported) fail('unsupported', `${prefixes.unsupported} is not supported`);

  const first = Math.min(await firstCount(prefixes, reload), reload.options.rowLimit ?? Infinity);
  let index = -1;
  for (const opened of await openSources(source, reload)) {
    index++;
    const name = label ?? opened.tableName;
    if (await standIn(name, prefixes, loads[0]!, reload)) continue;
    const table = await opened.read();
    reload.budget.check('rows', Math.min(table.rowCount, statement.load.where ? Infinity : first));
    reload.budget.check('fields', table.columns.length);
    const context: LoadContext = { reload, file: opened.file };
    const rows = await stackLoads(loads, table, first, context);
    const destination = {
      name,
      placement,
      distinct: loads[0]?.distinct,
      comment: table.comment,
      replaces: prefixes.partial === 'replace' && index === 0,
    };
    const report = (stored: { name: string; rowCount: number }): void =>
      reload.log(`${stored.name} << ${opened.title} ${stored.rowCount} Lines fetched`);
    if (!reshaping) report(await storeRows(rows, destination, context));
    else {
      const staged = await stage(rows, context, name);
      for (const [part, shaped] of await reshape(staged, reshaping, reload)) {
        const apart = reshaping.kind === 'generic' ? { kind: 'noconcatenate' as const } : undefined;
        report(
          await storeTable(
            shaped,
            { ...destination, name: part, placement: placement ?? apart },
            reload,
          ),
        );
      }
    }
    reload.addLineage({ discriminator: opened.discriminator, statement: opened.statement });
  }
}

export const storeTable = (
  table: SourceTable,
  destination: Destination,
  reload: Reload,
): ReturnType<typeof storeRows> =>
  storeRows(streamOf(table), { comment: table.comment, ...destination }, { reload });

function mergePrefixes(stack: readonly Prefixes[]): Prefixes {
  if (stack.slice(1).some(({ placement, reshaping }) => placement ?? reshaping)) {
    fail(
      'prefixes',
      'Illegal combination of prefixes: only the top one of stacked loads can have this prefix. Does the LOAD before it lack a source?',
    );
  }
  const merged: Prefixes = Object.assign({}, ...stack.toReversed());
  return { ...merged, conditions: stack.flatMap(({ conditions }) => conditions) };
}

async function firstCount({ first }: Prefixes, reload: Reload): Promise<number> {
  if (!first) return Infinity;
  const count = Math.round(toNumber(await evaluate(first, reload), reload.environment.locale));
  return count >= 0 ? count : fail('general', 'FIRST needs a count of zero or more');
}

/** Whether the user's own table takes the place of this load. It gets no further rows. */
async function standIn(
  name: string | undefined,
  { placement }: Prefixes,
  load: Load,
  reload: Reload,
): Promise<boolean> {
  const { replaced, data } = reload;
  if (placement?.kind === 'concatenate')
    return replaced.has(placement.table ?? data.latest?.name ?? '');
  const table = name === undefined ? undefined : reload.options.replaceTables?.get(name);
  if (name === undefined || !table || placement?.kind === 'join') return false;
  if (replaced.has(name) && data.find(name)) return true;
  const stored = await storeTable(
    speltAs(table, load),
    { name, placement: placement ?? { kind: 'noconcatenate' } },
    reload,
  );
  replaced.add(name);
  reload.log(`${name} << replacement ${stored.rowCount} Lines fetched`);
  return true;
}
