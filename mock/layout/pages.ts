import type { NxPage, NxValidationError, Rect } from '../../spec/generated/types.ts';
import { kitError, QixError } from '../../spec/qix-error.ts';
import type { Workspace } from '../app/workspace.ts';
import { calculationError } from './dimension/calculation-error.ts';

/** What counts is the cells asked for, however few there are to give; an empty page counts as one. */
function pagesTooLarge({ services }: Workspace, pages: readonly NxPage[]): boolean {
  const cells = pages.reduce(
    (sum, { qWidth = 0, qHeight = 0 }) =>
      sum + Math.max(Math.max(qWidth, 0) * Math.max(qHeight, 0), 1),
    0,
  );
  return cells > services.limits.cellsPerCall;
}

/** The `qError` of a definition whose `qInitialDataFetch` asks for too many cells. */
export function initialPagesError(
  doc: Workspace,
  pages: readonly NxPage[],
): NxValidationError | undefined {
  if (!pagesTooLarge(doc, pages)) return undefined;
  const reason = `qInitialDataFetch asks for more cells than limits.cellsPerCall (${doc.services.limits.cellsPerCall}).`;
  return calculationError(doc, 'LOCERR_CALC_PAGES_TOO_LARGE', reason);
}

/** Refuses a call that asks for too many cells. */
export function checkPages(doc: Workspace, pages: readonly NxPage[]): void {
  if (pagesTooLarge(doc, pages))
    throw new QixError('LOCERR_HC_RESULT_TOO_LARGE', 'Page(s) too large');
}

/** For the calls that Qlik's own clients use for more than `cellsPerCall`. */
export function checkReplyCells({ services }: Workspace, cells: number): void {
  const { replyCells } = services.limits;
  if (cells <= replyCells) return;
  throw kitError(
    'LOCERR_HC_RESULT_TOO_LARGE',
    `The reply would have more cells than limits.replyCells (${replyCells})`,
  );
}

/** A page can take long however few its cells, so the time is checked before each. */
export function mapPages<Page>(
  { services }: Workspace,
  pages: readonly NxPage[],
  make: (page: NxPage) => Page,
): Page[] {
  return pages.map((page, at) => {
    if (at > 0) services.deadline.check();
    return make(page);
  });
}

/** The part of a page that lies within so many columns and rows: its `qArea`. */
export function pageArea(page: NxPage, columns: number, rows: number): Required<Rect> {
  const qLeft = Math.max(page.qLeft ?? 0, 0);
  const qTop = Math.max(page.qTop ?? 0, 0);
  return {
    qLeft,
    qTop,
    qWidth: Math.max(Math.min(page.qWidth ?? 0, columns - qLeft), 0),
    qHeight: Math.max(Math.min(page.qHeight ?? 0, rows - qTop), 0),
  };
}
