import { defineCase, inferred } from '../case/define-case.ts';
import { measureCell, valueCell } from './data/cells.ts';
import { cubeFor, listFor, listOf, openList, rowsOf, textsOf } from './data/charts.ts';
import { LIST, measure } from './data/definitions.ts';
import { expectValues } from './data/evaluate.ts';
import { inline, LOCALE } from './data/script.ts';
import { fieldValues } from './data/shop.ts';
import { unicode } from './sources.ts';

const PLACES = ['Malmö', 'Αθήνα', 'Київ', '東京', 'دبي', 'Zürich 📍', 'A&B <c>'];
const script =
  LOCALE +
  inline(
    '[Städer]',
    PLACES.map((Ort, index) => ({ Ort, 売上: index + 1 })),
  );

export const textDataCases = [
  defineCase({
    id: 'text/data/values',
    rule: 'Values and field names keep their text in any writing system, in lists and cubes.',
    evidence: unicode,
    async run({ sessionApp, expect }) {
      const doc = await sessionApp({ script });
      expect(textsOf(await listFor(doc, 'Ort'))).toEqual(PLACES);
      const cube = await cubeFor(doc, ['Ort'], { qMeasures: [measure('Sum([売上])')] });
      expect(rowsOf(cube)).toMatchObject(
        PLACES.map((place, index) => [valueCell(place, index), measureCell(index + 1)]),
      );
      expect(cube.qMeasureInfo).toMatchObject([{ qFallbackTitle: 'Sum([売上])' }]);
    },
  }),
  defineCase({
    id: 'text/data/select',
    rule: 'Values outside ASCII can be searched for and selected.',
    evidence: inferred('no source limits the letters of a search or a selection'),
    async run({ sessionApp, expect }) {
      const doc = await sessionApp({ script });
      const list = await openList(doc, 'Ort');
      await list.call('SearchListObjectFor', { ...LIST, qMatch: 'Ки*' });
      expect(textsOf(await listOf(list))).toEqual(['Київ']);
      await list.call('AbortListObjectSearch', LIST);
      const place = await doc.open('GetField', { qFieldName: 'Ort' });
      await place.call('SelectValues', fieldValues('東京', 'Zürich 📍'));
      await expectValues(doc, { 'Sum([売上])': 4 + 6, "Sum({<Ort = {'Αθήνα'}>} [売上])": 2 });
    },
  }),
];
