import { ExpressionError } from '../expression-error.ts';

/** Patterns and separators become matchers and are repeated in results, so they must be short. */
export const MAX_FORMAT_LENGTH = 1000;

export function checkFormatLength(text: string | undefined, what = 'A format or separator'): void {
  if (text === undefined || text.length <= MAX_FORMAT_LENGTH) return;
  throw new ExpressionError('limit', `${what} goes past ${MAX_FORMAT_LENGTH} characters`);
}
