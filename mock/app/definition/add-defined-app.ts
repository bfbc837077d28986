import type { AppCatalog } from '../app-catalog.ts';
import type { AppContent } from '../app-content.ts';
import { Random } from '../random.ts';
import type { Services } from '../services.ts';
import type { AppDefinition } from './app-definition.ts';
import { buildContent } from './build-content.ts';
import { keep } from './define-app.ts';

interface Loaded {
  readonly content: AppContent;
  readonly warnings: readonly string[];
  /** Files that STORE left in memory are one engine's, so such a load serves no other. */
  readonly sawStoredFiles: boolean;
}

/** Checks a definition at once, and leaves its data to be loaded when the app is first needed. */
export function addDefinedApp(
  apps: AppCatalog,
  id: string,
  definition: AppDefinition,
  services: Services,
): void {
  const { seed, spec, extensions, limits, storedFiles } = services;
  // Streams of its own make an app the same whenever, and in whichever engine, it is loaded.
  const apart = (purpose: string): Services => ({
    ...services,
    reloaded() {},
    ids: new Random(seed, `${purpose} ids ${id}`),
    random: new Random(seed, `${purpose} ${id}`),
  });
  const content = keep(definition, 'built', [id, seed, spec], () =>
    buildContent(id, definition, apart('build')),
  );
  if (definition.script === undefined && !definition.tables) return void apps.add(id, content);

  const inputs = [content, JSON.stringify(limits.reload), limits.memory, ...extensions];
  apps.add(id, content, async () => {
    let own: Promise<Loaded> | undefined;
    const load = async (): Promise<Loaded> => {
      const { loadContent } = await import('./load-content.ts');
      const warnings: string[] = [];
      const warn = (message: string): void => void warnings.push(message);
      return {
        warnings,
        content: await loadContent(id, content, definition, { ...apart('load'), warn }),
        sawStoredFiles: !storedFiles.isEmpty,
      };
    };
    const shared = storedFiles.isEmpty
      ? await keep(definition, 'loaded', inputs, () => (own = load()))
      : undefined;
    const loaded = shared?.sawStoredFiles === false ? shared : await (own ?? load());
    for (const warning of loaded.warnings) services.warn(warning);
    if (loaded.content.data.failure) services.warn(loaded.content.data.failure);
    return loaded.content;
  });
}
