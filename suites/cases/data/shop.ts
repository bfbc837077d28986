import type { Qix } from '../../../spec/index.ts';
import type { CaseContext } from '../../case/case-context.ts';
import { type Case, defineCase } from '../../case/define-case.ts';
import { expect } from '../../case/expect.ts';
import type { Remote } from '../../client/remote.ts';
import { type Doc, type GenericObject, layoutOf } from '../fixtures.ts';
import type { Value } from './script.ts';
import { entriesOf, type FieldName, type Selection, SHOP_SCRIPT, sumOf } from './shop-data.ts';
import { chosenCells, chosenTexts, watch } from './watcher.ts';

export type Field = Remote<'Field'>;

/** A case's context, with a session app that holds the shop's data. */
export interface Shop extends CaseContext {
  readonly doc: Doc;
  field(name: FieldName, state?: string): Promise<Field>;
  /** Selects field after field. */
  select(selection: Selection, state?: string): Promise<void>;
  /** These values are selected and no others, and a sum shows it. */
  expectSelection(selection: Selection, state?: string): Promise<void>;
}

export interface ShopCase extends Omit<Case, 'run'> {
  /** Statements to run after the shop's own. */
  readonly script?: string;
  /** Selected before the case begins. */
  readonly given?: Selection;
  run(shop: Shop): Promise<void>;
}

const WATCHED = ['City', 'Product', 'Year', 'Region'] as const;

export const fieldValues = (...values: Value[]): { qFieldValues: Qix.FieldValue[] } => ({
  qFieldValues: values.map((value) =>
    typeof value === 'number' ? { qIsNumeric: true, qNumber: value } : { qText: value },
  ),
});

export const shopCase = ({ script = '', given = {}, run, ...about }: ShopCase): Case =>
  defineCase({
    ...about,
    async run(context) {
      const shop = shopIn(await context.sessionApp({ script: SHOP_SCRIPT + script }), context);
      await shop.select(given);
      await run(shop);
    },
  });

export function shopIn(doc: Doc, context: CaseContext): Shop {
  const watchers = new Map<string, GenericObject>();
  const field: Shop['field'] = (qFieldName, qStateName) =>
    doc.open('GetField', { qFieldName, qStateName });
  return {
    ...context,
    doc,
    field,
    async select(selection, state) {
      for (const [name, values] of entriesOf(selection)) {
        const result = await (
          await field(name, state)
        ).call('SelectValues', fieldValues(...values));
        expect(result.qReturn, `SelectValues in ${name}`).toBe(true);
      }
    },
    async expectSelection(selection, state = '$') {
      const watcher = watchers.get(state) ?? (await watch(doc, WATCHED, state));
      watchers.set(state, watcher);
      const layout = await layoutOf(watcher);
      for (const name of WATCHED) {
        const texts = chosenCells(layout, name).map(({ qText }) => qText);
        expect(texts, `The selection in ${name}`).toEqual(chosenTexts(selection, name));
      }
      expect(layout.sum, 'The sum of Amount').toBe(sumOf(selection));
    },
  };
}
