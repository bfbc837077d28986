import type { Expression } from '../../../expression/syntax/ast.ts';
import { inputsOf } from '../inputs-of.ts';
import type { LoadCursor } from './load-context.ts';

const TURNS_PER_ROW = 16;

/**
 * Tries a WHILE's later turns without making their rows, which is many times quicker, and fails if
 * it holds for `turns` more. That is sound only where it depends on the record and IterNo() alone.
 */
export function* foreseeWhile(
  condition: Expression,
  holds: () => boolean,
  turns: number,
  cursor: LoadCursor,
): Generator<void> {
  const { budget, environment } = cursor.context.reload;
  const { calls } = inputsOf([condition], environment.functions);
  const counts = calls.delete('iterno');
  calls.delete('recno');
  if (calls.size > 0 || turns === Infinity) return;
  const { iterNo } = cursor;
  const holdsAfter = (turn: number): boolean => {
    cursor.iterNo = iterNo + turn;
    try {
      return holds();
    } catch {
      // The load itself may never come to this turn.
      return false;
    } finally {
      cursor.iterNo = iterNo;
    }
  };
  if (!holdsAfter(turns)) return;
  for (let turn = 0; counts && turn < turns; turn++) {
    if (!holdsAfter(turn)) return;
    if (budget.pacer.tick(1 / TURNS_PER_ROW)) yield;
  }
  budget.exceed('rows', 'The WHILE would go');
}
