/** Reports work, in units of about one character or number visited. Throws to end the work. */
export type Spend = (work: number) => void;

/** Well under a millisecond. */
export const WORK_PER_CHECK = 2 ** 14;

/** Looks at the deadline once enough work has added up, since a look costs more than a unit. */
export function meter(deadline: { check(): void }): Spend {
  let unchecked = 0;
  return (work) => {
    if ((unchecked += work) < WORK_PER_CHECK) return;
    unchecked = 0;
    deadline.check();
  };
}
