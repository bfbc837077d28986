import { escapeRegExp } from '../../expression/formats/number-pattern.ts';
import { readLocale } from '../../expression/locale.ts';
import { rowsToTable } from '../../load/rows-to-table.ts';
import type { SourceTable } from '../../load/source-table.ts';
import type { AppContent, AppSources } from '../app-content.ts';
import { isKind } from '../entity.ts';
import { pacerFor } from '../pacer-for.ts';
import type { Services } from '../services.ts';
import type { AppDefinition } from './app-definition.ts';

type Tables = NonNullable<AppDefinition['tables']>;

/** The app's sources with these tables: each replaces the script's of that name, or precedes it. */
export async function withTables(
  content: AppContent,
  services: Services,
  given: Tables = {},
): Promise<AppSources> {
  const { sources, script } = content;
  const all = [
    ...new Map([
      ...sources.tables,
      ...sources.replaceTables,
      ...(await readTables(given, content, services)),
    ]),
  ];
  return {
    ...sources,
    tables: new Map(all.filter(([name]) => !labels(script, name))),
    replaceTables: new Map(all.filter(([name]) => labels(script, name))),
  };
}

async function readTables(
  tables: Tables,
  content: AppContent,
  services: Services,
): Promise<[string, SourceTable][]> {
  const variables = [...content.entities.values()].filter((entity) =>
    isKind(entity, 'GenericVariable'),
  );
  const locale = readLocale(
    (name) =>
      new RegExp(`^\\s*SET\\s+${name}\\s*=\\s*'([^']*)'\\s*;`, 'im').exec(content.script)?.[1] ??
      variables.find(({ properties }) => properties.qName === name)?.properties.qDefinition,
  );
  const read: [string, SourceTable][] = [];
  for (const [name, table] of Object.entries(tables)) {
    try {
      if (typeof table === 'object' && table !== null && 'content' in table) {
        const { readLooseTable } = await import('../../load/files/read-loose-table.ts');
        const bytes =
          typeof table.content === 'string'
            ? new TextEncoder().encode(table.content)
            : table.content;
        read.push([
          name,
          await readLooseTable(table.name, bytes, { locale, pacer: pacerFor(services) }),
        ]);
      } else read.push([name, rowsToTable(table, { locale })]);
    } catch (cause) {
      throw new Error(`table ${name}: ${(cause as Error).message}`, { cause });
    }
  }
  return read;
}

/** Whether the script gives a table this name. */
function labels(script: string, table: string): boolean {
  const name = escapeRegExp(table);
  const quoted = `[["'\`]?${name}[\\]"'\`]?`;
  const renamings = script.match(/\bRENAME\s+TABLES?\b[^;]*/gi) ?? [];
  return (
    new RegExp(`(?:^|;)[ \\t]*${quoted}\\s*:(?!//)`, 'm').test(script) ||
    renamings.some((statement) => new RegExp(`\\s[Tt][Oo]\\s+${quoted}\\s*(?:,|$)`).test(statement))
  );
}
