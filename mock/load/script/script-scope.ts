import { aggregations } from '../../expression/aggregations/index.ts';
import { checkArity, type Scope } from '../../expression/compile.ts';
import { scriptFunctions } from './functions/index.ts';
import { ScriptCall } from './functions/script-call.ts';
import type { Reload } from './reload.ts';
import type { LoadCursor } from './rows/load-context.ts';
import type { RowStream, StreamColumn } from './rows/row-stream.ts';
import { fail } from './script-error.ts';

/** Inside a LOAD a name is a field of the source; elsewhere it is a variable. */
export function scriptScope(reload: Reload, cursor?: LoadCursor): Scope {
  const { environment, variables } = reload;
  const scope: Scope = {
    environment,
    name: ({ name }) =>
      cursor ? inputColumn(cursor.input, name).read : () => variables.value(name),
    call(node) {
      const name = node.name.toLowerCase();
      if (aggregations.has(name)) {
        fail(
          'general',
          `Invalid expression: ${node.name} aggregates, so it belongs among the fields of a LOAD and outside other aggregations`,
        );
      }
      const entry = scriptFunctions.get(name);
      if (!entry || (name === 'subfield' && (node.args.length !== 2 || !cursor?.splitters)))
        return undefined;
      checkArity(node, entry);
      return entry.body(new ScriptCall(node, scope, reload, cursor));
    },
  };
  return scope;
}

/** `@2` is the second column, whatever its name. */
function findInputColumn({ columns }: RowStream, name: string): StreamColumn | undefined {
  const byPosition = /^@\d+$/.test(name) ? columns[Number(name.slice(1)) - 1] : undefined;
  return columns.find((column) => column.name === name) ?? byPosition;
}

export function inputColumn(input: RowStream, name: string): StreamColumn {
  const found = findInputColumn(input, name);
  if (found) return found;
  const names = input.columns.map((column) => column.name).filter((each) => !each.startsWith('\0'));
  const shown = [...names.slice(0, 20), ...(names.length > 20 ? ['...'] : [])].join(', ');
  return fail('field', `Field '${name}' not found${shown && `; the source has ${shown}`}`);
}
