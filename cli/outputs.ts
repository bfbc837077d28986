import { checkOutputs, type Inputs, type OutputFiles } from './check-outputs.ts';
import { writeOutput } from './files.ts';

/** The file for each flag that was given; `-` is standard output. */
export type Destinations<Flag extends string> = Readonly<Partial<Record<Flag, string>>>;

/** Where a command's texts go: files, and the terminal. */
export class Outputs<Flag extends string> {
  readonly #files: (readonly [Flag, string])[];

  /** Refuses at once what would lose a file. `others` are those that the command writes itself. */
  constructor(destinations: Destinations<Flag>, inputs: Inputs, others: OutputFiles = {}) {
    checkOutputs({ ...destinations, ...others }, inputs);
    this.#files = (Object.entries(destinations) as [Flag, string | undefined][]).flatMap(
      ([flag, file]) => (file === undefined ? [] : [[flag, file] as const]),
    );
  }

  /** Prints for people, on stderr if a format has taken stdout. */
  print(render: (color: boolean) => string): void {
    const terminal = this.#files.some(([, file]) => file === '-') ? process.stderr : process.stdout;
    terminal.write(render(terminal.isTTY === true && terminal.hasColors()));
  }

  /** A file that cannot be written does not keep the others from it. */
  async write(render: (flag: Flag, file: string) => string): Promise<void> {
    const writes = this.#files.map(async ([flag, file]) => writeOutput(file, render(flag, file)));
    await Promise.allSettled(writes);
    await Promise.all(writes);
  }
}
