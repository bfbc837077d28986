import type { Finding } from '../spec/validate/finding.ts';

const COUNTED = ['frames', 'errors', 'warnings'] as const;

export const findingLine = (
  file: string,
  line: number,
  { severity, method, path, expected, actual }: Omit<Finding, 'message'>,
): string =>
  `${file}:${line}: ${severity}: ${method}: ${path || '/'}: expected ${expected}, got ${actual}`;

export function countsLine(file: string, counts: Record<(typeof COUNTED)[number], number>): string {
  const parts = COUNTED.map(
    (name) => `${counts[name]} ${counts[name] === 1 ? name.slice(0, -1) : name}`,
  );
  return `${file}: ${parts.join(', ')}`;
}
