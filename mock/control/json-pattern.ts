import { isRecord, mapMembers } from '../../spec/json.ts';
import { isAsymmetric } from './matcher.ts';

/** JSON has no regular expressions, so `{ "$regex": "…" }` stands for one, at any depth. */
export function jsonPattern(pattern: unknown): unknown {
  if (Array.isArray(pattern)) return pattern.map(jsonPattern);
  if (!isRecord(pattern) || pattern instanceof RegExp || isAsymmetric(pattern)) return pattern;
  return typeof pattern.$regex === 'string'
    ? new RegExp(pattern.$regex)
    : mapMembers(pattern, jsonPattern);
}
