import type { ListObject, ListObjectDef } from '../../../spec/generated/types.ts';
import type { JsonRecord } from '../../../spec/json.ts';
import { dimensionInfo, type ResolvedDimension } from '../dimension/index.ts';
import type { LayoutContext, Renderer } from '../layout-context.ts';
import { initialPagesError } from '../pages.ts';
import { stateOf } from '../state-of.ts';
import { compact } from '../wire.ts';
import { listRows } from './list-rows.ts';
import { listSource } from './list-source.ts';

export const listObject: Renderer<ListObjectDef> = (definition, context) => {
  const { doc } = context;
  const { qInitialDataFetch: pages = [] } = definition;
  const { resolved, states } = listSource(definition, context);
  const rows = listRows(definition, context);
  const qError = initialPagesError(doc, pages);
  warnOfIgnored(definition, resolved);
  return {
    ...compact<ListObject>({
      qStateName: stateOf(definition, context).qStateName,
      qSize: { ...rows.size },
      qError,
      qDimensionInfo: dimensionInfo(resolved, states),
      qExpressions: [...rows.expressions],
      qDataPages: qError ? [] : pages.map(rows.page),
    }),
    ...ownMembers(definition, context),
  };
};

/** Recorded: a member that only a cube's dimension has, such as `qOtherTotalSpec`, is echoed too. */
function ownMembers(definition: ListObjectDef, context: LayoutContext): JsonRecord {
  const {
    qStateName,
    qLibraryId,
    qDef,
    qAutoSortByState,
    qFrequencyMode,
    qShowAlternatives,
    qInitialDataFetch,
    qExpressions,
    qDirectQuerySimplifiedView,
    qLayoutExclude,
    ...own
  }: JsonRecord = definition;
  return { ...own, ...context.custom(own) };
}

function warnOfIgnored(definition: ListObjectDef, { doc, group }: ResolvedDimension): void {
  const ignored = {
    qDirectQuerySimplifiedView: definition.qDirectQuerySimplifiedView,
    qAlias: definition.qDef?.qAlias || group?.source.qAlias,
    qSortByGreyness: definition.qDef?.qSortCriterias?.some((each) => each.qSortByGreyness),
  };
  for (const [name, isSet] of Object.entries(ignored)) {
    if (isSet) doc.services.warn(`${name} is accepted in a list object but has no effect.`);
  }
}
