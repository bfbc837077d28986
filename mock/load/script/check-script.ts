import type { Span } from '../../expression/expression-error.ts';
import { locator } from './locate.ts';
import type { ScriptProblem } from './reload-result.ts';
import { toScriptError } from './script-error.ts';
import { readStatement } from './statements/read-statement.ts';
import { buildBlocks } from './syntax/build-blocks.ts';
import { maskDollars } from './syntax/mask-dollars.ts';
import * as control from './syntax/read-control.ts';
import { parseWith, type ScriptScanner } from './syntax/script-scanner.ts';
import { type Clause, splitClauses } from './syntax/split-clauses.ts';

interface Fault extends Span {
  readonly cause: string;
}

/** By a clause's keyword. The others are one word, or an include. */
const READERS = new Map<string, (scanner: ScriptScanner) => unknown>([
  ['', readStatement],
  ['set', readStatement],
  ['if', control.readIf],
  ['elseif', control.readIf],
  ['for', control.readFor],
  ['next', control.readNext],
  ['do', control.readDo],
  ['loop', control.readDo],
  ['switch', control.readSwitch],
  ['case', control.readCase],
  ['sub', control.readSub],
  ['call', control.readCall],
  ['exit', control.readExit],
]);
const MAX_PROBLEMS = 1000;

/** The script's syntax errors, at most one a statement. It runs nothing and reads no file. */
export function checkScript(script: string): ScriptProblem[] {
  const locate = locator(script);
  let clauses: Clause[];
  try {
    clauses = splitClauses(script);
  } catch (error) {
    const { span = firstWord(script), message } = toScriptError(error);
    return [{ ...locate(span), cause: message }];
  }
  buildBlocks(clauses);
  const problems: ScriptProblem[] = [];
  for (const clause of clauses) {
    const fault = faultOf(clause);
    if (!fault) continue;
    const span = { start: clause.start + fault.start, end: clause.start + fault.end };
    if (problems.push({ ...locate(span), cause: fault.cause }) === MAX_PROBLEMS) break;
  }
  return problems;
}

/** A `$(...)` may give a word, nothing, or any other text, so only a fault apart from it counts. */
function faultOf({ keyword, text, mismatch }: Clause): Fault | undefined {
  if (mismatch) return { ...firstWord(text), cause: mismatch };
  const read = READERS.get(keyword);
  if (!read) return undefined;
  const { masked, expansions } = maskDollars(text, '_');
  const fault = tryReading(masked, read);
  if (!fault || expansions.length === 0) return fault;
  const touches = ({ start, end }: Span): boolean =>
    start === 0 || (start < fault.end && !text.slice(end, Math.max(end, fault.start)).trim());
  if (expansions.some(touches)) return undefined;
  return tryReading(maskDollars(text, ' ').masked, read) && fault;
}

function tryReading(text: string, read: (scanner: ScriptScanner) => unknown): Fault | undefined {
  try {
    parseWith(text, read);
    return undefined;
  } catch (error) {
    const { span, message } = toScriptError(error);
    return { ...(span ?? firstWord(text)), cause: message };
  }
}

const firstWord = (text: string): Span => ({ start: 0, end: /^\w*/.exec(text)![0].length || 1 });
