import { clockFunctions } from '../../expression/functions/dates/clock.ts';
import type { FunctionTable } from '../../expression/functions/function-table.ts';
import type { Expression } from '../../expression/syntax/ast.ts';
import { scriptFunctions } from './functions/index.ts';
import { mapOperands } from './rows/map-operands.ts';

const RESTLESS = ['rand', ...clockFunctions.map(({ name }) => name.toLowerCase())];

export interface Inputs {
  /** Its fields or variables. */
  readonly names: Set<string>;
  /** In lower case, the functions whose result may change while their arguments do not. */
  readonly calls: Set<string>;
}

/** All that the value of these expressions depends on. */
export function inputsOf(expressions: readonly Expression[], scalars: FunctionTable): Inputs {
  const inputs: Inputs = { names: new Set(), calls: new Set() };
  const visit = (node: Expression): Expression => {
    if (node.kind === 'name') inputs.names.add(node.name);
    if (node.kind === 'call') {
      const name = node.name.toLowerCase();
      const isUsers = scalars.get(name)?.group === 'EXT';
      if (isUsers || scriptFunctions.has(name) || RESTLESS.includes(name)) inputs.calls.add(name);
    }
    return mapOperands(node, visit);
  };
  expressions.forEach(visit);
  return inputs;
}
