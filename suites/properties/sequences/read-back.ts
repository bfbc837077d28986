import { sumOf } from '../../cases/data/shop-data.ts';
import { chosenCells, chosenTexts, watch } from '../../cases/data/watcher.ts';
import { childIds, idsOf, layoutOf, propertiesOf } from '../../cases/fixtures.ts';
import type { Model } from './model.ts';
import type { Seat } from './seat.ts';
import type { Stage } from './stage.ts';

export interface Scene {
  readonly model: Model;
  readonly stage: Stage;
  readonly seat: Seat;
}

export const FIELDS = ['City', 'Product', 'Year'] as const;
export const OBJECT_TYPE = 'modelled';

export async function readLayout({ model, stage, seat }: Scene, id: string): Promise<void> {
  const { own, sum, rate } = await layoutOf(await seat.object(id));
  stage.agree(`The layout of ${id}`, { own, sum, rate }, model.layoutOf(id));
  seat.noteRead(id, model.layoutOf(id));
}

export async function readStored({ model, stage, seat }: Scene, id: string): Promise<void> {
  const object = await seat.object(id);
  stage.agree(
    `The properties of ${id}`,
    (await propertiesOf(object)).own,
    model.objects.get(id)!.own,
  );
  stage.agree(
    `The children of ${id}`,
    (await childIds(object)).sort(),
    model.childrenOf(id).sort(),
  );
}

export async function readObjectList({ model, stage, seat }: Scene): Promise<void> {
  const { qInfos = [] } = await seat.doc.call('GetAllInfos');
  const ids = qInfos.filter(({ qType }) => qType === OBJECT_TYPE).map(({ qId }) => qId);
  stage.agree('The objects', ids.sort(), [...model.objects.keys()].sort());
}

export async function readVariable({ model, stage, seat }: Scene, name: string): Promise<void> {
  const { qReturn } = await seat.doc.call('Evaluate', { qExpression: `'[$(${name})]'` });
  stage.agree(name, qReturn, `[${model.variables.get(name) ?? ''}]`);
}

export async function readBookmarks({ model, stage, seat }: Scene): Promise<void> {
  const { qList } = await seat.doc.call('GetBookmarks', { qOptions: { qTypes: ['bookmark'] } });
  stage.agree('The bookmarks', idsOf(qList).sort(), [...model.bookmarks.keys()].sort());
}

const described = (text: string | undefined, isLocked: boolean): string =>
  `${text} ${isLocked ? 'locked' : 'selected'}`;

export async function readSelections({ model, stage, seat }: Scene): Promise<void> {
  seat.watcher ??= await watch(seat.doc, FIELDS);
  const layout = await layoutOf(seat.watcher);
  for (const field of FIELDS) {
    const actual = chosenCells(layout, field).map(({ qText, qState }) =>
      described(qText, qState === 'L' || qState === 'XL'),
    );
    const expected = chosenTexts(model.selection, field).map((text) =>
      described(text, model.locked.has(field)),
    );
    stage.agree(`The selection in ${field}`, actual, expected);
  }
  stage.agree('The sum of Amount', layout.sum, sumOf(model.selection));
}
