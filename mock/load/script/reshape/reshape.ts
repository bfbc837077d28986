import type { SourceTable } from '../../source-table.ts';
import type { Table } from '../data/table.ts';
import type { Reload } from '../reload.ts';
import type { Reshaping } from '../syntax/load-ast.ts';
import { crosstable } from './crosstable.ts';
import { generic } from './generic.ts';
import { hierarchy, hierarchyBelongsTo } from './hierarchy.ts';
import { intervalMatch } from './interval-match.ts';

const SINGLE_TABLE = {
  crosstable,
  hierarchy,
  hierarchybelongsto: hierarchyBelongsTo,
  intervalmatch: intervalMatch,
};

/** The tables that a prefix makes of the loaded one, by name. */
export async function reshape(
  table: Table,
  { kind, args }: Reshaping,
  reload: Reload,
): Promise<Map<string, SourceTable>> {
  if (kind === 'generic') return generic(table, reload);
  return new Map([[table.name, await SINGLE_TABLE[kind](table, args, reload)]]);
}
