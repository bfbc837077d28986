export interface Separators {
  readonly decimal: string;
  readonly thousand: string;
}

/** One of the `positive;negative;zero` parts of a number pattern. */
export interface Section {
  readonly prefix: string;
  readonly suffix: string;
  /** False for a section of text alone. */
  readonly hasDigits: boolean;
  readonly minWholeDigits: number;
  /** Group sizes from the decimal separator leftwards; the last one repeats. */
  readonly groups: readonly number[];
  readonly decimals: number;
  readonly percent: boolean;
  readonly abbreviated: boolean;
  readonly exponent?: { readonly letter: string; readonly plus: boolean; readonly width: number };
}

/** Text in quotes or after a backslash, which no pattern reads as codes. */
export const QUOTED = /'[^']*'|"[^"]*"|\\[^]/g;

export const unquote = (quoted: string): string =>
  quoted.startsWith('\\') ? quoted.slice(1) : quoted.slice(1, -1);

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Matches a separator. People type a plain space for a locale's no-break space. */
export function separatorSource(separator: string): string {
  // A digit cannot separate digits, and trying every way to read it so would never end.
  if (separator === '' || /^\d+$/.test(separator)) return '(?!)';
  return /^\s$/.test(separator) ? '\\s' : escapeRegExp(separator);
}

export function parseNumberPattern(pattern: string, separators: Separators): Section[] {
  // The mask has the pattern's length, with quoted text blanked out.
  const mask = pattern.replace(QUOTED, (quoted) => '\0'.repeat(quoted.length));
  let start = 0;
  return mask.split(';', 3).map((codes) => {
    const text = pattern.slice(start, start + codes.length);
    start += codes.length + 1;
    return parseSection(text, codes, separators);
  });
}

/** Where both separators are the same character, it groups: `0,00` gives 3,56,48. */
function digitsMatcher(separators: Separators): RegExp {
  const thousand = separatorSource(separators.thousand);
  const decimal = separatorSource(separators.decimal);
  return new RegExp(
    `(?=(?:${decimal})?[#0])(?<whole>[#0]+(?:${thousand}[#0]+)*)?` +
      `(?:${decimal}(?<fraction>[#0]+))?` +
      `(?:(?<letter>[eE])(?<sign>[-+]?)(?<power>[#0]+))?` +
      // A space that is not the thousands separator vanishes: `# ###` gives 5356###.
      `(?<abbreviated>A(?![A-Za-z]))?(?: (?=#))?`,
  );
}

function parseSection(text: string, codes: string, separators: Separators): Section {
  const found = digitsMatcher(separators).exec(codes);
  const { whole = '', fraction = '', letter, sign, power = '', abbreviated } = found?.groups ?? {};
  const start = found?.index ?? text.length;
  const groups = whole.split(/[^#0]+/).slice(1);
  return {
    prefix: text.slice(0, start).replace(QUOTED, unquote),
    suffix: text.slice(start + (found?.[0].length ?? 0)).replace(QUOTED, unquote),
    hasDigits: found !== null,
    minWholeDigits: whole.replace(/[^0]/g, '').length,
    groups: groups.map((group) => group.length).reverse(),
    // After the separator `#` counts as `0`: the manual shows `#,##0.##` giving 35,648.00.
    decimals: fraction.length,
    percent: codes.includes('%'),
    abbreviated: abbreviated !== undefined,
    exponent: letter ? { letter, plus: sign === '+', width: power.length } : undefined,
  };
}
