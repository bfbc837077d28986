const MOST_WARNINGS = 1000;
/** Characters. It leaves room for a stack trace. */
const LONGEST_WARNING = 2000;
/** What is kept of each end of a longer one: quoted text stands between the cause and the remedy. */
const KEPT_END = 950;

export const printWarning = (message: string): void => console.warn(`[qixkit] ${message}`);

/** What the engine has told the test's author. A message is passed on unless it is among those kept. */
export class Warnings {
  readonly #seen = new Set<string>();
  readonly #onWarning: (message: string) => void;

  constructor(onWarning = printWarning) {
    this.#onWarning = onWarning;
  }

  get all(): string[] {
    return [...this.#seen];
  }

  readonly add = (whole: string): void => {
    const message = shortened(whole);
    if (this.#seen.has(message)) return;
    if (this.#seen.size >= MOST_WARNINGS) this.#seen.delete(this.#seen.values().next().value!);
    this.#seen.add(detached(message));
    this.#onWarning(message);
  };

  clear(): void {
    this.#seen.clear();
  }
}

function shortened(message: string): string {
  if (message.length <= LONGEST_WARNING) return message;
  const start = message.slice(0, KEPT_END).replace(/[\uD800-\uDBFF]$/, '');
  const end = message.slice(-KEPT_END).replace(/^[\uDC00-\uDFFF]/, '');
  return `${start}… (${message.length - start.length - end.length} characters left out) …${end}`;
}

/** A copy, since a slice of a text keeps all of that text in memory. */
const detached = (text: string): string => JSON.parse(JSON.stringify(text)) as string;
