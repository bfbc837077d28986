import type { SourceColumn } from '../../source-table.ts';
import type { Table } from '../data/table.ts';
import { checkFieldNames } from '../rows/stack-loads.ts';
import { fail } from '../script-error.ts';
import { readFileFormat } from '../syntax/read-file-format.ts';
import type { ScriptScanner } from '../syntax/script-scanner.ts';
import type { Action } from './statement.ts';

type Selected = '*' | { readonly name: string; readonly alias: string };

export function readStore(scanner: ScriptScanner): Action {
  const listed = scanner.list((): Selected => {
    if (scanner.eat('*')) return '*';
    const name = scanner.identifier();
    return { name, alias: scanner.eatKeyword('as') ? scanner.identifier() : name };
  });
  const [only] = listed;
  const hasFields = scanner.eatKeyword('from');
  if (!hasFields && (listed.length > 1 || only === '*')) scanner.fail('FROM expected');
  const name = hasFields || typeof only !== 'object' ? scanner.identifier('Table name') : only.name;
  scanner.keyword('into');
  const path = scanner.path();
  const { format, unsupported } = readFileFormat(scanner);

  return async (reload) => {
    if (reload.options.skipStore) return;
    if (unsupported) fail('unsupported', `${unsupported} is not supported`);
    const table = reload.data.table(name);
    const columns = selectColumns(table, hasFields ? listed : ['*']);
    const { writeTable } = await import('../../files/write-table.ts');
    const settings = { ...reload.readSettings, createdAt: reload.environment.now() };
    const stored = { rowCount: table.rowCount, columns, comment: table.comment };
    await reload.files.write(
      path,
      await writeTable(path, stored, { table: name, ...format }, settings),
    );
    reload.addLineage({ discriminator: `STORE - ${reload.files.resolve(path)};` });
    await reload.budget.spend(table.rowCount);
  };
}

function selectColumns(table: Table, selected: readonly Selected[]): SourceColumn[] {
  const all = table.fields.map(({ name }) => ({ name, alias: name }));
  const chosen = selected.flatMap((each) => (each === '*' ? all : [each]));
  checkFieldNames(chosen.map(({ alias }) => alias));
  return chosen.map(({ name, alias }) => {
    const column = table.column(name);
    const { symbols, tags, format, comment } = column.field;
    return {
      name: alias,
      values: symbols.values,
      rows: table.rowsOf(column),
      tags: [...tags],
      format,
      comment,
    };
  });
}
