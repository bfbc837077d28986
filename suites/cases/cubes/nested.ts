import type { Qix } from '../../../spec/index.ts';
import type { JsonRecord } from '../../../spec/json.ts';
import { node } from '../data/cells.ts';
import { cubeFor, openCube, valueNode } from '../data/charts.ts';
import { CUBE, dimension, page, SUM } from '../data/definitions.ts';
import { sumOf } from '../data/shop-data.ts';
import { shopCase } from '../data/shop.ts';
import { type Doc, sessionObject } from '../fixtures.ts';
import { layouts, reference } from '../sources.ts';

const CITIES_BY_REGION = Object.entries({
  North: ['Oslo', 'Narvik'],
  West: ['Lima'],
  South: ['Cairo'],
});

const CITY_ROWS: unknown[] = CITIES_BY_REGION.flatMap(([, cities]) => cities);

const stackedCity = (city: string): JsonRecord => ({
  ...valueNode('City', city),
  qMaxPos: sumOf({ City: [city] }),
  qMinNeg: 0,
  qSubNodes: [node('V', sumOf({ City: [city] }), 0)],
});

const treeNode = (field: 'Region' | 'City', value: string): JsonRecord => {
  const { qText, qElemNo } = valueNode(field, value);
  const sum = sumOf({ [field]: [value] });
  return { qText, qElemNo, qValues: [{ qText: String(sum), qValue: sum }] };
};

/** The first level of a tree of regions and cities. */
async function regionNodes(
  doc: Doc,
  qNodeOptions?: Qix.NxTreeDataOption,
): Promise<Qix.NxTreeNode[]> {
  const qDimensions = ['Region', 'City'].map((field) => ({
    ...dimension(field),
    qValueExprs: [SUM],
  }));
  const tree = await sessionObject(doc, {
    qTreeDataDef: { qDimensions, qOpenFullyExpanded: true },
  });
  const { qNodes } = await tree.call('GetHyperCubeTreeData', {
    qPath: '/qTreeDataDef',
    qNodeOptions,
  });
  // The reference does not say whether the root itself is sent.
  return qNodes.length === 1 ? (qNodes[0]?.qNodes ?? []) : qNodes;
}

export const nestedCases = [
  shopCase({
    id: 'stacked/layout',
    rule: 'A stack has a root, a level for each dimension, and value nodes as leaves.',
    evidence: layouts('stacked cubes'),
    async run({ doc, expect }) {
      const rowOf = (city?: string): JsonRecord => ({
        qRow: CITY_ROWS.indexOf(city),
        qUp: 0,
        qDown: 0,
      });
      const qSubNodes = CITIES_BY_REGION.map(([region, cities]) => ({
        ...valueNode('Region', region),
        ...rowOf(cities[0]),
        qMaxPos: sumOf({ Region: [region] }),
        qMinNeg: 0,
        qSubNodes: cities.map((city) => ({ ...stackedCity(city), ...rowOf(city) })),
      }));
      expect(await cubeFor(doc, ['Region', 'City'], { qMode: 'K' })).toMatchObject({
        qMode: 'K',
        qStackedDataPages: [
          {
            qArea: page(0, 0, 2, 3),
            qData: [{ qType: 'R', qMaxPos: sumOf(), qMinNeg: 0, qSubNodes }],
          },
        ],
      });
    },
  }),
  shopCase({
    id: 'stacked/paging',
    rule: 'A page of a stack has the nodes of its rows only.',
    evidence: reference('GenericObject.GetHyperCubeStackData'),
    async run({ doc, expect }) {
      const stack = await openCube(doc, ['City'], { qMode: 'K' });
      const { qDataPages } = await stack.call('GetHyperCubeStackData', {
        ...CUBE,
        qPages: [page(0, 1, 2, 2)],
      });
      expect(qDataPages).toMatchObject([
        { qData: [{ qSubNodes: ['Lima', 'Cairo'].map(stackedCity) }] },
      ]);
    },
  }),
  shopCase({
    id: 'tree/data',
    rule: 'A tree has a level for each dimension, with the values of its measures.',
    evidence: reference('GenericObject.GetHyperCubeTreeData, NxTreeNode'),
    async run({ doc, expect }) {
      const qNodes = CITIES_BY_REGION.map(([region, cities]) => ({
        ...treeNode('Region', region),
        qNodes: cities.map((city, qGroupPos) => ({ ...treeNode('City', city), qGroupPos })),
      }));
      expect(await regionNodes(doc)).toMatchObject(qNodes);
    },
  }),
  shopCase({
    id: 'tree/levels',
    rule: 'qDepth cuts a tree, whose nodes still know their place and how many children they have.',
    evidence: reference('NxPageTreeLevel, NxTreeNode'),
    async run({ doc, expect }) {
      const nodes = await regionNodes(doc, { qTreeLevels: { qLeft: 0, qDepth: 1 } });
      expect(nodes).toMatchObject(
        CITIES_BY_REGION.map(([qText, cities], qGroupPos) => ({
          qText,
          qGroupPos,
          qGroupSize: cities.length,
        })),
      );
      expect(
        nodes.flatMap(({ qNodes = [] }) => qNodes),
        'The second level',
      ).toEqual([]);
    },
  }),
  shopCase({
    id: 'tree/cube',
    rule: 'A cube in tree mode counts the nodes of each dimension.',
    evidence: reference('HyperCube.qTreeNodesOnDim'),
    async run({ doc, expect }) {
      const def = { qMode: 'T' as const, qAlwaysFullyExpanded: true, qInitialDataFetch: [] };
      expect(await cubeFor(doc, ['Region', 'City'], def)).toMatchObject({
        qMode: 'T',
        qTreeNodesOnDim: [3, 4],
      });
    },
  }),
];
