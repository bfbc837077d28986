import type { HyperCube, HyperCubeDef } from '../../../spec/generated/types.ts';
import type { Renderer } from '../layout-context.ts';
import { initialPagesError, mapPages } from '../pages.ts';
import { compact } from '../wire.ts';
import { cubeModel } from './cube-model.ts';
import { pivotPage } from './nested/pivot-page.ts';
import { stackPages } from './nested/stack-page.ts';
import { straightPage } from './straight/straight-page.ts';

export const hyperCube: Renderer<HyperCubeDef> = (definition, context) => {
  const { doc } = context;
  const { qMode = 'S', qInitialDataFetch = [], qMaxStackedCells, qColumnOrder = [] } = definition;
  const { layout, fault, table, nested } = cubeModel(definition, context);
  // Qlik's own tree maps ask for more; `qMaxStackedCells` is what bounds them.
  const isLimited = !nested || qMode === 'P';
  const qError =
    layout.qError ?? (isLimited ? initialPagesError(doc, qInitialDataFetch) : undefined);
  const pages = qError ? [] : qInitialDataFetch;
  // Written out, since engines send the members in this order.
  const members = compact<HyperCube>({
    qStateName: layout.qStateName,
    qSize: layout.qSize,
    qError,
    qDimensionInfo: layout.qDimensionInfo,
    qMeasureInfo: layout.qMeasureInfo,
    qEffectiveInterColumnSortOrder: layout.qEffectiveInterColumnSortOrder,
    qGrandTotalRow: layout.qGrandTotalRow ?? [],
    qDataPages: nested ? [] : mapPages(doc, pages, (page) => straightPage(table(), page)),
    qPivotDataPages: qMode === 'P' ? mapPages(doc, pages, (page) => pivotPage(nested!, page)) : [],
    qStackedDataPages: qMode === 'K' ? stackPages(doc, nested!, pages, qMaxStackedCells) : [],
    qMode,
    qNoOfLeftDims: layout.qNoOfLeftDims ?? definition.qNoOfLeftDims ?? -1,
    qIndentMode: definition.qIndentMode,
    qLastExpandedPos: layout.qLastExpandedPos,
    qHasOtherValues: layout.qHasOtherValues,
    qTitle: layout.qTitle,
    qTreeNodesOnDim: layout.qTreeNodesOnDim ?? [],
    qCalcCondMsg: fault?.qCalcCondMsg,
    qColumnOrder,
  });
  return { ...members, ...context.custom(definition) };
};
