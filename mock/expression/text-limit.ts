import type { Value } from '../model/value.ts';
import { ExpressionError } from './expression-error.ts';

const MAX_TEXT_LENGTH = 16 * 2 ** 20;
const MAX_TOTAL_LENGTH = 8 * MAX_TEXT_LENGTH;

/** Of the text that a value holds, so 0 for a plain number. */
export function textLength(value: Value): number {
  if (typeof value === 'string') return value.length;
  return value === null || typeof value === 'number' ? 0 : value.text.length;
}

export const totalLength = (values: readonly Value[]): number =>
  values.reduce<number>((total, value) => total + textLength(value), 0);

/** For texts that are held at the same time. */
export function checkTotalLength(length: number, texts: string): void {
  if (length <= MAX_TOTAL_LENGTH) return;
  throw new ExpressionError('limit', `${texts} go past ${MAX_TOTAL_LENGTH} characters together`);
}

/** Call it before building a text that can be far longer than its parts. */
export function checkTextLength(length: number, maker: string): void {
  if (length <= MAX_TEXT_LENGTH) return;
  throw new ExpressionError('limit', `${maker} goes past ${MAX_TEXT_LENGTH} characters`);
}
