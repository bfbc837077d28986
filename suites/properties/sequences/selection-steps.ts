import { constant, constantFrom, oneof, record, subarray } from 'fast-check';
import { equalJson } from '../../../spec/json.ts';
import { type FieldName, sumOf, valuesOf } from '../../cases/data/shop-data.ts';
import { type Field, fieldValues } from '../../cases/data/shop.ts';
import { bookmark } from '../../cases/fixtures.ts';
import type { Model } from './model.ts';
import { FIELDS, readBookmarks, readSelections as read, type Scene } from './read-back.ts';
import { step, type Steps } from './step.ts';

const field = constantFrom(...FIELDS);
const mark = constantFrom('first', 'second');
const nothing = constant(undefined);
const picks = oneof(
  ...FIELDS.map((name) =>
    record({
      field: constant(name),
      values: subarray(valuesOf(name), { minLength: 1, maxLength: 2 }),
    }),
  ),
);

const open = ({ seat }: Scene, qFieldName: FieldName): Promise<Field> =>
  seat.doc.open('GetField', { qFieldName });

/** No source says how locks bear on history and bookmarks. */
const isUnlocked = ({ locked }: Model): boolean => locked.size === 0;

const select = step('select', picks, {
  // Every amount is positive, so a value with a sum is possible. Selecting others is not modelled.
  when: ({ selection }, { field, values }) =>
    !equalJson(selection[field], values) &&
    values.every((value) => sumOf({ ...selection, [field]: [value] }) > 0),
  async act(scene, { field, values }) {
    const { model } = scene;
    const target = await open(scene, field);
    if (model.locked.has(field)) return target.attempt('SelectValues', fieldValues(...values));
    if (isUnlocked(model)) model.back.push(model.selection);
    model.forward = [];
    model.selection = { ...model.selection, [field]: values };
    return target.request('SelectValues', fieldValues(...values));
  },
  read,
});

const travel = (method: 'Back' | 'Forward', from: 'back' | 'forward', to: typeof from): Steps =>
  step(from, nothing, {
    when: (model) => model[from].length > 0,
    act({ model, seat }) {
      model[to].push(model.selection);
      model.selection = model[from].pop()!;
      return seat.doc.request(method);
    },
    read,
  });

const clearAll = step('clearAll', nothing, {
  act({ model, seat }) {
    model.keepSelections((name) => model.locked.has(name));
    return seat.doc.request('ClearAll');
  },
  read,
});

export const historySteps = [
  select,
  select,
  travel('Back', 'back', 'forward'),
  travel('Forward', 'forward', 'back'),
];

export const lockSteps = [
  select,
  clearAll,
  step('clear', field, {
    when: ({ selection }, name) => name in selection,
    async act(scene, name) {
      scene.model.keepSelections((other) => other !== name || scene.model.locked.has(name));
      return (await open(scene, name)).attempt('Clear');
    },
    read,
  }),
  step('toggleLock', field, {
    when: ({ selection }, name) => name in selection,
    async act(scene, name) {
      const { model } = scene;
      const wasLocked = model.locked.delete(name);
      if (!wasLocked) model.locked.add(name);
      model.forgetHistory();
      return (await open(scene, name)).request(wasLocked ? 'Unlock' : 'Lock');
    },
    read,
  }),
];

export const bookmarkSteps = [
  step('createBookmark', mark, {
    when: (model, id) => isUnlocked(model) && !model.bookmarks.has(id),
    act({ model, seat }, id) {
      model.bookmarks.set(id, model.selection);
      return seat.doc.request('CreateBookmark', bookmark(id));
    },
    read: readBookmarks,
  }),
  step('applyBookmark', mark, {
    when: (model, id) => isUnlocked(model) && model.bookmarks.has(id),
    act({ model, seat }, qId) {
      model.selection = model.bookmarks.get(qId)!;
      model.forgetHistory();
      return seat.doc.request('ApplyBookmark', { qId });
    },
    read,
  }),
  step('destroyBookmark', mark, {
    when: ({ bookmarks }, id) => bookmarks.has(id),
    act({ model, seat }, qId) {
      model.bookmarks.delete(qId);
      return seat.doc.request('DestroyBookmark', { qId });
    },
    read: readBookmarks,
  }),
];
