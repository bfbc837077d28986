import type { Qix } from '../../../spec/index.ts';
import { inferred } from '../../case/define-case.ts';
import { dualOf } from '../data/cells.ts';
import { SALES, valuesOf } from '../data/shop-data.ts';
import { shopCase } from '../data/shop.ts';
import { type Doc, layoutFor } from '../fixtures.ts';
import { recent } from '../recent.ts';
import { corectl, layouts, reference, scriptReference } from '../sources.ts';

const NO_SIZE = { qcx: 0, qcy: 0 };

interface Model {
  readonly qtr?: Qix.TableRecord[];
  readonly qk?: Qix.SourceKeyRecord[];
}

const modelOf = (doc: Doc, qSyntheticMode = false): Promise<Model> =>
  doc.call('GetTablesAndKeys', {
    qWindowSize: NO_SIZE,
    qNullSize: NO_SIZE,
    qCellHeight: 0,
    qSyntheticMode,
    qIncludeSysVars: false,
  });

const describe = async (doc: Doc, qFieldName: string): Promise<Qix.FieldDescription> =>
  (await doc.call('GetFieldDescription', { qFieldName })).qReturn;

const fieldsOf = async (
  doc: Doc,
  qFieldListDef: Qix.FieldListDef,
): Promise<Qix.NxFieldDescription[]> =>
  (await layoutFor(doc, { qFieldListDef })).qFieldList?.qItems ?? [];

const namesOf = (items: readonly { qName?: string }[] = []): unknown[] =>
  items.map(({ qName }) => qName);

export const dataModelCases = [
  shopCase({
    id: 'model/tables',
    rule: 'GetTablesAndKeys has each table with its rows and fields, and the key between them.',
    evidence: corectl('tables, fields and associations'),
    async run({ doc, expect }) {
      const { qtr = [], qk } = await modelOf(doc);
      expect(
        qtr.map(({ qName, qNoOfRows, qFields }) => [qName, qNoOfRows, namesOf(qFields).sort()]),
      ).toHaveMembers([
        ['Sales', 7, ['Amount', 'City', 'Product', 'Year']],
        ['Cities', 4, ['City', 'Region']],
      ]);
      expect(qk).toMatchObject([{ qKeyFields: ['City'] }]);
      expect(qk?.[0]?.qTables).toHaveMembers(['Sales', 'Cities']);
    },
  }),
  shopCase({
    id: 'model/columns',
    rule: "A table's field has its counts of rows and values, and says whether it is a key.",
    evidence: reference('FieldInTableData'),
    async run({ doc, expect }) {
      const { qtr = [] } = await modelOf(doc);
      const column = (table: string, field: string): Qix.FieldInTableData | undefined =>
        qtr.find(({ qName }) => qName === table)?.qFields?.find(({ qName }) => qName === field);
      expect(column('Sales', 'Product')).toMatchObject({
        qnRows: 7,
        qnNonNulls: 7,
        qnTotalDistinctValues: 3,
        qHasDuplicates: true,
        qKeyType: 'NOT_KEY',
        qInformationDensity: 1,
        qTags: ['$ascii', '$text'],
      });
      expect(column('Cities', 'City')).toMatchObject({
        qnRows: 4,
        qSubsetRatio: 1,
      });
      // corectl's output has ANY_KEY for a key that the reference would call perfect.
      expect(column('Cities', 'City')?.qKeyType).toBeOneOf(['ANY_KEY', 'PERFECT_KEY']);
    },
  }),
  shopCase({
    id: 'model/synthetic-key',
    rule: 'Two tables that share two fields have a synthetic table, shown in synthetic mode only.',
    evidence: reference('Doc.GetTablesAndKeys'),
    script: 'Plans: LOAD * INLINE [Product, Year, Goal\nTea, 2021, 60];',
    async run({ doc, expect }) {
      expect(namesOf((await modelOf(doc)).qtr)).toHaveMembers(['Sales', 'Cities', 'Plans']);
      const { qtr = [] } = await modelOf(doc, true);
      expect(qtr.filter(({ qIsSynthetic }) => qIsSynthetic).length, 'Synthetic tables').toBe(1);
    },
  }),
  shopCase({
    id: 'model/table-data',
    rule: 'GetTableData gives qRows rows from qOffset.',
    evidence: reference('Doc.GetTableData'),
    async run({ doc, expect }) {
      const { qData } = await doc.call('GetTableData', {
        qOffset: 2,
        qRows: 3,
        qSyntheticMode: false,
        qTableName: 'Sales',
      });
      // The order of the columns is not stated.
      expect(qData.map(({ qValue = [] }) => qValue.map(({ qText }) => qText).sort())).toEqual(
        SALES.slice(2, 5).map((sale) => Object.values(sale).map(String).sort()),
      );
      const numbers = qData[0]?.qValue?.filter(({ qIsNumeric }) => qIsNumeric);
      expect(
        numbers?.map(({ qNumber }) => qNumber),
        'The numbers of a row',
      ).toHaveMembers([2021, 10]);
    },
  }),
  shopCase({
    id: 'model/field/description',
    rule: "A field's description has its tables, its counts and its tags.",
    evidence: corectl('fields'),
    async run({ doc, expect }) {
      expect(await describe(doc, 'Year')).toMatchObject({
        qName: 'Year',
        qSrcTables: ['Sales'],
        qCardinal: 3,
        qTotalCount: 7,
        qIsNumeric: true,
        qTags: ['$numeric', '$integer'],
      });
      const city = await describe(doc, 'City');
      expect(city.qSrcTables).toHaveMembers(['Sales', 'Cities']);
      expect(city.qTags).toContain('$key', '$ascii', '$text');
    },
  }),
  shopCase({
    id: 'model/field/tags-and-comments',
    rule: 'A field has the tags and the comment that the script gives it.',
    evidence: scriptReference('Tag, Comment field'),
    script: "TAG FIELD Amount WITH 'money'; COMMENT FIELD Amount WITH 'Before tax';",
    async run({ doc, expect }) {
      const { qTags, qComment } = await describe(doc, 'Amount');
      expect(qTags).toContain('money');
      expect(qComment).toBe('Before tax');
    },
  }),
  shopCase({
    id: 'model/field/list',
    rule: 'A field list has each field with its number of values and its tags.',
    evidence: layouts('a field list'),
    async run({ doc, expect }) {
      const fields = await fieldsOf(doc, { qShowSrcTables: true });
      expect(fields.map(({ qName, qCardinal }) => [qName, qCardinal])).toHaveMembers(
        (['City', 'Product', 'Year', 'Amount', 'Region'] as const).map((name) => [
          name,
          valuesOf(name).length,
        ]),
      );
      expect(fields.find(({ qName }) => qName === 'Product')).toMatchObject({
        qTags: ['$ascii', '$text'],
        qSrcTables: ['Sales'],
      });
    },
  }),
  shopCase({
    id: 'model/field/hidden',
    rule: 'A field list has hidden and system fields only on request, and marks them.',
    evidence: reference('FieldListDef'),
    script: "SET HidePrefix = '%'; LOAD 1 AS [%Key] AUTOGENERATE 1;",
    async run({ doc, expect }) {
      const plain = namesOf(await fieldsOf(doc, {}));
      expect(plain).toLack('%Key');
      expect(plain).toLack('$Table');
      const all = await fieldsOf(doc, { qShowHidden: true, qShowSystem: true });
      expect(all.find(({ qName }) => qName === '%Key')).toMatchObject({ qIsHidden: true });
      expect(all.find(({ qName }) => qName === '$Table')).toMatchObject({ qIsSystem: true });
    },
  }),
  shopCase({
    id: 'model/field/matching',
    rule: 'Fields are found by their tags, in the whole app or among those linked to a field.',
    evidence: reference('Doc.GetMatchingFields, Doc.FindMatchingFields'),
    script: "LOAD 1 AS Apart AUTOGENERATE 1; TAG FIELDS Amount, Apart WITH 'money';",
    async run({ doc, expect }) {
      const qTags = ['money'];
      expect(namesOf((await doc.call('GetMatchingFields', { qTags })).qFieldNames)).toHaveMembers([
        'Amount',
        'Apart',
      ]);
      const linked = await doc.call('FindMatchingFields', { qFieldName: 'Region', qTags });
      expect(namesOf(linked.qFieldNames)).toEqual(['Amount']);
      expect(linked.qFieldNames[0]?.qTags).toContain(...qTags);
    },
  }),
  recent(
    shopCase({
      id: 'model/field/samples',
      rule: 'With a negative limit, the sample of a field is all its values.',
      evidence: reference('Doc.GetFieldAndColumnSamples'),
      async run({ doc, expect }) {
        const { qResult } = await doc.call('GetFieldAndColumnSamples', {
          qFieldsOrColumnsWithWildcards: [{ qFieldName: 'Ye?r' }],
          qMaxNumberOfValues: -1,
        });
        qResult[0]?.qValues?.sort((a, b) => Number(a.qNumber) - Number(b.qNumber));
        expect(qResult).toMatchObject([
          { qFieldOrColumn: { qFieldName: 'Year' }, qValues: [2021, 2022, 2023].map(dualOf) },
        ]);
      },
    }),
  ),
  shopCase({
    id: 'model/loop',
    rule: 'A circular reference makes one table loosely coupled.',
    evidence: inferred('the reference says that tables are loosened, not how many'),
    script: 'Offers: LOAD * INLINE [Region, Product\nNorth, Tea];',
    async run({ doc, expect }) {
      const { qv } = await doc.call('GetLooselyCoupledVector');
      expect(qv.slice(0, 3).filter((state) => state !== 0).length, 'Loose tables').toBe(1);
    },
  }),
];
