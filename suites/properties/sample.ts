import { type Arbitrary, array, constantFrom, integer, nat, record } from 'fast-check';
import type { Qix } from '../../spec/index.ts';
import { BY_TEXT, cubeDef, dimension, listDef } from '../cases/data/definitions.ts';
import { inline, LOCALE, type Value } from '../cases/data/script.ts';
import { fieldValues } from '../cases/data/shop.ts';
import type { Doc } from '../cases/fixtures.ts';
import type { Reply } from '../client/reply.ts';

const PLACES = ['Oslo', 'Lima', 'Åre', '東京', 'New York', 'bonn', 'Zug'];

export type SampleRow = { readonly Place: string; readonly Size: number; readonly Amount: number };

/** A selection in one field. */
export interface FieldPick {
  readonly field: 'Place' | 'Size';
  readonly values: readonly Value[];
}

/** A small table, and selections of values that it has. */
export interface Sample {
  readonly rows: readonly SampleRow[];
  readonly picks: readonly FieldPick[];
}

export function samples(): Arbitrary<Sample> {
  const row = record({
    Place: constantFrom(...PLACES),
    Size: integer({ min: 1, max: 4 }),
    Amount: integer({ min: -50, max: 500 }),
  });
  const pick = record({
    field: constantFrom('Place' as const, 'Size' as const),
    positions: array(nat(11), { minLength: 1, maxLength: 4 }),
  });
  return record({
    rows: array(row, { minLength: 1, maxLength: 12, size: 'max' }),
    picks: array(pick, { minLength: 1, maxLength: 3 }),
  }).map(({ rows, picks }) => ({
    rows,
    picks: picks.map(({ field, positions }) => ({
      field,
      values: [...new Set(positions.map((position) => rows[position % rows.length]![field]))],
    })),
  }));
}

/** Each sample takes a session and a reload of its own. */
export const PER_SAMPLE = { weight: 3 };

export const scriptOf = ({ rows }: Sample): string => LOCALE + inline('Sample', rows);

export async function select(doc: Doc, { field, values }: FieldPick): Promise<Reply> {
  const target = await doc.open('GetField', { qFieldName: field });
  return target.request('SelectValues', fieldValues(...values));
}

/** Properties whose layout shows any selection in a sample. */
export const VIEW: Readonly<Record<string, Qix.GenericObjectProperties>> = {
  places: { qListObjectDef: listDef('Place') },
  sizes: { qListObjectDef: listDef('Size') },
  sums: { qHyperCubeDef: cubeDef([dimension('Place', BY_TEXT)]) },
};
