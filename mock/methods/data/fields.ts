import type { FieldOrColumn, NxMatchingFieldInfo } from '../../../spec/generated/types.ts';
import { didYouMean } from '../../../spec/nearest.ts';
import { QixError } from '../../../spec/qix-error.ts';
import { Random } from '../../app/random.ts';
import { matchesWildcard } from '../../expression/wildcard.ts';
import { fieldValue } from '../../layout/field-value.ts';
import { compact } from '../../layout/wire.ts';
import type { DataModel } from '../../model/data-model.ts';
import type { Field } from '../../model/field.ts';
import { sequence } from '../../model/int-arrays.ts';
import type { Value } from '../../model/value.ts';
import { methods } from '../methods.ts';
import { replyCounter } from '../reply-counter.ts';
import { columnCounts } from './column-counts.ts';

export const fieldInfoMethods = methods('Doc', {
  GetFieldDescription({ doc: { model, selections } }, { qFieldName }) {
    const field = requireField(model, qFieldName);
    return {
      qReturn: compact({
        qInternalNumber: allFields(model).indexOf(field),
        qName: field.name,
        qSrcTables: field.tables.map(({ name }) => name),
        qIsSystem: field.kind === 'system',
        qIsHidden: field.isHidden,
        qCardinal: field.size,
        qTotalCount: columnCounts(field.countedIn, field).nonNulls,
        qIsLocked: selections.get()?.fields.get(field)?.locked,
        qAlwaysOneSelected: selections.isAlwaysOne(field.name),
        qAndMode: selections.isAndMode(field.name),
        qIsNumeric: field.isNumeric,
        qComment: field.comment,
        qTags: field.tags,
        qByteSize: field.symbols.values.reduce<number>((sum, value) => sum + byteSize(value), 0),
      }),
    };
  },

  GetMatchingFields({ doc }, { qTags, qMatchingFieldMode }) {
    const howMany = qMatchingFieldMode?.endsWith('MATCH_ONE') ? 'some' : 'every';
    const matches = ({ tags }: Field): boolean => qTags[howMany]((tag) => tags.includes(tag));
    return { qFieldNames: doc.model.fields.filter(matches).map(nameAndTags) };
  },

  FindMatchingFields({ doc: { model } }, { qFieldName, qTags }) {
    const island = new Set([requireField(model, qFieldName).home]);
    for (const table of island) for (const { to } of table.links) island.add(to);
    const matches = ({ home, tags }: Field): boolean =>
      island.has(home) && qTags.some((tag) => tags.includes(tag));
    return { qFieldNames: model.fields.filter(matches).map(nameAndTags) };
  },

  GetFieldAndColumnSamples({ doc, services }, params) {
    const { model, locale } = doc;
    const random = new Random(params.qRandSeed || services.seed, 'field samples');
    const count = replyCounter(doc);
    return {
      qResult: params.qFieldsOrColumnsWithWildcards.flatMap((wanted) => {
        services.deadline.check();
        return sourcesFor(model, wanted).map(({ qFieldOrColumn, field, elements }) => {
          services.deadline.check();
          count(field.name);
          const qValues = sample(elements(), params.qMaxNumberOfValues, random).map((element) => {
            const value = fieldValue(field.symbols.at(element), locale);
            count(value.qText);
            return value;
          });
          return { qFieldOrColumn, qValues };
        });
      }),
    };
  },
});

const allFields = ({ systemFields, fields, syntheticKeys }: DataModel): Field[] => [
  ...systemFields,
  ...fields,
  ...syntheticKeys.map(({ field }) => field),
];

export function requireField(model: DataModel, name: string): Field {
  const fields = allFields(model);
  const field = model.field(name) ?? fields.find((each) => each.name === name);
  if (field) return field;
  const names = fields.map((each) => each.name);
  throw new QixError(
    'LOCERR_GENERIC_NOT_FOUND',
    `No field is named ${name}${didYouMean(name, names)}`,
  );
}

const nameAndTags = ({ name, tags }: Field): NxMatchingFieldInfo => ({ qName: name, qTags: tags });

/** An estimate, which fits the recorded sizes of short texts and small integers. */
function byteSize(value: NonNullable<Value>): number {
  if (typeof value === 'string') return 6 + value.length;
  const { num, text } = typeof value === 'number' ? { num: value, text: '' } : value;
  return 6 + text.length + (Number.isInteger(num) ? 4 : 8);
}

interface Source {
  readonly qFieldOrColumn: FieldOrColumn;
  readonly field: Field;
  readonly elements: () => Int32Array;
}

/** With a table, its rows; without, the field's distinct values. */
function sourcesFor(model: DataModel, { qFieldName = '', qTableName }: FieldOrColumn): Source[] {
  return model.fields
    .filter(({ name }) => matchesWildcard(name, qFieldName))
    .flatMap((field): Source[] => {
      const named = { qFieldName: field.name };
      if (!qTableName)
        return [{ qFieldOrColumn: named, field, elements: () => sequence(field.size) }];
      return field.tables
        .filter(({ name }) => matchesWildcard(name, qTableName))
        .map((table) => ({
          qFieldOrColumn: { ...named, qTableName: table.name },
          field,
          elements: () => table.column(field),
        }));
    });
}

/** Each has the same chance, and they keep their order. A negative count takes all. */
function sample(elements: Int32Array, count: number, random: Random): number[] {
  let left = count < 0 ? elements.length : count;
  return Array.from(elements).filter(
    (_, at) => random.fraction() * (elements.length - at) < left && left-- > 0,
  );
}
