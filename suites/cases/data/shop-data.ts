import { inline, LOCALE, type Value } from './script.ts';

// Load order, text order, frequency and sum each put the values of a field in another order.
export const SALES = [
  { City: 'Oslo', Product: 'Rice', Year: 2022, Amount: 30 },
  { City: 'Lima', Product: 'Tea', Year: 2021, Amount: 40 },
  { City: 'Oslo', Product: 'Tea', Year: 2021, Amount: 10 },
  { City: 'Cairo', Product: 'Tea', Year: 2021, Amount: 5 },
  { City: 'Narvik', Product: 'Salt', Year: 2023, Amount: 70 },
  { City: 'Lima', Product: 'Rice', Year: 2022, Amount: 200 },
  { City: 'Oslo', Product: 'Tea', Year: 2022, Amount: 20 },
];

const CITIES = [
  { City: 'Oslo', Region: 'North' },
  { City: 'Lima', Region: 'West' },
  { City: 'Cairo', Region: 'South' },
  { City: 'Narvik', Region: 'North' },
];

export const SHOP_SCRIPT = LOCALE + inline('Sales', SALES) + inline('Cities', CITIES);

const JOINED = SALES.map((sale) => ({
  ...sale,
  ...CITIES.find(({ City }) => City === sale.City)!,
}));

export type FieldName = keyof (typeof JOINED)[number];

/** The selected values of each field that has some. */
export type Selection = Partial<Record<FieldName, readonly Value[]>>;

export const entriesOf = (selection: Selection): [FieldName, readonly Value[]][] =>
  Object.entries(selection) as [FieldName, readonly Value[]][];

/** In load order. */
export const valuesOf = (field: FieldName): Value[] => [
  ...new Set(JOINED.map((row) => row[field])),
];

export const elementOf = (field: FieldName, value: Value): number => valuesOf(field).indexOf(value);

export const elementsOf = (field: FieldName, ...values: Value[]): number[] =>
  values.map((value) => elementOf(field, value));

/** The sum of Amount under a selection. */
export const sumOf = (selection: Selection = {}): number =>
  JOINED.filter((row) =>
    entriesOf(selection).every(([field, values]) => values.includes(row[field])),
  ).reduce((sum, { Amount }) => sum + Amount, 0);
