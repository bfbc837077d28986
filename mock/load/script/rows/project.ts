import { isTrue } from '../../../expression/coerce.ts';
import { compile } from '../../../expression/compile.ts';
import type { Evaluator } from '../../../expression/functions/function-table.ts';
import type { Expression } from '../../../expression/syntax/ast.ts';
import type { Value } from '../../../model/value.ts';
import { inputColumn, scriptScope } from '../script-scope.ts';
import type { NamedExpression } from '../syntax/load-ast.ts';
import { foreseeWhile } from './foresee-while.ts';
import type { LoadContext, LoadCursor, Splitter } from './load-context.ts';
import type { RowStream, StreamColumn } from './row-stream.ts';

export interface Projection {
  readonly fields: readonly NamedExpression[];
  readonly where?: Expression;
  readonly while?: Expression;
  readonly isTop: boolean;
  /** Stops after this many records have passed WHERE. */
  readonly first?: number;
}

/** The first record that repeats so often is asked whether it ever stops. */
const TRIAL_TURNS = 10_000;

/** One LOAD over its input: WHERE for each record, WHILE for each turn, then the fields. */
export function project(input: RowStream, load: Projection, context: LoadContext): RowStream {
  const { environment, budget } = context.reload;
  const { isTop, first = Infinity } = load;
  const cursor: LoadCursor = { context, input, isTop, recNo: 0, iterNo: 0, memories: [] };
  const scope = scriptScope(context.reload, cursor);
  const where = load.where && compile(load.where, scope);
  const repeat = load.while && compile(load.while, scope);
  const splitters: Splitter[] = (cursor.splitters = []);
  const { memories } = cursor;

  const evaluators: Evaluator[] = [];
  const values: Value[] = [];
  /** No SubField() can change another one's number of pieces. */
  let splitsApart = true;
  const byName = new Map(input.columns.toReversed().map((column) => [column.name, column]));
  const columns = load.fields.map(({ name, expression }): StreamColumn => {
    if (expression.kind === 'name')
      return { ...(byName.get(expression.name) ?? inputColumn(input, expression.name)), name };
    const earlier = splitters.length;
    const slot = evaluators.push(compile(expression, scope)) - 1;
    splitsApart &&= splitters.length - earlier <= 1;
    values.push(null);
    return { name, read: () => values[slot] as Value };
  });

  let phase: 'fetch' | 'where' | 'while' | 'fields' = 'fetch';
  let accepted = 0;
  let produced = 0;
  let foresight: Generator<void> | undefined;
  let hasForeseen = false;
  const repeats = (): boolean => !repeat || isTrue(repeat(), environment.locale);
  const step: RowStream['step'] = () => {
    if (phase === 'fetch') {
      const fetched = accepted < first ? input.step() : 'end';
      if (fetched !== 'row') return fetched;
      for (const memory of memories) memory.previous = memory.current;
      cursor.recNo++;
      cursor.iterNo = repeat ? 1 : 0;
      phase = 'where';
    }
    if (phase === 'where') {
      phase = !where || isTrue(where(), environment.locale) ? 'while' : 'fetch';
      if (phase === 'fetch') return 'none';
      accepted++;
    }
    if (phase === 'while') {
      if (load.while && cursor.iterNo === TRIAL_TURNS && !hasForeseen) {
        foresight ??= foreseeWhile(load.while, repeats, budget.limits.rows - produced, cursor);
        if (!foresight.next().done) return 'none';
        hasForeseen = true;
      }
      phase = repeats() ? 'fields' : 'fetch';
      if (phase === 'fetch') return 'none';
    }
    for (const splitter of splitters) splitter.pieces = 1;
    for (let slot = 0; slot < evaluators.length; slot++) values[slot] = evaluators[slot]!();
    for (const memory of memories) memory.current = memory.read();
    if (splitsApart && splitters.length > 0) budget.check('rows', combinationsOf(splitters));
    if (repeat || splitters.length > 0) budget.check('rows', ++produced);
    if (!nextCombination(splitters)) {
      if (repeat) cursor.iterNo++;
      phase = repeat ? 'while' : 'fetch';
    }
    return 'row';
  };
  return { columns, step, leastRows: where || repeat ? 0 : Math.min(input.leastRows, first) };
}

const combinationsOf = (splitters: readonly Splitter[]): number =>
  splitters.reduce((product, { pieces }) => product * pieces, 1);

/** Turns the splitters like an odometer; false once they are all back at their first piece. */
function nextCombination(splitters: readonly Splitter[]): boolean {
  for (let at = splitters.length - 1; at >= 0; at--) {
    const splitter = splitters[at]!;
    if (++splitter.piece < splitter.pieces) return true;
    splitter.piece = 0;
  }
  return false;
}
