import type { Span } from '../../expression/expression-error.ts';
import type { ScriptLocation } from './reload-result.ts';
import { withLineFeeds } from './syntax/with-line-feeds.ts';

const TAB_MARKER = /\uFEFF?\/\/\/\$tab\b(.*)/y;
const FIRST_LINE = { start: 0, tabIndex: 0, tab: '', lineInTab: 0 };

/** Finds the tab and line of a span. It reads on from the last one, and keeps no index of lines. */
export function locator(script: string): (span: Span) => ScriptLocation {
  const text = withLineFeeds(script);
  const firstFilled = text.search(/\S/);
  let line = { ...FIRST_LINE };
  let isMarker = false;
  const enter = (start: number): void => {
    TAB_MARKER.lastIndex = line.start = start;
    const tab = TAB_MARKER.exec(text)?.[1]?.trim();
    isMarker = tab !== undefined;
    if (tab === undefined) return;
    line = { start, tab, tabIndex: start <= firstFilled ? 0 : line.tabIndex + 1, lineInTab: 0 };
  };
  enter(0);
  return (span) => {
    if (span.start < line.start) {
      line = { ...FIRST_LINE };
      enter(0);
    }
    for (;;) {
      const next = text.indexOf('\n', line.start) + 1;
      if (next === 0 || next > span.start) break;
      if (!isMarker) line.lineInTab++;
      enter(next);
    }
    const { start, ...place } = line;
    const length = span.end - span.start;
    return { ...place, column: span.start - start, position: span.start, length };
  };
}
