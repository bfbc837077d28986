import type { BookmarkFieldItem, FieldValue, NxBookmark } from '../../../spec/generated/types.ts';
import {
  Calculation,
  type ChartContext,
  fieldDimension,
  searchDimension,
} from '../../expression/chart/index.ts';
import { matchLiterals } from '../../expression/search/match-literals.ts';
import type { Field } from '../../model/field.ts';
import { complement, type Mask, maskOf, union } from '../../model/mask.ts';
import { type FieldSelection, Selection } from '../../model/selection.ts';
import { DEFAULT_STATE } from '../../model/session-selections.ts';
import { dual, type Value } from '../../model/value.ts';
import type { Workspace } from '../workspace.ts';
import { findBookmark } from './find-bookmark.ts';

/** What a bookmark holds for a state, oldest selection first. */
export const itemsOf = ({ qStateData = [] }: NxBookmark, state: string): BookmarkFieldItem[] =>
  qStateData.find(({ qStateName }) => (qStateName || DEFAULT_STATE) === state)?.qFieldItems ?? [];

export function storedValue({ qText, qIsNumeric, qNumber }: FieldValue): NonNullable<Value> {
  if (!qIsNumeric) return qText ?? '';
  return qText === undefined ? Number(qNumber ?? 0) : dual(qText, Number(qNumber ?? 0))!;
}

/** Numbers match by number. Text matches as it does in set analysis, so '2024' finds 2024. */
export function maskOfValues(doc: Workspace, field: Field, values: readonly FieldValue[]): Mask {
  doc.services.deadline.check();
  const stored = values.map(storedValue);
  const elements = stored.map((value) => field.symbols.indexOf(value));
  const texts = stored.filter(
    (value, at): value is string => typeof value === 'string' && elements[at]! < 0,
  );
  return union(maskOf(field.size, elements), matchLiterals(field, texts, doc.environment));
}

/**
 * A bookmark's state on today's data. Searches run again, and fields and values that are gone are
 * left out.
 */
export function restoreState(
  doc: Workspace,
  bookmark: NxBookmark,
  state: string,
  { searching = true } = {},
): Selection {
  let selection = new Selection();
  for (const item of itemsOf(bookmark, state)) {
    const field = doc.model.field(item.qDef?.qName ?? '');
    if (!field) continue;
    const search = item.qSelectInfo?.qTextSearch || undefined;
    const { mask, deselected } =
      search && searching
        ? { mask: searchAgain(doc, field, item, { state, selection }), deselected: undefined }
        : byValues(doc, field, item);
    if (!mask.includes(1) && !deselected?.includes(1)) continue;
    const { qLocked: locked, qAndMode: and } = item;
    selection = selection.with(field, { mask, deselected, search, locked, and });
  }
  return selection;
}

/** Engines store a selection of most values as the few that are not selected. */
function byValues(doc: Workspace, field: Field, item: BookmarkFieldItem): FieldSelection {
  const { qValues = [], qExcludedValues = [], qAndMode } = item;
  const mask = maskOfValues(doc, field, qValues);
  if (qExcludedValues.length === 0) return { mask };
  const excluded = maskOfValues(doc, field, qExcludedValues);
  if (qAndMode) return { mask, deselected: excluded };
  return { mask: qValues.length > 0 ? mask : complement(excluded) };
}

/** An expression search sees the selections that were made before it. A faulty one finds nothing. */
export function searchAgain(
  doc: Workspace,
  field: Field,
  { qSelectInfo: { qTextSearch = '', qSelectFieldSearch } = {} }: BookmarkFieldItem,
  { state, selection }: { readonly state: string; readonly selection: Selection },
): Mask {
  const context: ChartContext = {
    ...doc.chart,
    selections: {
      get: (name) => (name === state ? selection : doc.selections.get(name)),
      past: (steps, name) => doc.selections.past(steps, name),
    },
    // By stored values, or a search that names its own bookmark would never end.
    bookmark(name, inState) {
      const other = findBookmark(doc, name);
      return other && restoreState(doc, other.captured ?? {}, inState, { searching: false });
    },
  };
  try {
    const mode = qSelectFieldSearch ? 'whole' : 'words';
    return searchDimension(
      new Calculation(context, { state }),
      fieldDimension(field),
      qTextSearch,
      mode,
    );
  } catch (error) {
    if (!doc.services.deadline.allowsGoingOn(error)) throw error;
    doc.services.warn(`${error.message}, in the bookmarked search ${qTextSearch}`);
    return new Uint8Array(field.size);
  }
}
