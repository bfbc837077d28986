import { integer, record } from 'fast-check';
import type { Qix } from '../../../spec/index.ts';
import type { CaseContext } from '../../case/case-context.ts';
import { defineCase, inferred } from '../../case/define-case.ts';
import { expect } from '../../case/expect.ts';
import { cubeOf, listOf, openCube, openList, rowsOf } from '../../cases/data/charts.ts';
import { CUBE, LIST, page } from '../../cases/data/definitions.ts';
import { bookmark, type Doc } from '../../cases/fixtures.ts';
import { reference } from '../../cases/sources.ts';
import { PER_SAMPLE, type Sample, samples, scriptOf, select } from '../sample.ts';

interface Tiling {
  readonly sample: Sample;
  readonly width: number;
  readonly height: number;
}

/** A law on a sample with its first selection made, and a size of page. */
const tiled =
  (law: (doc: Doc, tiling: Tiling) => Promise<void>) =>
  ({ sessionApp, forAll }: CaseContext): Promise<void> => {
    const side = integer({ min: 1, max: 3 });
    return forAll(
      record({ sample: samples(), width: side, height: side }),
      async (tiling) => {
        const doc = await sessionApp({ script: scriptOf(tiling.sample) });
        await select(doc, tiling.sample.picks[0]!);
        await law(doc, tiling);
      },
      PER_SAMPLE,
    );
  };

const starts = (length: number, step: number): number[] =>
  Array.from({ length: Math.ceil(length / step) }, (_none, index) => index * step);

async function expectTiles(
  whole: Qix.ListObject | Qix.HyperCube,
  { width, height }: Tiling,
  fetch: (qPages: Qix.NxPage[]) => Promise<{ qDataPages?: Qix.NxDataPage[] }>,
): Promise<void> {
  const rows = rowsOf(whole);
  expect(rows.length, 'The rows of the whole').toBe(whole.qSize?.qcy);
  const areas = starts(rows.length, height).flatMap((top) =>
    starts(whole.qSize?.qcx ?? 0, width).map((left) => ({ left, top })),
  );
  const { qDataPages = [] } = await fetch(
    areas.map(({ left, top }) => page(left, top, width, height)),
  );
  const tiles = areas.map(({ left, top }) =>
    rows.slice(top, top + height).map((cells) => cells.slice(left, left + width)),
  );
  expect(
    qDataPages.map(({ qMatrix }) => qMatrix),
    'The pages',
  ).toEqual(tiles);
}

export const pagingLaws = [
  defineCase({
    id: 'properties/laws/pages/list',
    rule: 'Pages of any height tile a list.',
    evidence: reference('GenericObject.GetListObjectData'),
    run: tiled(async (doc, tiling) => {
      const list = await openList(doc, 'Place');
      await expectTiles(await listOf(list), tiling, (qPages) =>
        list.call('GetListObjectData', { ...LIST, qPages }),
      );
    }),
  }),
  defineCase({
    id: 'properties/laws/pages/cube',
    rule: 'Pages of any width and height tile a straight cube.',
    evidence: reference('GenericObject.GetHyperCubeData'),
    run: tiled(async (doc, tiling) => {
      const cube = await openCube(doc, ['Place', 'Size']);
      await expectTiles(await cubeOf(cube), tiling, (qPages) =>
        cube.call('GetHyperCubeData', { ...CUBE, qPages }),
      );
    }),
  }),
  defineCase({
    id: 'properties/laws/pages/bookmark',
    rule: "Pages of any length tile a bookmark's values.",
    evidence: inferred('the reference does not say whether the end of a page is included'),
    run: tiled(async (doc, { sample, height }) => {
      const { field: qField, values } = sample.picks[0]!;
      const saved = await doc.open('CreateBookmark', bookmark('mark'));
      const texts = async (qStartIndex: number, length: number): Promise<unknown[]> => {
        const qDataPage = { qStartIndex, qEndIndex: qStartIndex + length };
        const params = { qField, qGetExcludedValues: false, qDataPage };
        const { qFieldValues = [] } = await saved.call('GetFieldValues', params);
        return qFieldValues.map(({ qText }) => qText);
      };
      const whole = await texts(0, values.length + 1);
      expect(whole, 'The values').toHaveMembers(values.map(String));
      for (const start of starts(values.length, height)) {
        expect(await texts(start, height), `From ${start}`).toEqual(
          whole.slice(start, start + height),
        );
      }
    }),
  }),
];
