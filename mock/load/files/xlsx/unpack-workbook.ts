import { unzipSync, type UnzipFileInfo } from 'fflate';
import type { Pacer } from '../../pacer.ts';
import { FileError, reasonOf } from '../file-error.ts';

const MAX_XML_BYTES = 2 ** 30;
const ROOT = /<(?:\w+:)?(\w+)/;

/** A workbook's XML files, by path. */
export interface WorkbookParts {
  readonly sheets: Map<string, Uint8Array>;
  /** The texts that cells refer to by number. */
  strings?: { readonly path: string; readonly xml: string };
  /** What names the sheets and tells dates from numbers. */
  readonly frame: Map<string, Uint8Array>;
}

export const damagedWorkbook = (name: string, error: unknown): FileError =>
  new FileError(name, `the workbook is cut short, damaged or not xlsx: ${reasonOf(error)}`);

export async function unpackWorkbook(
  name: string,
  bytes: Uint8Array,
  pacer: Pacer,
): Promise<WorkbookParts> {
  const unzip = (take: (file: UnzipFileInfo) => boolean): [string, Uint8Array][] => {
    try {
      const filter = (file: UnzipFileInfo): boolean =>
        /\.xml(?:\.rels)?$/.test(file.name) && take(file);
      return Object.entries(unzipSync(bytes, { filter }));
    } catch (error) {
      throw damagedWorkbook(name, error);
    }
  };
  let size = 0;
  unzip(({ originalSize }) => {
    size += originalSize;
    return false;
  });
  if (size > MAX_XML_BYTES) {
    const reason = `the workbook unpacks to ${size} bytes, and at most ${MAX_XML_BYTES} are read`;
    throw new FileError(name, `${reason}; save the sheet as CSV`);
  }
  await pacer.prepare(size);

  const parts: WorkbookParts = { sheets: new Map(), frame: new Map() };
  const decoder = new TextDecoder();
  for (const [path, content] of unzip(() => true)) {
    const root = ROOT.exec(decoder.decode(content.subarray(0, 4096)))?.[1] ?? '';
    if (root === 'worksheet') parts.sheets.set(path, content);
    else if (root === 'sst') {
      await pacer.prepare(2 * content.length);
      parts.strings = { path, xml: decoder.decode(content) };
    } else if (['workbook', 'Relationships', 'styleSheet'].includes(root))
      parts.frame.set(path, content);
  }
  return parts;
}
