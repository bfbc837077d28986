import { interpret } from '../../../expression/formats/interpret.ts';
import type { Value } from '../../../model/value.ts';
import type { SourceColumn } from '../../source-table.ts';
import type { ReadSettings } from '../file-format.ts';
import { TextDictionary } from './text-dictionary.ts';

/** Gathers a column's texts. A row that gets none is null. */
export class TextColumn {
  readonly #dictionary = new TextDictionary();
  /** From the first row that got a text, so that one long row late in a file takes little room. */
  #rows = new Int32Array(0);
  #firstRow = -1;

  set(row: number, source: string, start: number, end: number): void {
    if (this.#firstRow < 0) this.#firstRow = row;
    const at = row - this.#firstRow;
    if (at >= this.#rows.length) this.#resize(at * 2 + 8, 0);
    this.#rows[at] = this.#dictionary.intern(source, start, end);
  }

  async finish(name: string, rowCount: number, settings: ReadSettings): Promise<SourceColumn> {
    const { locale, nullInterpret, pacer } = settings;
    this.#resize(rowCount, Math.max(this.#firstRow, 0));
    const { texts } = this.#dictionary;
    const nullIndex = nullInterpret === undefined ? -1 : texts.indexOf(nullInterpret);
    if (nullIndex >= 0) {
      texts.splice(nullIndex, 1);
      this.#rows = this.#rows.map((i) => (i === nullIndex ? -1 : i > nullIndex ? i - 1 : i));
    }
    const values: NonNullable<Value>[] = texts;
    for (let at = 0; at < texts.length; at++) {
      values[at] = interpret(texts[at]!, locale) ?? texts[at]!;
      if (pacer?.tick()) await pacer.pause();
    }
    if (pacer?.tick(rowCount / 64)) await pacer.pause();
    return { name, values, rows: this.#rows };
  }

  #resize(length: number, offset: number): void {
    const rows = new Int32Array(length).fill(-1, 0, offset).fill(-1, offset + this.#rows.length);
    rows.set(this.#rows.subarray(0, length - offset), offset);
    this.#rows = rows;
  }
}
