import { mark } from '../bookmarks/mark.ts';
import { openCube, openList } from '../data/charts.ts';
import { between, CUBE, LIST } from '../data/definitions.ts';
import { shopCase } from '../data/shop.ts';
import { expectListed, type Steps } from '../expect-listed.ts';
import { invalidation } from '../sources.ts';

const FIRST = { qValues: [0], qToggleMode: false };

// The steps are so ordered that each changes the layout that was read before it.
export const everyWayCases = [
  shopCase({
    id: 'change/selection/field-methods',
    rule: 'Each way to select in a field, and applying a bookmark, lists a list of that field.',
    evidence: invalidation,
    given: { City: ['Oslo'] },
    async run({ doc, field }) {
      const [city, year] = [await field('City'), await field('Year')];
      const { id: qId } = await mark(doc);
      await expectListed([await openList(doc, 'City')], {
        SelectPossible: () => city.request('SelectPossible'),
        ClearAllButThis: () => year.request('ClearAllButThis'),
        LowLevelSelect: () => city.request('LowLevelSelect', FIRST),
        ToggleSelect: () => city.request('ToggleSelect', { qMatch: 'Lima' }),
        SelectExcluded: () => city.request('SelectExcluded'),
        SelectAlternative: () => city.request('SelectAlternative'),
        SelectAll: () => city.request('SelectAll'),
        ApplyBookmark: () => doc.request('ApplyBookmark', { qId }),
      });
    },
  }),
  shopCase({
    id: 'change/selection/list-methods',
    rule: 'Each way to select, search or lock in a list lists it.',
    evidence: invalidation,
    async run({ doc }) {
      const list = await openList(doc, 'City');
      const on = (
        method:
          | `SelectListObject${'Possible' | 'Excluded' | 'Alternative' | 'All'}`
          | 'ClearSelections'
          | 'AbortListObjectSearch'
          | 'Lock'
          | 'Unlock',
      ): Steps => ({ [method]: () => list.request(method, LIST) });
      const search = (qMatch: string): Steps => ({
        [`A search for ${qMatch}`]: () => list.request('SearchListObjectFor', { ...LIST, qMatch }),
      });
      await expectListed([list], {
        ...on('SelectListObjectPossible'),
        ...on('ClearSelections'),
        ...search('Oslo'),
        ...on('AbortListObjectSearch'),
        ...search('Lima'),
        AcceptListObjectSearch: () =>
          list.request('AcceptListObjectSearch', { ...LIST, qToggleMode: false }),
        ...on('SelectListObjectExcluded'),
        ...on('SelectListObjectAlternative'),
        ...on('SelectListObjectAll'),
        ...on('Lock'),
        ...on('Unlock'),
      });
    },
  }),
  shopCase({
    id: 'change/selection/modal-methods',
    rule: 'Dropping what was selected in selection mode, or leaving the mode, lists the object.',
    evidence: invalidation,
    async run({ doc }) {
      const list = await openList(doc, 'City');
      for (const [name, step] of Object.entries<Steps[string]>({
        EndSelections: () => list.request('EndSelections', { qAccept: false }),
        AbortModal: () => doc.request('AbortModal', { qAccept: false }),
        ResetMadeSelections: () => list.request('ResetMadeSelections'),
      })) {
        await list.call('BeginSelections', { qPaths: [LIST.qPath] });
        await list.call('SelectListObjectValues', { ...LIST, ...FIRST });
        await expectListed([list], { [name]: step });
      }
    },
  }),
  shopCase({
    id: 'change/selection/cube-methods',
    rule: 'Each way to select in a cube lists it, as does opening or closing a node of a pivot table.',
    evidence: invalidation,
    async run({ doc }) {
      const cube = await openCube(doc, ['Year']);
      await expectListed([cube], {
        SelectHyperCubeContinuousRange: () =>
          cube.request('SelectHyperCubeContinuousRange', {
            ...CUBE,
            qRanges: [{ qDimIx: 0, qRange: between(2021, 2022) }],
          }),
        RangeSelectHyperCubeValues: () =>
          cube.request('RangeSelectHyperCubeValues', {
            ...CUBE,
            qRanges: [{ qMeasureIx: 0, qRange: between(0, 100) }],
          }),
        ClearSelections: () => cube.request('ClearSelections', CUBE),
        SelectHyperCubeValues: () =>
          cube.request('SelectHyperCubeValues', { ...CUBE, ...FIRST, qDimNo: 0 }),
      });
      const pivot = await openCube(doc, ['Region', 'City', 'Product', 'Year'], {
        qMode: 'P',
        qNoOfLeftDims: 2,
      });
      const all = { ...CUBE, qRow: 0, qCol: 0, qAll: true };
      await Promise.all([pivot.call('CollapseLeft', all), pivot.call('CollapseTop', all)]);
      await expectListed([pivot], {
        ExpandLeft: () => pivot.request('ExpandLeft', all),
        CollapseLeft: () => pivot.request('CollapseLeft', all),
        ExpandTop: () => pivot.request('ExpandTop', all),
        CollapseTop: () => pivot.request('CollapseTop', all),
        SelectPivotCells: () =>
          pivot.request('SelectPivotCells', {
            ...CUBE,
            qSelections: [{ qType: 'L', qRow: 0, qCol: 0 }],
          }),
      });
    },
  }),
];
