/** Control characters, line separators, marks that reorder text, and what XML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text from an engine or a file, made unable to move the cursor, recolour or forge a line. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The same for a place where line breaks do no harm. */
const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

/** The escapes of `printable` are JSON's own, so the value stays the same. */
export const printableJson = (value: unknown): string =>
  `${printableLines(JSON.stringify(value, null, 2))}\n`;

/** At most `longest` units and an ellipsis, never cut inside a surrogate pair. */
export const clip = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** For HTML and XML, as content or as an attribute's value in double quotes. */
export const escapeMarkup = (text: string): string =>
  printableLines(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
