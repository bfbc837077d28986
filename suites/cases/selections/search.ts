import { inferred } from '../../case/define-case.ts';
import { shopCase } from '../data/shop.ts';
import { note } from '../fixtures.ts';
import { reference } from '../sources.ts';

const qPage = { qOffset: 0, qCount: 10 };

export const searchCases = [
  shopCase({
    id: 'search/results',
    rule: 'SearchResults names the field and value of each hit, and where the term is.',
    evidence: reference('Doc.SearchResults'),
    async run({ doc, expect }) {
      const { qResult } = await doc.call('SearchResults', { qOptions: {}, qTerms: ['Nar'], qPage });
      const qItemMatches = [
        { qText: 'Narvik', qRanges: [{ qCharPos: 0, qCharCount: 3, qTerm: 0 }] },
      ];
      expect(qResult).toMatchObject({
        qSearchTerms: ['Nar'],
        qTotalNumberOfGroups: 1,
        qSearchGroupArray: [
          {
            qTotalNumberOfItems: 1,
            qItems: [{ qIdentifier: 'City', qTotalNumberOfMatches: 1, qItemMatches }],
          },
        ],
      });
    },
  }),
  shopCase({
    id: 'search/fields',
    rule: 'A search looks only in qSearchFields.',
    evidence: reference('SearchCombinationOptions.qSearchFields'),
    async run({ doc, expect }) {
      const qOptions = { qSearchFields: ['Region'] };
      const { qResult } = await doc.call('SearchResults', { qOptions, qTerms: ['N'], qPage });
      expect(qResult.qSearchGroupArray).toMatchObject([
        { qItems: [{ qIdentifier: 'Region', qItemMatches: [{ qText: 'North' }] }] },
      ]);
    },
  }),
  shopCase({
    id: 'search/paging',
    rule: 'A page of search results has qCount groups from qOffset on.',
    evidence: reference('SearchPage, SearchResult'),
    async run({ doc, expect }) {
      const search = { qOptions: {}, qTerms: ['Lima', 'Rice'] };
      const itemsIn = async (page: typeof qPage): Promise<unknown[]> => {
        const { qResult } = await doc.call('SearchResults', { ...search, qPage: page });
        return (qResult.qSearchGroupArray ?? []).map(({ qItems }) => qItems);
      };
      const all = await itemsIn(qPage);
      expect(all.length > 1, 'Whether two terms give several groups').toBe(true);
      expect(await itemsIn({ qOffset: 1, qCount: 1 })).toEqual(all.slice(1, 2));
    },
  }),
  shopCase({
    id: 'search/suggest',
    rule: 'SearchSuggest completes a term.',
    evidence: reference('Doc.SearchSuggest, SearchSuggestionResult'),
    async run({ doc, expect }) {
      const { qResult } = await doc.call('SearchSuggest', { qOptions: {}, qTerms: ['Nar'] });
      expect(qResult.qSuggestions?.map(({ qValue }) => qValue?.toLowerCase())).toContain('narvik');
    },
  }),
  shopCase({
    id: 'search/select',
    rule: 'SelectAssociations selects the hits of a group.',
    evidence: reference('Doc.SelectAssociations'),
    async run({ doc, expectSelection }) {
      const search = { qOptions: {}, qTerms: ['Lima', 'Rice'] };
      const { qResult } = await doc.call('SearchResults', { ...search, qPage });
      const both = qResult.qSearchGroupArray?.find(
        (group) => group.qSearchTermsMatched?.length === 2,
      );
      await doc.call('SelectAssociations', { ...search, qMatchIx: both?.qId ?? 0 });
      await expectSelection({ City: ['Lima'], Product: ['Rice'] });
    },
  }),
  shopCase({
    id: 'search/objects',
    rule: 'SearchObjects finds a chart by its title.',
    evidence: inferred('documented, but not whether an app that was never saved is indexed'),
    async run({ doc, expect }) {
      const sheet = await doc.open('CreateObject', { qProp: { qInfo: { qType: 'sheet' } } });
      await sheet.call('CreateChild', note('wanted', { title: 'Yearly harvest' }));
      await sheet.call('CreateChild', note('other', { title: 'Stock' }));
      const { qResult } = await doc.call('SearchObjects', {
        qOptions: {},
        qTerms: ['harvest'],
        qPage,
      });
      expect(qResult.qSearchGroupArray).toMatchObject([{ qItems: [{ qIdentifier: 'wanted' }] }]);
    },
  }),
];
