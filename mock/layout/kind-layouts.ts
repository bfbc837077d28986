import type { GenericDimensionInfo } from '../../spec/generated/types.ts';
import type { JsonRecord } from '../../spec/json.ts';
import { merged } from '../../spec/merged.ts';
import { effectiveProperties, sourceOf } from '../app/effective-properties.ts';
import type { Entity, Kind } from '../app/entity.ts';
import type { Workspace } from '../app/workspace.ts';
import { toText } from '../expression/coerce.ts';
import { numberPart } from '../model/value.ts';
import { bookmarkLayout } from './bookmark-layout.ts';
import { contextAt, type Place, renderMembers } from './render-properties.ts';
import { compact, wireNumber } from './wire.ts';

/** Each kind's layout, apart from `qInfo` and `qMeta`. */
export const kindLayouts: { [K in Kind]: (entity: Entity<K>, place: Place) => JsonRecord } = {
  GenericObject(object, place) {
    const { doc } = place;
    const { qInfo, qMetaDef, qExtendsId, qStateName, ...members } = effectiveProperties(
      doc,
      object,
    );
    const broken = sourceOf(doc, object)
      ? undefined
      : doc.services.spec.error('LOCERR_LAYOUT_LINKED_OBJECT_NOT_FOUND');
    return merged(
      compact({
        qExtendsId,
        qHasSoftPatches: doc.softPatches.of(object.id).length > 0,
        qError: broken && { qErrorCode: broken.code },
        qSelectionInfo: doc.modal.infoOf(object.id),
        qStateName,
      }),
      renderMembers(members, place),
    );
  },

  GenericDimension({ properties: { qInfo, qMetaDef, qDim = {}, ...members } }, place) {
    return {
      qDim: withLabel(qDim, place),
      qDimInfos: (qDim.qFieldDefs ?? []).map((name) => dimensionInfo(place.doc, name)),
      ...renderMembers(members, place),
    };
  },

  GenericMeasure: ({ properties: { qInfo, qMetaDef, qMeasure = {}, ...members } }, place) => ({
    qMeasure: withLabel(qMeasure, place),
    ...renderMembers(members, place),
  }),

  GenericVariable(variable, place) {
    const value = place.doc.variables.value(variable);
    return {
      ...compact({
        qText: toText(value, place.doc.locale) ?? '-',
        qNum: wireNumber(numberPart(value)),
        qIsScriptCreated: variable.scriptCreated,
      }),
      ...contextAt(place).custom(variable.properties),
    };
  },

  GenericBookmark: (bookmark, place) => bookmarkLayout(bookmark, contextAt(place)),
};

/** A master item's layout holds its label expression's value. */
function withLabel(
  definition: JsonRecord & { qLabelExpression?: string },
  place: Place,
): JsonRecord {
  const { doc, state } = place;
  const { qLabelExpression } = definition;
  const label = qLabelExpression && {
    qLabelExpression: toText(doc.evaluate(qLabelExpression, state), doc.locale) ?? '-',
  };
  return { ...renderMembers(definition, place), ...label };
}

function dimensionInfo(doc: Workspace, fieldDef: string): GenericDimensionInfo {
  const field =
    doc.model.field(fieldDef) ?? doc.model.field(fieldDef.replace(/^=?\s*\[?|\]$/g, ''));
  return {
    qApprMaxGlyphCount: field?.maxGlyphCount ?? 0,
    qCardinal: field?.size ?? 0,
    qTags: field?.tags ?? [],
  };
}
