import { ExpressionError } from '../expression-error.ts';
import type { ChartLimits } from './chart-context.ts';

export function checkCells(cells: number, { cubeCells }: ChartLimits): void {
  if (cells <= cubeCells) return;
  const message = `The calculation makes a table with more cells than limits.cubeCells (${cubeCells})`;
  throw new ExpressionError('limit', message);
}
