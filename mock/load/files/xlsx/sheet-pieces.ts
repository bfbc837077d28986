const BYTES_PER_PIECE = 2 ** 18;
/** A row is at most 16,384 cells. */
const MAX_PIECE = 2 ** 25;
/** Excel's own. */
const [MAX_ROWS, MAX_COLUMN_LETTERS] = [1_048_576, 3];

const OPENING = /<(?:\w+:)?sheetData(?:\s[^<>]*?)?(\/?)>/;
const CLOSING = /<\/(?:\w+:)?sheetData\s*>/;
const ROW_START = /<(?:\w+:)?row[\s>/]/g;
const ITEM_START = /<(?:\w+:)?si[\s>/]/g;
const TAG = /<(?:\w+:)?(row|c)(?=[\s>/])[^<>]*>|(<(?:\w+:)?v(?:\s[^<>]*)?>)([^<]*)/g;
const ADDRESS = /([\s:]r\s*=\s*["'])([A-Z]*)([^"']*)/g;
const IS_SHARED = /\st\s*=\s*["']s["']/;

/** Some rows of a sheet, as a sheet of their own. */
export interface Piece {
  /** Its rows are numbered from 1 without a gap. */
  readonly sheet: string;
  /** The shared texts that it uses. */
  readonly strings: string;
  /** Each row's number in the whole sheet. */
  readonly rowNumbers: readonly number[];
  /** Up to its last cell that has content. */
  readonly width: number;
}

export const sheetXml = (rows: string): string =>
  `<worksheet><sheetData>${rows}</sheetData></worksheet>`;

/** Gives the XML of a shared text by its number. */
export function sharedStrings(xml = ''): (index: number) => string | undefined {
  const starts = Array.from(xml.matchAll(ITEM_START), ({ index }) => index);
  const end = xml.lastIndexOf('</');
  return (index) =>
    index in starts ? xml.slice(starts[index], starts[index + 1] ?? end) : undefined;
}

/** Cuts a sheet's XML between rows. It throws where the XML is not that of a whole sheet. */
export function* sheetPieces(
  bytes: Uint8Array,
  shared: ReturnType<typeof sharedStrings>,
): Generator<Piece> {
  const decoder = new TextDecoder();
  let [text, isOpen, lastRow] = ['', false, 0];
  for (let at = 0; at < bytes.length && text.length < MAX_PIECE; at += BYTES_PER_PIECE) {
    text += decoder.decode(bytes.subarray(at, at + BYTES_PER_PIECE), { stream: true });
    if (!isOpen) {
      const opening = OPENING.exec(text);
      if (!opening) continue;
      if (opening[1]) return;
      [text, isOpen] = [text.slice(opening.index + opening[0].length), true];
    }
    const end = text.search(CLOSING);
    const cut = end >= 0 ? end : ([...text.matchAll(ROW_START)].at(-1)?.index ?? 0);
    const piece = pieceOf(text.slice(0, cut), lastRow, shared);
    lastRow = piece.rowNumbers.at(-1) ?? lastRow;
    yield piece;
    if (end >= 0) return;
    text = text.slice(cut);
  }
  throw new Error('a sheet or one of its rows does not end');
}

function pieceOf(xml: string, rowBefore: number, shared: ReturnType<typeof sharedStrings>): Piece {
  const rowNumbers: number[] = [];
  const strings: string[] = [];
  const renumbered = new Map<string, number>();
  let [above, width, isShared] = [rowBefore, 0, false];

  const readdress = (tag: string): string =>
    tag.replace(ADDRESS, (_, before: string, letters: string, digits: string) => {
      const row = Number(digits);
      if (!(row > above && row <= MAX_ROWS) || letters.length > MAX_COLUMN_LETTERS)
        throw new Error(`the address ${letters}${digits.slice(0, 20)} is out of place`);
      if (rowNumbers.length > 0) rowNumbers[rowNumbers.length - 1] = row;
      if (!tag.endsWith('/>')) width = Math.max(width, columnNumber(letters));
      return before + letters + rowNumbers.length;
    });

  const rows = xml.replace(TAG, (tag, kind: string | undefined, opening: string, value: string) => {
    if (kind === 'row') rowNumbers.push((above = rowNumbers.at(-1) ?? rowBefore) + 1);
    if (kind) {
      isShared = IS_SHARED.test(tag);
      return readdress(tag);
    }
    if (!isShared || value === '') return tag;
    if (!renumbered.has(value)) {
      const item = shared(Number(value));
      if (item === undefined) throw new Error('a cell refers to a text that is missing');
      renumbered.set(value, strings.push(item) - 1);
    }
    return `${opening}${renumbered.get(value)}`;
  });
  return { sheet: sheetXml(rows), strings: `<sst>${strings.join('')}</sst>`, rowNumbers, width };
}

function columnNumber(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return column;
}
