import { toNumber, toText } from '../../../expression/coerce.ts';
import type { Expression } from '../../../expression/syntax/ast.ts';
import { finite, type Value } from '../../../model/value.ts';
import { allHold, evaluate } from '../evaluate.ts';
import { inputsOf } from '../inputs-of.ts';
import type { Reload } from '../reload.ts';
import { type ForHead, readDo, readFor, readNext } from '../syntax/read-control.ts';
import { canLeave } from './can-leave.ts';
import type { Structure } from './structures.ts';

/** A loop gets these turns to show a fault of its own, before it is asked whether it can end. */
const TRIAL_TURNS = 3;

/** As in a real engine, the DO line's variables are expanded once and the LOOP line's each turn. */
export const runDo: Structure = async ({ head, body, end }, interpreter) => {
  const { reload } = interpreter;
  const before = await interpreter.read(head, readDo);
  for (let turn = 1; await allHold([before], reload); turn++) {
    reload.budget.iterate();
    const exit = await interpreter.run(body);
    if (exit) return exit === 'do' ? undefined : exit;
    const after = await interpreter.read(end!, readDo);
    if (!(await allHold([after], reload))) break;
    if (turn !== TRIAL_TURNS || end!.text.includes('$(')) continue;
    const tests = [before, after].flatMap((condition) => condition?.test ?? []);
    const { names, calls } = inputsOf(tests, reload.environment.functions);
    if (calls.size === 0 && !canLeave(body, names)) reload.budget.foreseeTurns(Infinity);
  }
  return undefined;
};

export const runFor: Structure = async ({ head, body, end }, interpreter) => {
  const { reload } = interpreter;
  const loop = await interpreter.read(head, readFor);
  let turn = 0;
  for await (const turnsLeft of turnsOf(loop, reload)) {
    reload.budget.iterate();
    const exit = await interpreter.run(body);
    if (exit) return exit === 'for' ? undefined : exit;
    await interpreter.read(end!, readNext);
    if (++turn === TRIAL_TURNS && !canLeave(body, new Set([loop.variable])))
      reload.budget.foreseeTurns(turnsLeft);
  }
  return undefined;
};

/** Sets the loop's variable before each turn, and gives the number of turns after that one. */
async function* turnsOf(loop: ForHead, reload: Reload): AsyncGenerator<number> {
  const { variables, environment } = reload;
  if ('items' in loop) {
    const lists: (readonly Value[])[] = [];
    for (const item of loop.items) lists.push(await valuesOf(item, reload));
    // A field's list grows if the body loads into it.
    const lengths = lists.map((list) => list.length);
    let left = lengths.reduce((sum, length) => sum + length, 0);
    for (const [index, list] of lists.entries()) {
      for (let at = 0; at < lengths[index]!; at++) {
        variables.set(loop.variable, list[at] ?? null);
        yield --left;
      }
    }
    return;
  }
  const numberOf = async (expression: Expression): Promise<number> =>
    toNumber(await evaluate(expression, reload), environment.locale);
  let counter = await numberOf(loop.from);
  const last = await numberOf(loop.to);
  const step = loop.step ? await numberOf(loop.step) : 1;
  if (Number.isNaN(counter + last + step)) {
    environment.warn(`A limit of FOR ${loop.variable} is not a number, so the loop does not run.`);
    return;
  }
  variables.set(loop.variable, counter);
  while (step < 0 ? counter >= last : counter <= last) {
    yield step === 0 ? Infinity : Math.floor((last - counter) / step);
    counter = toNumber(variables.value(loop.variable), environment.locale) + step;
    variables.set(loop.variable, finite(counter));
  }
}

async function valuesOf(item: Expression, reload: Reload): Promise<readonly Value[]> {
  const list = item.kind === 'call' ? item.name.toLowerCase() : '';
  const argument = item.kind === 'call' ? item.args[0] : undefined;
  if (!argument || !['filelist', 'dirlist', 'fieldvaluelist'].includes(list)) {
    return [await evaluate(item, reload)];
  }
  const mask = toText(await evaluate(argument, reload), reload.environment.locale) ?? '';
  if (list === 'fieldvaluelist') return reload.data.fields.get(mask)?.symbols.values ?? [];
  return reload.files.list(mask, list === 'filelist' ? 'files' : 'folders');
}
