export type FileFault = 'connection' | 'outside' | 'notLib' | 'unsupported' | 'sheet' | 'content';

const FAULTS: readonly (readonly [RegExp, FileFault])[] = [
  [/no folder connection/, 'connection'],
  [/outside the folder/, 'outside'],
  [/must start with lib:|is not allowed/, 'notLib'],
  [/there is no sheet/, 'sheet'],
  [/is not supported|cannot store the file type/, 'unsupported'],
];

/** A file or path that cannot be used. The message names the file, the line if known, and why. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly file: string;
  readonly line: number | undefined;
  readonly fault: FileFault;

  constructor(file: string, reason: string, line?: number) {
    super(`${file}${line === undefined ? '' : `, line ${line}`}: ${reason}`);
    this.file = file;
    this.line = line;
    // What is in quotes is the user's text, which may hold any words.
    const wording = reason.replace(/(?<!\w)'[^']*'/g, '');
    this.fault = FAULTS.find(([sign]) => sign.test(wording))?.[1] ?? 'content';
  }
}

/** The first line of what a library threw. */
export const reasonOf = (error: unknown): string =>
  String((error as Partial<Error> | undefined)?.message ?? error).split('\n', 1)[0]!;
