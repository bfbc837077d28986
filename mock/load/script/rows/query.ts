import { rowsToTable } from '../../rows-to-table.ts';
import type { SourceTable } from '../../source-table.ts';
import type { DataSource } from '../reload-options.ts';
import type { Reload } from '../reload.ts';
import { fail, messageOf, ScriptError } from '../script-error.ts';

export function findDataSource(name: string, { options }: Reload): DataSource {
  const known = [...(options.dataSources?.keys() ?? [])].map((each) => `'${each}'`).join(', ');
  const hint = known ? `the data sources are ${known}` : 'no data source was given';
  return (
    options.dataSources?.get(name) ?? fail('connection', `Connection '${name}' not found; ${hint}`)
  );
}

/** Hands SQL to the data source of the current connection. */
export async function query(sql: string, reload: Reload): Promise<SourceTable> {
  const { connection, variables } = reload;
  if (connection === undefined)
    fail('notConnected', 'There is no open data connection; use LIB CONNECT TO first');
  const dataSource = findDataSource(connection, reload);
  let table: SourceTable;
  try {
    const rows = await reload.budget.waitFor(dataSource(sql));
    table = rowsToTable(rows, { ...reload.readSettings, nullInterpret: undefined });
  } catch (error) {
    if (error instanceof ScriptError) throw error;
    fail('connector', `The data source '${connection}' failed: ${messageOf(error)}`);
  }
  const nullDisplay = variables.value('NullDisplay');
  if (nullDisplay === null) return table;
  const columns = table.columns.map(({ name, values, rows }) => ({
    name,
    values: [...values, nullDisplay],
    rows: rows.map((index) => (index < 0 ? values.length : index)),
  }));
  return { ...table, columns };
}
