import { toNumber, toText } from '../coerce.ts';
import { ExpressionError } from '../expression-error.ts';
import { codePageDecoder } from '../formats/code-pages.ts';
import type { LazyFunction } from './function-table.ts';

const WESTERN = 1252;

/**
 * Reads again, in another code page, text that was taken for Western. Inferred: text with any
 * other letter was read rightly, and stays as it is.
 */
export const applyCodepage: LazyFunction = {
  compile([source, codepage], environment) {
    const western = codePageDecoder(WESTERN)!(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    return () => {
      const text = toText(source!(), environment.locale);
      const page = toNumber(codepage!(), environment.locale);
      if (text === null || Number.isNaN(page)) return null;
      const decode = codePageDecoder(page);
      if (!decode)
        throw new ExpressionError('unsupported', `ApplyCodepage has no code page ${page}`);
      environment.spend?.(text.length);
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        const byte = code <= 0xff ? code : western.indexOf(text[at]!);
        if (byte < 0) return text;
        bytes[at] = byte;
      }
      return decode(bytes);
    };
  },
};
