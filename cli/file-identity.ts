import {
  type BigIntStats,
  fstatSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';

/** What cannot be looked at is left for the read or write to report, in its own words. */
function attempt<Value>(look: () => Value): Value | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

const statsOf = (path: string): BigIntStats | undefined =>
  attempt(() => statSync(path, { bigint: true }));

/** Some network file systems number every file 0. */
const numberOf = (stats: BigIntStats | undefined): string | undefined =>
  stats?.ino ? `${stats.dev}:${stats.ino}` : undefined;

/** Where a write to the path would land, once links are followed and missing folders made. */
function realPlace(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    if (!isMissing || dirname(path) === path) return resolve(path);
  }
  const folder = realPlace(dirname(path));
  const target = attempt(() => readlinkSync(path));
  if (target === undefined) {
    // A `..` may lead from a missing folder back to what exists.
    const place = join(folder, basename(path));
    return attempt(() => realpathSync.native(place)) ?? place;
  }
  // Not joined, since that would cancel a `..` against the link before it.
  return realPlace(isAbsolute(target) ? target : folder + sep + target);
}

/** The same for every name of a file, whether it exists yet or not. */
export function identityOf(path: string): string {
  const place = realPlace(path);
  const stats = statsOf(place);
  // Two names of one terminal, such as /dev/stdout and /dev/stderr, lose nothing to each other.
  if (stats?.isCharacterDevice()) return resolve(path);
  return numberOf(stats) ?? place;
}

/** The identity of the file, if any, to which a shell has redirected a standard stream. */
export function identityOfStream(descriptor: 0 | 1): string | undefined {
  const stats = attempt(() => fstatSync(descriptor, { bigint: true }));
  return stats?.isFile() ? numberOf(stats) : undefined;
}

/** Whether the file exists and has a name in the folder or below it. */
export function isInFolder(file: string, folder: string): boolean {
  const place = realPlace(file);
  const stats = statsOf(place);
  if (!stats?.isFile() || !statsOf(folder)?.isDirectory()) return false;
  // Only a file with several names is worth a walk through what may be a large folder.
  return isBelow(place, identityOf(folder)) || (stats.nlink > 1 && holds(folder, identityOf(file)));
}

function isBelow(place: string, folderIdentity: string): boolean {
  const parent = dirname(place);
  if (parent === place) return false;
  return identityOf(parent) === folderIdentity || isBelow(parent, folderIdentity);
}

/** Symbolic links are passed over: the mock follows none that leaves its folder. */
const holds = (folder: string, identity: string): boolean =>
  (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []).some((entry) => {
    const path = folder + sep + entry.name;
    if (entry.isDirectory()) return holds(path, identity);
    return entry.isFile() && identityOf(path) === identity;
  });
