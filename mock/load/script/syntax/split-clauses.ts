import type { Span } from '../../../expression/expression-error.ts';
import { Scanner } from '../../../expression/syntax/scanner.ts';
import { ScriptError } from '../script-error.ts';
import { withLineFeeds } from './with-line-feeds.ts';

/** A statement, or one line of a control structure, before its variables are expanded. */
export interface Clause extends Span {
  /** A control word in lower case without spaces, `include`, `set`, `trace`, or empty. */
  readonly keyword: string;
  /** Comments are blanked, so that an offset in it is an offset in the script. */
  readonly text: string;
  /** For text that an include or a variable brought in: where in the script that happened. */
  origin?: { readonly span: Span; readonly place: string };
  /** Why it does not fit the control structures around it. */
  mismatch?: string;
}

type Ending = 'semicolon' | 'line' | 'then' | 'parenthesis';

/** A text is split without a break, and each clause takes far more memory than its characters. */
const MAX_CLAUSES = 250_000;

const WORD_END = String.raw`(?![\p{L}\p{N}_.$#%@]|[ \t]*[:=])`;
const opening = (words: string): RegExp => new RegExp(`(?:${words})${WORD_END}`, 'iuy');

const REMARK = /rem(?![\p{L}\p{N}_.:])[^;]*/iuy;
export const TRACE = /trace(?![\p{L}\p{N}_.:])/iuy;
/** An apostrophe in a message opens no quote. */
const MESSAGE = /\s*(?:'[^'\n]*')?[^;]*/y;
const INCLUDE = /\$\(\s*(?:must_)?include\s*=/iy;
const WHOLE_CLAUSE = opening(String.raw`end[ \t]*(?:if|sub|switch)|else|default`);
const CONDITION = opening('if|elseif');
const ONE_LINE = opening('for|next|do|loop|switch|case|sub|call|exit');
const SET = opening('set');
const ASSIGNMENT = /[\p{L}\p{N}_.$#%@]+[ \t]*=/uy;
/** The slashes of an unquoted address start no comment. */
const MARK = /\b(?:lib|https?|ftp):\/\/(?:\$\(\w*\)|[^\s;'"()[\]])*|\/[/*]|\bthen\b|[;'"`[()\n]/gi;

export function splitClauses(script: string): Clause[] {
  const clauses: Clause[] = [];
  const scanner = new Scanner(withLineFeeds(script));
  while (!scanner.atEnd) {
    if (scanner.eat(';') || scanner.match(REMARK)) continue;
    const clause = readClause(scanner);
    scanner.position = clause.end;
    if (clauses.push(clause) > MAX_CLAUSES)
      throw new ScriptError('limit', `The script has more than ${MAX_CLAUSES} statements`, clause);
  }
  return clauses;
}

function readClause(scanner: Scanner): Clause {
  const start = scanner.next;
  const word = (pattern: RegExp): string | undefined =>
    scanner.match(pattern)?.toLowerCase().replace(/\s/g, '');
  const asMatched = (keyword: string): Clause => {
    const end = scanner.position;
    return { keyword, text: scanner.text.slice(start, end), start, end };
  };
  const until = (ending: Ending, keyword: string): Clause => {
    const text = readUntil(scanner.text, start, ending);
    return { keyword, text, start, end: start + text.length };
  };

  if (scanner.match(TRACE)) {
    MESSAGE.lastIndex = scanner.position;
    scanner.position += MESSAGE.exec(scanner.text)![0].length;
    return asMatched('trace');
  }
  if (scanner.match(INCLUDE)) return until('parenthesis', 'include');
  const whole = word(WHOLE_CLAUSE);
  if (whole) return asMatched(whole);
  const condition = word(CONDITION);
  if (condition) return until('then', condition);
  const control = word(ONE_LINE);
  if (control) return until('line', control);
  return scanner.match(ASSIGNMENT) ? until('line', '') : until('semicolon', word(SET) ?? '');
}

function readUntil(script: string, start: number, ending: Ending): string {
  let text = '';
  let copied = start;
  let depth = 0;
  const upTo = (end: number): string => text + script.slice(copied, end);
  let noted = start;
  let endsInComma = false;
  const note = (end: number): void => {
    const last = script.slice(noted, end).trimEnd().at(-1);
    if (last) endsInComma = last === ',';
    noted = end;
  };
  MARK.lastIndex = start;
  for (let found = MARK.exec(script); found; found = MARK.exec(script)) {
    const { 0: mark, index } = found;
    if (mark === ';') return upTo(index);
    if (mark === '(') depth++;
    else if (mark === ')') {
      if (--depth === 0 && ending === 'parenthesis') return upTo(index + 1);
    } else if (mark === '\n') {
      // A list or a parenthesis that is still open carries a control statement over the line end.
      if (ending !== 'line') continue;
      note(index);
      if (depth <= 0 && !endsInComma) return upTo(index);
    } else if (mark === '//' || mark === '/*') {
      note(index);
      MARK.lastIndex = noted = endOfComment(script, index);
      text = upTo(index) + script.slice(index, MARK.lastIndex).replace(/[^\n]/g, ' ');
      copied = MARK.lastIndex;
    } else if (mark.length === 1) MARK.lastIndex = endOfQuote(script, index);
    else if (ending === 'then' && mark.length === 'then'.length) return upTo(MARK.lastIndex);
  }
  return upTo(script.length);
}

function endOfComment(script: string, start: number): number {
  const isBlock = script[start + 1] === '*';
  const end = script.indexOf(isBlock ? '*/' : '\n', start + 2);
  return end < 0 ? script.length : end + (isBlock ? 2 : 0);
}

function endOfQuote(script: string, start: number): number {
  const closer = script[start] === '[' ? ']' : script[start]!;
  let end = script.indexOf(closer, start + 1);
  while (end >= 0 && script[end + 1] === closer) end = script.indexOf(closer, end + 2);
  return end < 0 ? script.length : end + 1;
}
