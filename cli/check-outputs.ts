import { identityOf, identityOfStream, isInFolder } from './file-identity.ts';

/** The files and folders that a command reads, with a gap for each option that was not given. */
export type Inputs = readonly (string | undefined)[];

/** The file, or the files, that each flag may write; `-` is standard output. */
export type OutputFiles = Readonly<Record<string, string | readonly string[] | undefined>>;

const STDOUT = 'standard output';

/** Refuses, before any work is done, an output that would replace an input or another output. */
export function checkOutputs(outputs: OutputFiles, inputs: Inputs): void {
  const read = inputs.filter((input) => input !== undefined);
  const readAs = new Map(read.map((input) => [identityOf(input), input]));
  const redirected = read.includes('-') ? identityOfStream(0) : undefined;
  if (redirected) readAs.set(redirected, 'standard input');
  const writtenBy = new Map<string, string>();

  function check(flag: string, file: string): void {
    if (file === '' || file.startsWith('--'))
      throw new Error(`--${flag} needs a name to write to, but got '${file}'`);
    const [name, identity] =
      file === '-' ? [STDOUT, identityOfStream(1) ?? STDOUT] : [file, identityOf(file)];
    const other = writtenBy.get(identity);
    if (other) throw new Error(`--${other} and --${flag} would both write to ${name}`);
    writtenBy.set(identity, flag);

    const refusal = `--${flag} would overwrite ${name}`;
    const input = readAs.get(identity);
    if (input !== undefined)
      throw new Error(
        `${refusal}, which this command reads${input === file ? '' : ` as ${input}`}`,
      );
    // A load script may ask for any file of its folders, at any time.
    const folder = file === '-' ? undefined : read.find((each) => isInFolder(file, each));
    if (folder !== undefined)
      throw new Error(`${refusal}, a file of the folder ${folder}, which this command reads`);
  }

  for (const [flag, files = []] of Object.entries(outputs))
    for (const file of [files].flat()) check(flag, file);
}
