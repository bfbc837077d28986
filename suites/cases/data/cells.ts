import type { Qix } from '../../../spec/index.ts';
import type { JsonRecord } from '../../../spec/json.ts';
import type { Value } from './script.ts';

// Patterns for `toMatchObject`. The evidence tests hold each against the recorded layouts.

const UNFLAGGED = { qIsNull: undefined, qIsTotalCell: undefined, qIsOtherCell: undefined };

const numberOf = (value: Value): number | 'NaN' => (typeof value === 'number' ? value : 'NaN');

export const valueCell = (value: Value, qElemNumber: number, qState = 'O'): JsonRecord => ({
  ...UNFLAGGED,
  qText: String(value),
  qNum: numberOf(value),
  qElemNumber,
  qState,
});

export const measureCell = (value: Value, qText = String(value)): JsonRecord => ({
  ...valueCell(value, 0, 'L'),
  qText,
});

export const totalCell = (value: Value, qText = String(value)): JsonRecord => ({
  ...valueCell(value, -1, 'X'),
  qText,
  qIsTotalCell: true,
});

export const NULL_MEASURE: JsonRecord = { ...measureCell('-'), qIsNull: true };
export const NULL_DIMENSION: JsonRecord = { ...NULL_MEASURE, qElemNumber: -2 };
export const OTHERS: JsonRecord = { ...valueCell('Others', -3, 'L'), qIsOtherCell: true };

export const stateCounts = (counts: Qix.NxStateCounts): Qix.NxStateCounts => ({
  qLocked: 0,
  qSelected: 0,
  qOption: 0,
  qDeselected: 0,
  qAlternative: 0,
  qExcluded: 0,
  qSelectedExcluded: 0,
  qLockedExcluded: 0,
  ...counts,
});

/** A node of a pivot table, a stack or a tree. */
export const node = (qType: string, value: Value, qElemNo: number): JsonRecord => ({
  qType,
  qText: String(value),
  qValue: numberOf(value),
  qElemNo,
});

export const pivotValue = (value: number | null): JsonRecord =>
  value === null
    ? { qType: 'U', qText: '-', qNum: 'NaN' }
    : { qType: 'V', qText: String(value), qNum: value };

export const dualOf = (value: Value): JsonRecord =>
  typeof value === 'number'
    ? { qText: String(value), qIsNumeric: true, qNumber: value }
    : { qText: value, qIsNumeric: undefined };
