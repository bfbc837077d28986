const [LF, CR] = [10, 13];

/** One at a time, since an array of all could fill the heap. A last line end starts no line. */
export function* linesOf(text: string): Generator<string> {
  let start = 0;
  for (const { 0: ending, index } of text.matchAll(/\r\n?|\n/g)) {
    yield text.slice(start, index);
    start = index + ending.length;
  }
  if (start < text.length) yield text.slice(start);
}

/** The text without its first lines. */
export function afterLines(text: string, count: number): string {
  const ending = /\r\n?|\n/g;
  for (let line = 0; line < count; line++) if (!ending.test(text)) return '';
  return text.slice(ending.lastIndex);
}

/** The number, from 1, of the line that holds a position. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) {
    const code = text.charCodeAt(at);
    if (code === CR || (code === LF && text.charCodeAt(at - 1) !== CR)) line++;
  }
  return line;
}

/** A load strips spaces around a value, but never tabs or hard spaces. */
export function stripBlanks(text: string): string {
  let [start, end] = [0, text.length];
  while (text[start] === ' ') start++;
  while (end > start && text[end - 1] === ' ') end--;
  return text.slice(start, end);
}
