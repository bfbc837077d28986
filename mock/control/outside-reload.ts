import { checkMembers, OBJECT, ofType } from '../app/check-members.ts';
import type { AppDefinition } from '../app/definition/app-definition.ts';
import { withTables } from '../app/definition/with-tables.ts';
import { reload } from '../app/reload/reload.ts';
import type { Services } from '../app/services.ts';
import type { WorkingCopy } from '../app/working-copy.ts';

/** What to change before the reload. Tables that are not named stay as they are. */
export type ReloadChanges = Pick<AppDefinition, 'script' | 'tables'>;

/** Reloads and saves as a scheduled task does. A failure throws, and leaves the app as it was. */
export async function reloadFromOutside(
  app: WorkingCopy,
  services: Services,
  changes: ReloadChanges,
): Promise<void> {
  checkMembers('reload', changes as unknown, { script: ofType('string'), tables: OBJECT });
  const { script, tables } = changes;
  if (app.isReloading) throw new Error(`${app.id} is being reloaded already`);
  const before = app.state;
  app.isReloading = true;
  try {
    const content = { ...app.content, script: script ?? before.script };
    app.update({ script: content.script, sources: await withTables(content, services, tables) });
    const result = await reload(app, services, { user: 'task' });
    if (!result.ok) throw new Error(`The reload of ${app.id} failed: ${result.error.message}`);
    app.save();
  } catch (error) {
    app.update({ script: before.script, sources: before.sources });
    throw error;
  } finally {
    app.isReloading = false;
  }
}
