import type { FormatType, NumberFormat } from '../../model/value.ts';
import type { Locale } from '../locale.ts';
import { checkFormatLength } from './format-limit.ts';
import { isDatePattern, isTemporal, localePattern, localeSeparators } from './format-rules.ts';
import { parseNumberPattern } from './number-pattern.ts';
import { DEFAULT_PRECISION, GENERAL_PATTERN } from './number-text.ts';

/**
 * The attributes that an engine reports for a pattern, with the app's defaults for what is empty.
 * `R` stands for any plain number: the pattern decides between integer, fixed and real.
 */
export function describeFormat(
  type: FormatType,
  locale: Locale,
  pattern = '',
  decimalSep = '',
  thousandSep = '',
): NumberFormat {
  for (const text of [pattern, decimalSep, thousandSep]) checkFormatLength(text);
  const qFmt = pattern || localePattern(type, locale) || GENERAL_PATTERN;
  if (isTemporal(type)) return { qType: type, qnDec: 0, qUseThou: 0, qFmt };
  const defaults = localeSeparators(type, locale);
  const qDec = decimalSep || defaults.decimal;
  const qThou = thousandSep || defaults.thousand;
  if (qFmt === GENERAL_PATTERN) {
    return { qType: 'R', qnDec: DEFAULT_PRECISION, qUseThou: 1, qFmt, qDec, qThou };
  }
  const { decimals, percent } = parseNumberPattern(qFmt, { decimal: qDec, thousand: qThou })[0]!;
  if (type === 'M') return { qType: 'M', qnDec: decimals, qUseThou: 0, qFmt, qDec, qThou };
  const qType = percent || isDatePattern(qFmt, type) ? 'R' : decimals > 0 ? 'F' : 'I';
  return { qType, qnDec: decimals, qUseThou: 1, qFmt, qDec, qThou };
}
