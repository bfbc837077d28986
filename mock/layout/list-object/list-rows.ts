import type * as Qix from '../../../spec/generated/types.ts';
import { highlightRanges } from '../../expression/search/text-search.ts';
import { numberPart } from '../../model/value.ts';
import { elementTexts } from '../dimension/index.ts';
import { keptFor } from '../kept-for.ts';
import type { LayoutContext } from '../layout-context.ts';
import { pageArea } from '../pages.ts';
import { compact, wireNumber } from '../wire.ts';
import { listExpression } from './list-expressions.ts';
import { frequencyTexts } from './list-frequencies.ts';
import { listMatches } from './list-matches.ts';
import { listOrder } from './list-order.ts';
import { listSource } from './list-source.ts';

/** What a list object shows. A cell is made only when a page asks for it. */
export interface ListRows {
  readonly size: Required<Qix.Size>;
  readonly expressions: readonly Qix.NxListObjectExpression[];
  page(page: Qix.NxPage): Qix.NxDataPage;
}

export const listRows = (definition: Qix.ListObjectDef, context: LayoutContext): ListRows =>
  keptFor('list rows', context, () => {
    const { resolved } = listSource(definition, context);
    const matches = listMatches(definition, context);
    const order = listOrder(definition, context);
    const rows = matches ? order.filter((element) => matches.found[element]) : order;
    const expressions = (definition.qExpressions ?? []).map((each) =>
      listExpression(each, resolved),
    );
    const columns = [
      valueCells(definition, context, matches?.search),
      ...expressions.map(({ cell }) => cell),
    ];
    return {
      size: { qcx: columns.length, qcy: rows.length },
      expressions: expressions.map(({ info }) => info),
      page(page) {
        const qArea = pageArea(page, columns.length, rows.length);
        const { qLeft, qTop, qWidth, qHeight } = qArea;
        const shown = columns.slice(qLeft, qLeft + qWidth);
        const elements = qWidth > 0 ? rows.subarray(qTop, qTop + qHeight) : [];
        const qMatrix = Array.from(elements, (element) => shown.map((cell) => cell(element)));
        return { qMatrix, qTails: [], qArea };
      },
    };
  });

function valueCells(
  definition: Qix.ListObjectDef,
  context: LayoutContext,
  search: string | undefined,
): (element: number) => Qix.NxCell {
  const { resolved, states } = listSource(definition, context);
  const textOf = elementTexts(resolved);
  const frequencyOf = frequencyTexts(resolved, definition.qFrequencyMode);
  return (element) => {
    const qText = textOf(element);
    const state = states[element]!;
    if (search !== undefined) context.doc.services.deadline.check();
    const qRanges = search === undefined ? [] : highlightRanges(qText, search);
    return compact({
      qText,
      qNum: wireNumber(numberPart(resolved.dimension.field.symbols.at(element))),
      qElemNumber: element,
      qState: state === 'A' && !definition.qShowAlternatives ? 'X' : state,
      qFrequency: frequencyOf(element),
      qHighlightRanges: qRanges.length > 0 ? { qRanges } : undefined,
    });
  };
}
