import { unzipSync } from 'fflate';
import type { Pacer } from '../../pacer.ts';
import { checkTableSize } from '../check-table-size.ts';
import { FileError, reasonOf } from '../file-error.ts';

/** The library parses by recursion, and on much more runs out of stack after half a minute. */
const MAX_XML_BYTES = 200 * 2 ** 20;
/** Excel's own. */
const MAX_ROWS = 1_048_576;
/** What the library takes of the heap. */
const HEAP_PER = { xmlByte: 2, row: 200, cell: 12 };
const ADDRESSED = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*?[\s:])?r\s*=\s*["']([A-Z]*)([^"']*)["'][^<>]*>/g;

export const damagedWorkbook = (name: string, error: unknown): FileError =>
  new FileError(name, `the workbook is cut short, damaged or not xlsx: ${reasonOf(error)}`);

/**
 * The library unpacks all of a workbook and fills each sheet's whole rectangle, without a break. A
 * small file that unpacks to gigabytes, or has one cell far out, must be stopped before that.
 */
export async function checkWorkbookSize(
  name: string,
  bytes: Uint8Array,
  pacer: Pacer,
): Promise<void> {
  const unzip = (filter: (path: string, size: number) => boolean): Uint8Array[] => {
    try {
      return Object.values(
        unzipSync(bytes, { filter: (file) => filter(file.name, file.originalSize) }),
      );
    } catch (error) {
      throw damagedWorkbook(name, error);
    }
  };
  let size = 0;
  unzip((path, partSize) => {
    if (/\.xml(?:\.rels)?$/.test(path)) size += partSize;
    return false;
  });
  if (size > MAX_XML_BYTES) {
    const reason = `the workbook unpacks to ${size} bytes, and at most ${MAX_XML_BYTES} are read`;
    throw new FileError(name, `${reason}; save the sheet as CSV`);
  }
  await pacer.prepare(size * HEAP_PER.xmlByte);

  let heap = size * HEAP_PER.xmlByte;
  for (const part of unzip((path) => path.endsWith('.xml'))) {
    const { lastRow, rows, columns } = await extentOf(new TextDecoder().decode(part), pacer);
    if (!(lastRow <= MAX_ROWS))
      throw damagedWorkbook(name, `a row's number is not 1 to ${MAX_ROWS}`);
    checkTableSize(name, rows, columns, bytes.length);
    heap += lastRow * HEAP_PER.row + rows * columns * HEAP_PER.cell;
  }
  await pacer.prepare(heap);
}

/** `rows` and `columns` reach to the last cell that has content. */
async function extentOf(
  xml: string,
  pacer: Pacer,
): Promise<Record<'lastRow' | 'rows' | 'columns', number>> {
  let [lastRow, rows, columns] = [0, 0, 0];
  for (const [tag, letters = '', digits] of xml.matchAll(ADDRESSED)) {
    const row = Number(digits);
    lastRow = Math.max(lastRow, row);
    if (letters && !tag.endsWith('/>')) {
      let column = 0;
      for (let at = 0; at < letters.length; at++)
        column = column * 26 + letters.charCodeAt(at) - 64;
      rows = Math.max(rows, row);
      columns = Math.max(columns, column);
    }
    if (pacer.tick(1 / 4)) await pacer.pause();
  }
  return { lastRow, rows, columns };
}
