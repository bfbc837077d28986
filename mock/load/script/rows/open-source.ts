import { toNumber, toText } from '../../../expression/coerce.ts';
import { readTable } from '../../files/read-table.ts';
import type { SourceTable } from '../../source-table.ts';
import { evaluate } from '../evaluate.ts';
import type { Reload } from '../reload.ts';
import { fail } from '../script-error.ts';
import { fileNameParts } from '../script-files.ts';
import type { LoadSource } from '../syntax/load-ast.ts';
import { parseInline } from './parse-inline.ts';
import { query } from './query.ts';

/** One thing to load from. A file name with a wildcard gives several. */
export interface OpenSource {
  /** How the log names it. */
  readonly title: string;
  /** The name of a table that has no label. */
  readonly tableName: string;
  readonly file?: string;
  readonly discriminator: string;
  readonly statement?: string;
  read(): SourceTable | Promise<SourceTable>;
}

const FROM_TABLE = /\bfrom\s+(?:(?:\w+|"[^"]*"|`[^`]*`|\[[^\]]*\])\.)*(?:(\w+)|["`[]([^"`\]]+))/i;

export async function openSources(
  source: LoadSource,
  reload: Reload,
): Promise<Iterable<OpenSource>> {
  const settings = reload.readSettings;
  const named = (title: string, discriminator: string, read: OpenSource['read']): OpenSource => ({
    title,
    tableName: title,
    discriminator,
    read,
  });
  switch (source.kind) {
    case 'file': {
      const url = reload.files.resolve(source.path);
      const urls = /[*?]/.test(url) ? await reload.files.list(url, 'files') : [url];
      if (urls.length === 0) fail('file', `No file matches '${url}'`);
      return urls.map((file) => {
        const read = async (): Promise<SourceTable> =>
          readTable(file, await reload.files.read(file), source.format, settings);
        return { ...named(source.format.table ?? fileNameParts(file).base, file, read), file };
      });
    }
    case 'inline': {
      // A real engine draws four hexadecimal digits; ours count, to be the same every run.
      const title = `INL${(reload.data.tables.length + 1).toString(16).toUpperCase().padStart(4, '0')}`;
      return [
        named(title, 'INLINE;', () => parseInline(source.text, source.format, settings, reload)),
      ];
    }
    case 'resident':
      return [
        named(source.table, `RESIDENT ${source.table};`, () =>
          reload.data.table(source.table).toSource(),
        ),
      ];
    case 'autogenerate': {
      const rowCount = Math.round(toNumber(await evaluate(source.count, reload), settings.locale));
      if (!(rowCount >= 0)) fail('autogenerate', 'AUTOGENERATE needs a count of zero or more');
      return [
        named(`AUTOGENERATE(${rowCount})`, 'AUTOGENERATE;', () => ({ rowCount, columns: [] })),
      ];
    }
    case 'select': {
      const [, bare, quoted] = FROM_TABLE.exec(source.sql) ?? [];
      const read = (): Promise<SourceTable> => query(source.sql, reload);
      const tableName = bare ?? quoted ?? 'SELECT';
      return [{ ...named('', reload.connection ?? '', read), tableName, statement: source.sql }];
    }
    case 'field': {
      const table = reload.data.table(source.table);
      const column = table.column(source.field);
      const { symbols } = column.field;
      const format = { type: 'txt', ...source.format, encoding: 'utf8' };
      const rows = table.rowsOf(column).filter((symbol) => symbol >= 0);
      return (function* () {
        for (const symbol of rows) {
          const bytes = new TextEncoder().encode(toText(symbols.at(symbol), settings.locale) ?? '');
          yield named(source.field, `RESIDENT ${source.table};`, () =>
            readTable(source.field, bytes, format, settings),
          );
        }
      })();
    }
    case 'unsupported':
      return fail('unsupported', `${source.feature} is not supported`);
  }
}
