import type { NxCell } from '../../../spec/generated/types.ts';
import { encodeFile } from '../../load/files/text/chunks.ts';
import type { Pacer } from '../../load/pacer.ts';
import type { Row } from './export-rows.ts';

const STARTS_A_FORMULA = /^\s*[=+\-@]|^[\t\r]/;
/** A signed amount, or the dash of a null, starts like a formula and is none. */
const HARMLESS = /^[-+][\p{Sc}\d.,' \u00a0]*(?:\d(?:e[-+]?\d+)?\s?[%\p{Sc}]?)?$/iu;

/** UTF-8 with a byte-order mark. An apostrophe keeps a spreadsheet from running text as a formula. */
export function writeCsv(
  rows: Iterable<Row>,
  delimiter: string,
  pacer: Pacer,
): Promise<Uint8Array> {
  const write = ({ qText = '' }: NxCell): string => {
    const text = STARTS_A_FORMULA.test(qText) && !HARMLESS.test(qText) ? `'${qText}` : qText;
    // Any of the usual separators is quoted, because a spreadsheet may guess another than ours.
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const line = (row: Row, index: number): string =>
    `${index === 0 ? '\ufeff' : ''}${row.map(write).join(delimiter)}\r\n`;
  return encodeFile(rows, line, pacer);
}
