import { spawnSync } from 'node:child_process';
import { basename, dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson } from '../../mock/load/files/read-json.ts';
import { readYaml } from '../../mock/load/files/read-yaml.ts';
import { inFile, readInput } from '../files.ts';

const MODULES = ['.js', '.mjs', '.cjs', '.ts', '.mts'];

/** What a config file holds, still unchecked. Errors name the file. */
export async function parseConfigFile(file: string): Promise<unknown> {
  const bytes = await readInput(file);
  const extension = extname(file).toLowerCase();
  if (MODULES.includes(extension)) return inFile(file, () => importConfig(file));
  if (['.json', '.jsonc'].includes(extension)) return readJson(file, bytes);
  if (['.yaml', '.yml'].includes(extension)) {
    const parsed = await readYaml(file, bytes);
    if (parsed === null) throw new Error(`${file}: the file is empty`);
    return parsed;
  }
  throw new Error(`${file}: a config file's name ends in .json, .yaml, .yml, .js, .mjs or .cjs`);
}

async function importConfig(file: string): Promise<unknown> {
  const { href } = pathToFileURL(resolve(file));
  const module = (await import(href).catch((cause: unknown) => {
    const line = lineOfFailure(file, href, cause);
    // A new error, since the code of a failed read inside the module is not about the module.
    throw new Error(`${line ? `line ${line}: ` : ''}${String(cause)}`, { cause });
  })) as { default?: unknown };
  if (module.default === undefined) throw new Error('the module has no default export');
  return module.default;
}

function lineOfFailure(file: string, href: string, error: unknown): string | undefined {
  const lineIn = (text: string, name: string): string | undefined =>
    text.split(`${name}:`)[1]?.match(/^\d+/)?.[0];
  const stack = String((error as Error | undefined)?.stack);
  const line = lineIn(stack, href) ?? lineIn(stack, resolve(file));
  if (line || !(error instanceof SyntaxError)) return line;
  // The error of an import does not say where a module's syntax is wrong, but Node's check does.
  const { stderr } = spawnSync(process.execPath, ['--check', resolve(file)]);
  return lineIn(String(stderr), basename(file));
}

/** Turns a path in the file into one that can be opened. Either slash will do on any system. */
export const pathsOf =
  (file: string, onPath?: (path: string) => void): PathOf =>
  (written: string): string => {
    const path = resolve(dirname(file), written.replaceAll('\\', '/'));
    onPath?.(path);
    return path;
  };

export type PathOf = (path: string) => string;
