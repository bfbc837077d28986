import type { Connection } from '../../../spec/generated/types.ts';
import { FileError } from '../../load/files/file-error.ts';
import type { Folder } from '../../load/files/folder.ts';
import { Library } from '../../load/files/library.ts';
import { rootedNames } from '../../load/files/split-path.ts';
import { subfolder } from '../../load/files/subfolder.ts';
import { pastLimit, reloadLimits } from '../../load/script/reload-limits.ts';
import { fail } from '../../load/script/script-error.ts';
import type { AppState } from '../app-content.ts';
import type { Services } from '../services.ts';

/** All that an app can reach: the folders that the user named. */
interface Named {
  readonly libs: ReadonlyMap<string, Folder>;
  readonly appFolder: Folder | undefined;
}

export const isFolderConnection = ({ qType }: Connection): boolean =>
  qType?.toLowerCase() === 'folder';

/** `lib://NAME/` is the lib of that name, else the folder connection, else the app's subfolder. */
export async function libraryFor(
  { sources, connections }: AppState,
  { libs, storedFiles, limits }: Services,
): Promise<Library> {
  const bounds = reloadLimits(limits.reload);
  const writable = (folder: Folder): Folder =>
    storedFiles.over(folder, (bytes) => {
      if (bytes > bounds.storedBytes) fail('limit', pastLimit('STORE goes', 'storedBytes', bounds));
    });
  const named: Named = {
    libs: new Map([...libs, ...sources.libs].map(([name, lib]) => [name, writable(lib)])),
    appFolder: sources.folder && writable(sources.folder),
  };
  const folders = new Map(named.libs);
  for (const connection of connections.filter(isFolderConnection)) {
    const { qName = '' } = connection;
    if (!folders.has(qName)) folders.set(qName, await folderOf(connection, named));
  }
  return new Library(
    (name) => byName(folders, name) ?? (named.appFolder && subfolder(named.appFolder, name)),
  );
}

const byName = (folders: ReadonlyMap<string, Folder>, name: string): Folder | undefined =>
  folders.get(name) ?? [...folders].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];

/** A connection's path is only ever compared with the named folders; it is never opened itself. */
async function folderOf(
  { qName = '', qConnectionString = '' }: Connection,
  { libs, appFolder }: Named,
): Promise<Folder> {
  const names = namesIn(
    qConnectionString
      .trim()
      .replace(/^"(.*)"$/s, '$1')
      .replace(/^lib:/i, ''),
  );
  if (names) {
    const found = onDisk(names, [...libs.values(), ...(appFolder ? [appFolder] : [])]);
    if (found) return found;
    const [first = '', ...below] = names;
    const lib = byName(libs, first);
    if (lib) return subfolder(lib, below.join('/'));
  }
  // An unbuilt app's connections name paths of the machine that it came from.
  const isRoot = names?.length === 0 && !qConnectionString.trim().startsWith('.');
  for (const guess of [isRoot ? undefined : names, namesIn(qName)]) {
    const folder = appFolder && guess && subfolder(appFolder, guess.join('/'));
    if (folder && (await exists(folder))) return folder;
  }
  const refuse = async (): Promise<never> => {
    throw new FileError(
      `lib://${qName}`,
      `the connection's path '${qConnectionString}' is outside the folders that the engine was given; add one with --lib or the libs option`,
    );
  };
  return { read: refuse, list: refuse, write: refuse };
}

/** Where several folders hold the path, the innermost decides whether it is writable. */
function onDisk(names: readonly string[], folders: readonly Folder[]): Folder | undefined {
  const [nearest] = folders
    .flatMap((folder) => {
      const root = folder.location === undefined ? undefined : rootedNames(folder.location);
      return root?.every((name, at) => name === names[at]) ? { folder, depth: root.length } : [];
    })
    .sort((a, b) => b.depth - a.depth);
  return nearest && subfolder(nearest.folder, names.slice(nearest.depth).join('/'));
}

function namesIn(path: string): string[] | undefined {
  try {
    const names = rootedNames(path);
    return names.some((name) => name.includes(':')) ? undefined : names;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

const exists = (folder: Folder): Promise<boolean> =>
  folder.list('').then(
    (entries) => entries !== undefined,
    () => false,
  );
