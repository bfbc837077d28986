import type { SearchObjectOptions } from '../../../spec/generated/types.ts';
import { isRecord, pointerSteps, valueAt } from '../../../spec/json.ts';
import { remembered } from '../../../spec/once.ts';
import { effectiveProperties } from '../../app/effective-properties.ts';
import type { GenericObject } from '../../app/entity.ts';
import type { Workspace } from '../../app/workspace.ts';
import { contextOf, inheritedState } from '../../layout/entity-layout.ts';
import { renderValue } from '../../layout/render-properties.ts';
import { dimensionFields, WITH_DIMENSIONS } from '../selection/dimension-fields.ts';
import { partOf, type ResultGroup, type ResultItem } from './search-pages.ts';
import { fieldTexts } from './search-scope.ts';
import { type Highlighter, highlighter, indexesOf, type SearchTerm } from './search-term.ts';

const SEARCHED_PROPERTIES = ['qMetaDef/title', 'title', 'subtitle', 'footnote', 'qInfo/qType'];
const NEVER_FOUND = [
  ...['slideitem', 'sheet', 'story', 'slide', 'masterobject', 'snapshot'],
  ...['LoadModel', 'appprops', 'searchhistory'],
];

interface ObjectText {
  /** `*` for a dimension's value. */
  readonly property: string;
  readonly text: string;
}

/** The app's objects that the terms find, grouped by which terms do; most terms first. */
export function objectGroups(
  doc: Workspace,
  terms: readonly SearchTerm[],
  options: SearchObjectOptions,
): ResultGroup[] {
  const highlight = highlighter(doc, options.qCharEncoding);
  const showsProperty = options.qAttributes?.includes('qProperty') ?? false;
  const byTerms = new Map<string, ResultItem[]>();
  for (const object of doc.entities.all('GenericObject')) {
    if (object.transient || NEVER_FOUND.includes(object.type)) continue;
    doc.services.deadline.check();
    const item = objectItem(doc, object, terms, highlight, showsProperty);
    const key = indexesOf(item.terms).join();
    if (item.count > 0) remembered(byTerms, key, () => []).push(item);
  }
  return [...byTerms.values()]
    .map((items) => ({ terms: items[0]!.terms, items: () => items }))
    .sort((a, b) => b.terms.length - a.terms.length);
}

function objectItem(
  doc: Workspace,
  object: GenericObject,
  terms: readonly SearchTerm[],
  highlight: Highlighter,
  showsProperty: boolean,
): ResultItem {
  const found = [...propertyTexts(doc, object), ...dimensionTexts(doc, object)].filter(({ text }) =>
    terms.some((term) => term.finds(text)),
  );
  return {
    identifier: object.id,
    terms: terms.filter((term) => found.some(({ text }) => term.finds(text))),
    count: found.length,
    matches: (part) =>
      partOf(found, part).map(({ property, text }) => ({
        qText: text,
        qRanges: highlight(text, terms),
        qAttributes: showsProperty ? [{ qKey: 'qProperty', qValue: property }] : [],
      })),
  };
}

function propertyTexts(doc: Workspace, object: GenericObject): ObjectText[] {
  const properties = effectiveProperties(doc, object);
  const state = inheritedState(doc, object);
  return SEARCHED_PROPERTIES.flatMap((property) => {
    const stored = valueAt(properties, pointerSteps(property));
    const text = renderValue(stored, contextOf(doc, object, `/${property}`, state));
    return typeof text === 'string' ? { property, text } : [];
  });
}

/** As documented, only the values that the selections leave possible. */
function dimensionTexts(doc: Workspace, object: GenericObject): ObjectText[] {
  const properties = effectiveProperties(doc, object);
  return WITH_DIMENSIONS.filter((name) => isRecord(properties[name])).flatMap((name) => {
    const { state, dimensions } = dimensionFields(doc, object, `/${name}`);
    const selection = doc.selections.get(state) ?? doc.selections.get()!;
    return [...new Set(dimensions.flat())].flatMap((field) => {
      const possible = selection.possible(field);
      return fieldTexts(doc, field)
        .filter((_, element) => possible[element])
        .map((text) => ({ property: '*', text }));
    });
  });
}
