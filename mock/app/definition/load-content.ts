import { type AppContent, NO_DATA } from '../app-content.ts';
import { reload } from '../reload/reload.ts';
import type { Services } from '../services.ts';
import { WorkingCopy } from '../working-copy.ts';
import type { AppDefinition } from './app-definition.ts';
import { withTables } from './with-tables.ts';

/**
 * Loads a defined app's tables and script. If that fails the app still opens, as a stored app
 * with a broken script does, but reading its data is an error that gives the cause.
 */
export async function loadContent(
  id: string,
  content: AppContent,
  definition: AppDefinition,
  services: Services,
): Promise<AppContent> {
  const failed = (cause: string): AppContent => ({
    ...content,
    data: { ...NO_DATA, failure: `App ${JSON.stringify(id)} did not load: ${cause}` },
  });
  try {
    const sources = await withTables(content, services, definition.tables);
    const app = new WorkingCopy(id, { ...content, sources });
    const result = await reload(app, services, { user: 'anonymous' });
    return result.ok ? app.content : { ...failed(result.error.message), sources };
  } catch (error) {
    return failed((error as Error).message);
  }
}
