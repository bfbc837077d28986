import type * as Qix from '../../spec/generated/types.ts';
import { groupStates } from '../app/bookmarks/group-states.ts';
import { searchAgain } from '../app/bookmarks/restore-state.ts';
import { type GenericObject, infoOf } from '../app/entity.ts';
import { childrenOf } from '../app/object-tree.ts';
import type { Workspace } from '../app/workspace.ts';
import { fromEpoch } from '../expression/calendar/serial.ts';
import type { Locale } from '../expression/locale.ts';
import type { Field } from '../model/field.ts';
import { countOf, type Mask, membersOf } from '../model/mask.ts';
import { Selection } from '../model/selection.ts';
import { fieldValue } from './field-value.ts';
import { compact } from './wire.ts';

const BYTES_PER_VALUE = 100;

export interface CaptureOptions {
  /** All variables, and not just those with `qIncludeInBookmark`. */
  readonly qIncludeVariables?: boolean;
  /** Keeps the values that a search found, and not the search. */
  readonly qDistinctValues?: boolean;
  /** The objects whose soft patches are kept, with their children's. Empty means all. */
  readonly patched?: readonly string[];
}

/** The session's state as a bookmark holds it: by name and value, so that it outlives a reload. */
export function captureBookmark(doc: Workspace, options: CaptureOptions): Qix.NxBookmark {
  return {
    qStateData: [...doc.selections.states].map(([qStateName, selection]) => ({
      qStateName,
      qFieldItems: fieldItems(doc, qStateName, selection, options),
    })),
    qUtcModifyTime: fromEpoch(doc.services.clock.now()),
    qVariableItems: variableItems(doc, options),
    qPatches: options.patched ? patchesOf(doc, options.patched) : [],
    qGroupStates: groupStates(doc),
  };
}

export const fieldValues = (field: Field, mask: Mask, locale: Locale): Qix.FieldValue[] =>
  Array.from(membersOf(mask), (element) => fieldValue(field.symbols.at(element), locale));

function fieldItems(
  doc: Workspace,
  state: string,
  { fields }: Selection,
  { qDistinctValues }: CaptureOptions,
): Qix.BookmarkFieldItem[] {
  return [...fields].map(([field, { mask, deselected, locked, search, and }], position) => {
    const selection = new Selection(new Map([...fields].slice(0, position)));
    // A search is kept only if running it again, as a field or a list box does, selects the same.
    const qSelectInfo = (search && !qDistinctValues ? [true, false] : [])
      .map((qSelectFieldSearch) => compact({ qTextSearch: search, qSelectFieldSearch }))
      .find((info) =>
        searchAgain(doc, field, { qSelectInfo: info }, { state, selection }).every(
          (bit, at) => bit === mask[at],
        ),
      );
    doc.services.deadline.check(countOf(mask) * BYTES_PER_VALUE);
    const qValues = fieldValues(field, mask, doc.locale);
    return compact({
      qDef: { qName: field.name, qType: 'PRESENT' },
      qLocked: locked,
      qSelectInfo: {
        ...qSelectInfo,
        qRangeLo: 'NaN',
        qRangeHi: 'NaN',
        qRangeInfo: [],
        qContinuousRangeInfo: [],
      },
      qValues,
      qExcludedValues: deselected ? fieldValues(field, deselected, doc.locale) : [],
      qAndMode: and,
      qOneAndOnlyOne: doc.selections.isAlwaysOne(field.name),
      qValuesCount: qValues.length,
    } satisfies Qix.BookmarkFieldItem);
  });
}

/** An expression is kept as such, so that it goes on following the selections. */
function variableItems(
  { entities, variables, locale }: Workspace,
  { qIncludeVariables }: CaptureOptions,
): Qix.BookmarkVariableItem[] {
  return entities
    .all('GenericVariable')
    .filter(({ properties }) => qIncludeVariables || properties.qIncludeInBookmark)
    .map((variable) => {
      const content = variables.content(variable);
      const isText = typeof content === 'string' && content !== '';
      return compact({
        qName: variable.properties.qName,
        qValue: fieldValue(isText ? variables.value(variable) : content, locale),
        qDefinition: isText ? content : undefined,
      });
    });
}

/** An object that is asked for by id is kept even without patches, so applying takes later ones away. */
function patchesOf({ entities, softPatches }: Workspace, ids: readonly string[]): Qix.NxPatches[] {
  const of = (object: GenericObject): Qix.NxPatches => ({
    qInfo: infoOf(object),
    qPatches: [...softPatches.of(object.id)],
    qChildren: ids.length > 0 ? childrenOf(entities, object).map(of) : [],
  });
  return (ids.length > 0 ? ids : softPatches.objectIds)
    .flatMap((id) => entities.get('GenericObject', id) ?? [])
    .map(of);
}
