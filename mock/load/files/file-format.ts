import type { Locale } from '../../expression/locale.ts';
import type { Pacer } from '../pacer.ts';

/** A LOAD's format specification, such as `(txt, utf8, embedded labels, delimiter is ',', msq)`. */
export interface FileFormat {
  /** In lower case: txt, qvd, ooxml, fix and so on. Absent, it follows from the file's name. */
  readonly type?: string;
  /** utf8, unicode, ansi, oem, mac, or a code page's number. */
  readonly encoding?: string | number;
  readonly labels?: 'embedded' | 'explicit' | 'none';
  /** The character itself, or `spaces` for any run of white space. */
  readonly delimiter?: string;
  readonly quoting?: 'standard' | 'msq' | 'none';
  readonly header?: { readonly size: number; readonly unit: 'lines' | 'bytes' };
  readonly record?: { readonly size: number; readonly unit: 'lines' | 'bytes' };
  readonly comment?: string;
  readonly table?: string;
  readonly tabSize?: number;
  readonly noEof?: boolean;
  /** For fixed-width text: the fields that the LOAD refers to, such as `@1:10` and `@11:n`. */
  readonly positions?: readonly string[];
}

/** The script's variables that bear on reading values, and the bounds of the reading. */
export interface ReadSettings {
  readonly locale: Locale;
  /** The text that stands for null. */
  readonly nullInterpret?: string;
  /** Keep white space around values. */
  readonly verbatim?: boolean;
  readonly pacer?: Pacer;
  /** A text file is read no further than so many rows. */
  readonly rowLimit?: number;
}
