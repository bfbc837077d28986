import { merged } from '../../../spec/merged.ts';
import { GENERAL_FORMAT, INTEGER_FORMAT, UNKNOWN_FORMAT } from '../../model/describe-values.ts';
import type { NumberFormat, Value } from '../../model/value.ts';
import type { Locale } from '../locale.ts';
import type { Expression } from '../syntax/ast.ts';
import type { ChartContext } from './chart-context.ts';

const COUNTS = /^(|numeric|text|null|missing)count$/i;
/** Inferred, Sum apart: these give a value of the same kind as their argument. */
const KEEPS_FORMAT = /^(sum|min|max|only|mode|avg|median|fractile|firstsortedvalue|aggr)$/i;

/** A format as layouts show it, with the app's separators where it has none of its own. */
export function withSeparators(format: NumberFormat, locale: Locale): NumberFormat {
  if (format.qType === 'I') return { ...format, qDec: format.qDec ?? locale.decimalSep };
  if (format.qType !== 'R' && format.qType !== 'F') return format;
  const { qDec = locale.decimalSep, qThou = locale.thousandSep } = format;
  return merged(format, { qDec, qThou });
}

/** The format of a measure that states none. */
export function autoFormat(
  node: Expression,
  values: readonly Value[],
  context: ChartContext,
): NumberFormat {
  const format = inheritedFormat(node, context) ?? ownFormat(values) ?? GENERAL_FORMAT;
  return withSeparators(merged(UNKNOWN_FORMAT, format), context.environment.locale);
}

function inheritedFormat(node: Expression, context: ChartContext): NumberFormat | undefined {
  if (node.kind === 'name') return context.model.field(node.name)?.format;
  if (node.kind === 'scoped') return inheritedFormat(node.body, context);
  if (node.kind !== 'call') return undefined;
  if (COUNTS.test(node.name)) return INTEGER_FORMAT;
  const format = KEEPS_FORMAT.test(node.name) ? inheritedFormat(node.args[0]!, context) : undefined;
  const makesFractions = /^(avg|median|fractile)$/i.test(node.name);
  return makesFractions && format?.qType === 'I' ? undefined : format;
}

function ownFormat(values: readonly Value[]): NumberFormat | undefined {
  const first = values.find((value) => value !== null);
  if (typeof first === 'string') return UNKNOWN_FORMAT;
  return typeof first === 'object' ? (first.format ?? UNKNOWN_FORMAT) : undefined;
}
