import { type ErrorName, QixError } from '../../../spec/qix-error.ts';
import { pacerFor } from '../../app/pacer-for.ts';
import { isFolderConnection, libraryFor } from '../../app/reload/library-for.ts';
import type { Workspace } from '../../app/workspace.ts';
import { decodeText } from '../../load/files/decode-text.ts';
import { FileError, type FileFault } from '../../load/files/file-error.ts';
import type { Library } from '../../load/files/library.ts';
import { methods } from '../methods.ts';
import { requireConnection } from './connections.ts';
import type { DataFile } from './data-file.ts';

interface Address {
  readonly qConnectionId: string;
  readonly qRelativePath?: string;
}

export const fileMethods = methods('Doc', {
  GetFolderItemsForConnection: ({ doc }, address) =>
    withLibrary(doc, async (library) => {
      const url = urlOf(doc, address);
      const entries = await library.list(url);
      if (!entries) throw new QixError('LOCERR_FILE_NOT_FOUND', url);
      return {
        qFolderItems: entries.map(({ name, isFolder }) => ({
          qName: name,
          qType: isFolder ? ('FOLDER' as const) : ('FILE' as const),
        })),
      };
    }),

  GetIncludeFileContent: ({ doc }, { qPath }) =>
    withLibrary(doc, async (library) => {
      const url = qPath.trim().replace(/^\[(.*)\]$/s, '$1');
      return { qContent: decodeText(await requireFile(library, url), undefined, url) };
    }),

  GuessFileType: ({ doc }, address) =>
    withFile(doc, address, (file) => ({ qDataFormat: file.guessFormat() })),

  GetFileTables: ({ doc }, { qDataFormat, ...address }) =>
    withFile(doc, address, async (file) => ({
      qTables: (await file.tableNames(qDataFormat)).map((qName) => (qName ? { qName } : {})),
    })),

  GetFileTablesEx: ({ doc }, { qDataFormat, ...address }) =>
    withFile(doc, address, async (file) => {
      const qTables = [];
      // In turn, or a workbook would be in memory once for each of its sheets.
      for (const qName of await file.tableNames(qDataFormat))
        qTables.push({ ...(qName && { qName }), ...(await file.fields(qDataFormat, qName)) });
      return { qTables };
    }),

  GetFileTableFields: ({ doc }, { qDataFormat, qTable, ...address }) =>
    withFile(doc, address, (file) => file.fields(qDataFormat, qTable)),

  GetFileTablePreview: ({ doc }, { qDataFormat, qTable, ...address }) =>
    withFile(doc, address, (file) => file.preview(qDataFormat, qTable)),
});

function urlOf(doc: Workspace, { qConnectionId, qRelativePath = '' }: Address): string {
  const connection = requireConnection(doc, qConnectionId);
  if (!isFolderConnection(connection))
    throw new QixError(
      'LOCERR_GENERIC_INVALID_PARAMETERS',
      `${connection.qName} is not a folder connection`,
    );
  return `lib://${connection.qName}/${qRelativePath}`;
}

async function requireFile(library: Library, url: string): Promise<Uint8Array> {
  const bytes = await library.read(url);
  if (!bytes) throw new QixError('LOCERR_FILE_NOT_FOUND', url);
  return bytes;
}

const withFile = <Result>(
  doc: Workspace,
  address: Address,
  use: (file: DataFile) => Result | Promise<Result>,
): Promise<Result> =>
  withLibrary(doc, async (library) => {
    const url = urlOf(doc, address);
    const { DataFile } = await import('./data-file.ts');
    return use(
      new DataFile(url, await requireFile(library, url), doc.locale, pacerFor(doc.services)),
    );
  });

const FILE_ERRORS: Record<FileFault, ErrorName> = {
  connection: 'LOCERR_CONNECTION_NOT_FOUND',
  outside: 'LOCERR_FILE_ACCESS_DENIED',
  notLib: 'LOCERR_FILE_ACCESS_DENIED',
  sheet: 'LOCERR_FILE_TABLE_NOT_FOUND',
  unsupported: 'LOCERR_FILE_FORMAT_UNSUPPORTED',
  content: 'LOCERR_FILE_CORRUPT',
};

async function withLibrary<Result>(
  doc: Workspace,
  use: (library: Library) => Promise<Result>,
): Promise<Result> {
  try {
    return await use(await libraryFor(doc.state, doc.services));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new QixError(FILE_ERRORS[error.fault], error.message);
  }
}
