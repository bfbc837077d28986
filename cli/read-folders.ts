import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { AppDefinition, Folder } from '../mock/index.ts';
import { diskFolder, readApp } from '../mock/transport/node/index.ts';

/** The apps of `--app`, each under its folder's name. */
export async function readApps(
  folders: readonly string[] = [],
): Promise<Record<string, AppDefinition>> {
  const apps = new Map<string, AppDefinition>();
  for (const folder of folders) {
    const id = basename(resolve(folder));
    if (apps.has(id)) throw new Error(`${folder}: another app folder is named ${id} too`);
    apps.set(id, await readApp(folder));
  }
  return Object.fromEntries(apps);
}

export function readLib(place: string, directory: string, writable: boolean): Folder {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${place}: there is no such folder`);
  return diskFolder(directory, { writable });
}

/** The folders of `--lib NAME=DIR`. */
export function readLibs(pairs: readonly string[] = [], writable = false): Record<string, Folder> {
  const flag = writable ? '--writable-lib' : '--lib';
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, directory] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
      if (!name || !directory) throw new Error(`${flag} ${pair}: give NAME=DIR`);
      return [name, readLib(`${flag} ${pair}`, directory, writable)];
    }),
  );
}
