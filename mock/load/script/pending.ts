/**
 * Expressions and dollar expansion are synchronous, and files are not. Code that lacks a file
 * throws this, and is run again once the file is there.
 */
class Pending {
  readonly ready: Promise<void>;

  constructor(ready: Promise<void>) {
    this.ready = ready;
  }
}

export async function settle<Result>(attempt: () => Result): Promise<Result> {
  for (;;) {
    try {
      return attempt();
    } catch (thrown) {
      if (!(thrown instanceof Pending)) throw thrown;
      await thrown.ready;
    }
  }
}

/** Answers from memory, or throws Pending while it fetches. */
export class Fetched<Result> {
  readonly #results = new Map<string, Result>();
  readonly #fetch: (key: string) => Promise<Result>;

  constructor(fetch: (key: string) => Promise<Result>) {
    this.#fetch = fetch;
  }

  get(key: string): Result {
    if (this.#results.has(key)) return this.#results.get(key) as Result;
    throw new Pending(this.#fetch(key).then((result) => void this.#results.set(key, result)));
  }

  forget(): void {
    this.#results.clear();
  }
}
