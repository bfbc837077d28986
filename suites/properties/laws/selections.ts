import { equalJson } from '../../../spec/json.ts';
import type { CaseContext } from '../../case/case-context.ts';
import { defineCase } from '../../case/define-case.ts';
import { expect } from '../../case/expect.ts';
import { expectValues } from '../../cases/data/evaluate.ts';
import { fieldValues } from '../../cases/data/shop.ts';
import {
  bookmark,
  type Doc,
  type GenericObject,
  layoutOf,
  sessionObject,
} from '../../cases/fixtures.ts';
import { eitherForm, help, invalidation, reference } from '../../cases/sources.ts';
import {
  PER_SAMPLE,
  type FieldPick,
  type Sample,
  samples,
  scriptOf,
  select,
  VIEW,
} from '../sample.ts';

interface Loaded extends Sample {
  readonly doc: Doc;
  readonly view: GenericObject;
}

const onSamples =
  (law: (loaded: Loaded) => Promise<void>) =>
  ({ sessionApp, forAll }: CaseContext): Promise<void> =>
    forAll(
      samples(),
      async (sample) => {
        const doc = await sessionApp({ script: scriptOf(sample) });
        await law({ ...sample, doc, view: await sessionObject(doc, VIEW) });
      },
      PER_SAMPLE,
    );

const modifier = ({ field, values }: FieldPick): string =>
  `${field}={${values.map((value) => (typeof value === 'string' ? `'${value}'` : value)).join(',')}}`;

export const selectionLaws = [
  defineCase({
    id: 'properties/laws/delta/selections',
    rule: 'Through any run of selections, the patched layout equals the plain one.',
    evidence: reference('GenericObject.GetLayout'),
    run: onSamples(async ({ doc, view, picks }) => {
      await view.call('GetLayout', {}, { delta: true });
      for (const pick of picks) {
        await select(doc, pick);
        const { qLayout } = await view.call('GetLayout', {}, { delta: true });
        expect(qLayout, 'The patched layout').toEqual(await layoutOf(view));
      }
    }),
  }),
  defineCase({
    id: 'properties/laws/positional/selections',
    rule: 'A selection by position leaves what the same selection by name leaves.',
    evidence: eitherForm,
    run: onSamples(async ({ doc, view, picks }) => {
      for (const pick of picks) await select(doc, pick);
      const named = await layoutOf(view);
      await doc.call('ClearAll');
      for (const { field, values } of picks) {
        const { handle } = await doc.open('GetField', { qFieldName: field });
        const params = [fieldValues(...values).qFieldValues, false];
        await doc.client.request({ handle, method: 'SelectValues', params });
      }
      expect(await layoutOf(view), 'By position').toEqual(named);
    }),
  }),
  defineCase({
    id: 'properties/laws/back',
    rule: 'Back undoes any selection, and Forward makes it again.',
    evidence: reference('Doc.Back, Doc.Forward'),
    run: onSamples(async ({ doc, view, picks }) => {
      let before = await layoutOf(view);
      for (const pick of picks) {
        await select(doc, pick);
        const after = await layoutOf(view);
        // No source says whether a selection that changes nothing is a step.
        if (equalJson(before, after)) return;
        await doc.call('Back');
        expect(await layoutOf(view), 'After Back').toEqual(before);
        await doc.call('Forward');
        expect(await layoutOf(view), 'After Forward').toEqual(after);
        before = after;
      }
    }),
  }),
  defineCase({
    id: 'properties/laws/bookmark',
    rule: 'A bookmark restores the state that it was made in, whatever is selected since.',
    evidence: reference('Doc.CreateBookmark, Doc.ApplyBookmark'),
    run: onSamples(async ({ doc, view, picks: [first, ...later] }) => {
      await select(doc, first!);
      const marked = await layoutOf(view);
      await doc.call('CreateBookmark', bookmark('mark'));
      await doc.call('ClearAll');
      for (const pick of later) await select(doc, pick);
      await doc.call('ApplyBookmark', { qId: 'mark' });
      expect(await layoutOf(view), 'After ApplyBookmark').toEqual(marked);
    }),
  }),
  defineCase({
    id: 'properties/laws/announced',
    rule: 'A layout that a selection changed was listed in change.',
    evidence: invalidation,
    run: onSamples(async ({ doc, view, picks }) => {
      let before = await layoutOf(view);
      for (const pick of picks) {
        const { change } = await select(doc, pick);
        const after = await layoutOf(view);
        if (!equalJson(before, after)) expect(change, 'change').toContain(view.handle);
        before = after;
      }
    }),
  }),
  defineCase({
    id: 'properties/laws/set-expression',
    rule: 'A set modifier gives the sum that the same selection gives.',
    evidence: help('Set analysis'),
    run: onSamples(async ({ doc, rows, picks }) => {
      // One pick a field, each of values that those before it leave possible.
      const made: FieldPick[] = [];
      let possible = rows;
      for (const { field, values: wanted } of picks) {
        const values = wanted.filter((value) => possible.some((row) => row[field] === value));
        if (values.length === 0 || made.some((pick) => pick.field === field)) continue;
        made.push({ field, values });
        possible = possible.filter((row) => values.includes(row[field]));
      }
      const sum = possible.reduce((total, { Amount }) => total + Amount, 0);
      const set = `<${made.map(modifier).join(', ')}>`;
      await expectValues(doc, { [`Sum({${set}} Amount)`]: sum });
      for (const pick of made) await select(doc, pick);
      await expectValues(doc, { 'Sum(Amount)': sum, [`Sum({1${set}} Amount)`]: sum });
    }),
  }),
];
