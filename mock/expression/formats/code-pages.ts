const NAMED: ReadonlyMap<string, number> = new Map([
  ['utf8', 65001],
  ['unicode', 1200],
  ['ansi', 1252],
  ['oem', 437],
  ['mac', 10000],
]);

const LABELS: ReadonlyMap<number, string> = new Map([
  [866, 'ibm866'],
  [932, 'shift_jis'],
  [936, 'gbk'],
  [949, 'euc-kr'],
  [950, 'big5'],
  [1200, 'utf-16le'],
  [1201, 'utf-16be'],
  [10000, 'macintosh'],
  [10007, 'x-mac-cyrillic'],
  [20127, 'ascii'],
  [20866, 'koi8-r'],
  [20932, 'euc-jp'],
  [21866, 'koi8-u'],
  [50220, 'iso-2022-jp'],
  [51932, 'euc-jp'],
  [51949, 'euc-kr'],
  [54936, 'gb18030'],
  [65001, 'utf-8'],
]);

/** Bytes 128 to 255 of the DOS code pages that TextDecoder lacks. */
const UPPER_HALVES: ReadonlyMap<number, string> = new Map([
  [
    437,
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
      '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  ],
  [
    850,
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
      '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  ],
]);

const ISO_8859 = 28590;

const range = (from: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + index);

/** The numbers of the code pages that can be read on this platform. */
export const supportedCodePages = (): number[] =>
  [...UPPER_HALVES.keys(), ...LABELS.keys(), 874, ...range(1250, 9), ...range(ISO_8859 + 1, 15)]
    .filter((page) => codePageDecoder(page))
    .sort((a, b) => a - b);

export const codePageName = (page: number): string =>
  LABELS.get(page) ??
  (page > ISO_8859
    ? `iso-8859-${page - ISO_8859}`
    : `${UPPER_HALVES.has(page) ? 'ibm' : 'windows-'}${page}`);

/** A decoder for a Windows code page, by number or by its name in a script, if we have one. */
export function codePageDecoder(
  encoding: string | number,
): ((bytes: Uint8Array) => string) | undefined {
  const page = NAMED.get(String(encoding).toLowerCase().replace('-', '')) ?? Number(encoding);
  const upperHalf = UPPER_HALVES.get(page);
  if (upperHalf) {
    return (bytes) => {
      const units = new Uint16Array(bytes).map((b) =>
        b < 128 ? b : upperHalf.charCodeAt(b - 128),
      );
      return new TextDecoder('utf-16le').decode(units);
    };
  }
  try {
    const decoder = new TextDecoder(codePageName(page));
    // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses the euro sign.
    const stream = decoder.encoding === 'windows-1252';
    return (bytes) => decoder.decode(bytes, { stream });
  } catch {
    return undefined;
  }
}
