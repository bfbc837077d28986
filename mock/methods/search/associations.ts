import { kitError } from '../../../spec/qix-error.ts';
import type { Workspace } from '../../app/workspace.ts';
import type { Field } from '../../model/field.ts';
import { intersection, type Mask, union } from '../../model/mask.ts';
import type { Selection } from '../../model/selection.ts';
import { hitsIn, type SearchScope } from './search-scope.ts';
import type { SearchTerm } from './search-term.ts';

const MAX_COMBINATIONS = 5000;

export interface FieldMatch {
  readonly field: Field;
  readonly terms: readonly SearchTerm[];
  readonly values: Mask;
}

/** One way to read the terms: values of one or more fields that occur together. */
export interface Association {
  readonly terms: readonly SearchTerm[];
  readonly matches: readonly FieldMatch[];
}

interface Hit {
  readonly term: SearchTerm;
  readonly field: Field;
  readonly values: Mask;
}

/**
 * Each term goes to one of the fields where it has hits, or is left out. Inferred: the order,
 * which is most terms first, then fewest fields. A position in the result is a `qId`.
 */
export function associations(
  doc: Workspace,
  { fields, selection }: SearchScope,
  terms: readonly SearchTerm[],
): Association[] {
  let combinations: Hit[][] = [[]];
  for (const term of terms) {
    const hits = fields
      .map((field) => ({ term, field, values: hitsIn(doc, selection, field, term) }))
      .filter(({ values }) => values.includes(1));
    if (combinations.length * (hits.length + 1) > MAX_COMBINATIONS) {
      throw kitError(
        'LOCERR_SEARCH_TIMEOUT',
        `The terms combine in more than ${MAX_COMBINATIONS} ways; give fewer, or qSearchFields`,
      );
    }
    if (hits.length === 0) continue;
    combinations = combinations.flatMap((earlier) => [
      ...hits.map((hit) => [...earlier, hit]),
      earlier,
    ]);
  }
  return combinations
    .flatMap((hits) => {
      doc.services.deadline.check();
      return associate(selection, hits) ?? [];
    })
    .sort((a, b) => b.terms.length - a.terms.length || a.matches.length - b.matches.length);
}

/** Undefined unless every hit keeps a value once they are all selected. */
function associate(context: Selection, hits: readonly Hit[]): Association | undefined {
  const fields = [...new Set(hits.map(({ field }) => field))];
  const matches = fields.map((field) => matchIn(field, hits));
  const selection = matches.reduce(
    (current, { field, values }) => current.with(field, { mask: values }),
    context,
  );
  const left = (field: Field, values: Mask): Mask =>
    intersection(values, selection.possible(field));
  if (hits.length === 0 || !hits.every(({ field, values }) => left(field, values).includes(1)))
    return undefined;
  return {
    terms: hits.map(({ term }) => term),
    matches: matches.map((match) => ({ ...match, values: left(match.field, match.values) })),
  };
}

/** Several terms in one field find the values that have them all, or failing that any of them. */
function matchIn(field: Field, hits: readonly Hit[]): FieldMatch {
  const own = hits.filter((hit) => hit.field === field);
  const masks = own.map(({ values }) => values);
  const withAll = masks.reduce(intersection);
  const values = withAll.includes(1) ? withAll : masks.reduce(union);
  return { field, terms: own.map(({ term }) => term), values };
}
