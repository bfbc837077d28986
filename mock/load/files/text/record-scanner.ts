import { FileError } from '../file-error.ts';
import type { FileFormat } from '../file-format.ts';
import { lineAt } from './lines.ts';

/** Receives a value as a stretch of `source`, so that no string has to be made for it. */
export type CellSink = (column: number, source: string, start: number, end: number) => void;

export interface Dialect extends Pick<FileFormat, 'delimiter' | 'quoting' | 'comment' | 'header'> {
  readonly verbatim?: boolean;
}

const MAX_COLUMNS = 100_000;
const [TAB, LF, CR, SPACE, DOUBLE, SINGLE] = [9, 10, 13, 32, 34, 39];

/**
 * Splits delimited text by Qlik's rules, which CSV libraries do not follow: blanks may surround a
 * quoted value, single quotes count too, and only `msq` lets a value span lines.
 */
export class RecordScanner {
  readonly #name: string;
  readonly #text: string;
  readonly #dialect: Dialect;
  readonly #delimiter: string;
  readonly #bySpaces: boolean;
  #at = 0;
  #recordStart = 0;

  constructor(name: string, text: string, dialect: Dialect) {
    this.#name = name;
    this.#text = text;
    this.#dialect = dialect;
    this.#bySpaces = dialect.delimiter === 'spaces';
    this.#delimiter = this.#bySpaces ? ' ' : dialect.delimiter || ',';
    const skipped = dialect.header?.unit === 'lines' ? dialect.header.size : 0;
    for (let line = 0; line < skipped && this.#at < text.length; line++) this.#skipLine();
  }

  /** Where in the text the last record began. */
  get recordStart(): number {
    return this.#recordStart;
  }

  /** Gives the next record's values to the sink and returns how many there were; 0 at the end. */
  next(sink: CellSink): number {
    if (!this.#findRecord()) return 0;
    for (let column = 0; ; column++) {
      if (column === MAX_COLUMNS) {
        const reason = `a row has more than ${MAX_COLUMNS} values; is the delimiter right?`;
        throw new FileError(this.#name, reason, lineAt(this.#text, this.#recordStart));
      }
      if (!this.#quoted(column, sink)) this.#plain(column, sink);
      if (this.#bySpaces) this.#at = this.#afterBlanks(this.#at);
      if (this.#isLineEnd(this.#at)) return column + 1;
      if (!this.#bySpaces) this.#at += this.#delimiter.length;
    }
  }

  nextTexts(): string[] | undefined {
    const texts: string[] = [];
    const count = this.next((_, source, start, end) => texts.push(source.slice(start, end)));
    return count > 0 ? texts : undefined;
  }

  /** Passes over empty lines and comments. */
  #findRecord(): boolean {
    const { comment } = this.#dialect;
    for (; this.#at < this.#text.length; this.#skipLine()) {
      const first = this.#afterBlanks(this.#at);
      if (this.#isLineEnd(first) || (comment && this.#text.startsWith(comment, first))) continue;
      if (this.#bySpaces) this.#at = first;
      this.#recordStart = this.#at;
      return true;
    }
    return false;
  }

  #plain(column: number, sink: CellSink): void {
    const text = this.#text;
    const delimiter = this.#delimiter.charCodeAt(0);
    let start = this.#at;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if ((code === delimiter || code <= CR) && this.#isValueEnd(end)) break;
    }
    this.#at = end;
    if (!this.#dialect.verbatim) {
      while (start < end && text.charCodeAt(start) === SPACE) start++;
      while (start < end && text.charCodeAt(end - 1) === SPACE) end--;
    }
    sink(column, text, start, end);
  }

  /** False if the value turns out not to be quoted; its quotes are then ordinary characters. */
  #quoted(column: number, sink: CellSink): boolean {
    const text = this.#text;
    const open = this.#afterPadding(this.#at);
    const quote = text.charCodeAt(open);
    if (quote !== DOUBLE && quote !== SINGLE) return false;
    const { quoting = 'standard' } = this.#dialect;
    if (quoting === 'none' || (quoting === 'msq' && quote === SINGLE)) return false;

    let doubled = false;
    for (let at = open + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if ((code === LF || code === CR) && quoting !== 'msq') return false;
      if (code !== quote) continue;
      if (text.charCodeAt(at + 1) === quote) {
        doubled = true;
        at++;
        continue;
      }
      const end = this.#afterPadding(at + 1);
      if (!this.#isValueEnd(end)) return false;
      this.#at = end;
      if (doubled) {
        const mark = text[open]!;
        const value = text.slice(open + 1, at).replaceAll(mark + mark, mark);
        sink(column, value, 0, value.length);
      } else sink(column, text, open + 1, at);
      return true;
    }
    if (quoting !== 'msq') return false;
    const reason = 'a quote is never closed; the file is cut short, or the quote is a stray one';
    throw new FileError(this.#name, reason, lineAt(this.#text, open));
  }

  #isLineEnd(at: number): boolean {
    if (at >= this.#text.length) return true;
    const code = this.#text.charCodeAt(at);
    return code === LF || code === CR;
  }

  #isValueEnd(at: number): boolean {
    if (this.#isLineEnd(at)) return true;
    const code = this.#text.charCodeAt(at);
    const delimiter = this.#delimiter;
    if (code !== delimiter.charCodeAt(0)) return this.#bySpaces && code === TAB;
    return delimiter.length === 1 || this.#text.startsWith(delimiter, at);
  }

  /** Past the spaces that are not the delimiter. */
  #afterPadding(at: number): number {
    while (this.#text.charCodeAt(at) === SPACE && !this.#isValueEnd(at)) at++;
    return at;
  }

  #afterBlanks(at: number): number {
    if (!this.#bySpaces) return this.#afterPadding(at);
    while (this.#text[at] === ' ' || this.#text[at] === '\t') at++;
    return at;
  }

  #skipLine(): void {
    while (!this.#isLineEnd(this.#at)) this.#at++;
    const text = this.#text;
    this.#at += text.charCodeAt(this.#at) === CR && text.charCodeAt(this.#at + 1) === LF ? 2 : 1;
  }
}
