import { QixError } from '../../../spec/qix-error.ts';
import { clearAll, type Outcome, select } from '../../model/select.ts';
import { DEFAULT_STATE } from '../../model/session-selections.ts';
import { methods } from '../methods.ts';
import { selectFrom } from '../selection/select-from.ts';
import { associationResult } from './association-result.ts';
import { associations } from './associations.ts';
import { fieldItem } from './field-item.ts';
import { objectGroups } from './object-groups.ts';
import { searchResult } from './search-pages.ts';
import { searchScope } from './search-scope.ts';
import { highlighter, searchTerms } from './search-term.ts';
import { suggestions } from './suggestions.ts';
import { valueMatches } from './value-matches.ts';

export const searchMethods = methods('Doc', {
  SearchSuggest: ({ doc }, { qOptions, qTerms }) => ({
    qResult: suggestions(doc, searchScope(doc, qOptions), searchTerms(doc, qTerms)),
  }),

  SearchResults({ doc }, { qOptions, qTerms, qPage }) {
    const highlight = highlighter(doc, qOptions.qCharEncoding);
    const groups = associations(doc, searchScope(doc, qOptions), searchTerms(doc, qTerms)).map(
      ({ terms, matches }) => ({
        terms,
        items: () => matches.map((match) => fieldItem(doc, match, qOptions, highlight)),
      }),
    );
    return { qResult: searchResult('Field', groups, qTerms, qPage) };
  },

  SearchAssociations({ doc }, { qOptions, qTerms, qPage }) {
    const terms = searchTerms(doc, qTerms);
    const found = associations(doc, searchScope(doc, qOptions), terms);
    const result = associationResult(doc, found, terms, qOptions, qPage);
    return { qResults: { qSearchTerms: qTerms, ...result } };
  },

  SearchObjects({ doc }, { qOptions, qTerms, qPage }) {
    const groups = objectGroups(doc, searchTerms(doc, qTerms), qOptions);
    return { qResult: searchResult('GenericObject', groups, qTerms, qPage) };
  },

  SearchValues({ doc }, { qOptions, qTerms, qPage }) {
    const terms = searchTerms(doc, qTerms);
    const qFieldMatches = valueMatches(doc, searchScope(doc, qOptions).fields, terms, qPage);
    return { qResult: { qSearchTerms: qTerms, qFieldMatches } };
  },

  /** Selections outside the search's context give way, but for locked ones. */
  SelectAssociations(call, { qOptions, qTerms, qMatchIx, qSoftLock: softLock }) {
    const { doc } = call;
    const found = associations(doc, searchScope(doc, qOptions), searchTerms(doc, qTerms))[qMatchIx];
    if (!found)
      throw new QixError('LOCERR_GENERIC_INVALID_PARAMETERS', `No result has the qId ${qMatchIx}`);
    selectFrom(call, DEFAULT_STATE, (current) =>
      found.matches.reduce<Outcome>(
        (next, { field, values }) => next && select(next, field, values, { softLock }),
        qOptions.qContext === 'CurrentSelections' ? current : clearAll(current),
      ),
    );
  },
});
