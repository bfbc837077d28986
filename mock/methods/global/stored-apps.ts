import type { DocListEntry } from '../../../spec/generated/types.ts';
import { QixError } from '../../../spec/qix-error.ts';
import { baseName, type StoredApp } from '../../app/app-catalog.ts';
import type { AppContent } from '../../app/app-content.ts';
import { emptyApp } from '../../app/empty-app.ts';
import type { Entity } from '../../app/entity.ts';
import { publish } from '../../app/published.ts';
import { fromEpoch } from '../../expression/calendar/serial.ts';
import { compact } from '../../layout/wire.ts';
import type { GlobalCall } from '../call.ts';
import { methods } from '../methods.ts';

export const storedAppMethods = methods('Global', {
  GetDocList: ({ apps, product }) => ({
    qDocList: apps.all.map((app) => listEntry(app, product.appFolder !== '')),
  }),

  GetAppEntry({ apps }, { qAppID }) {
    const { id, title, saved } = apps.require(qAppID);
    const { qLastReloadTime, qThumbnail = {} } = saved.properties;
    return {
      qEntry: compact({
        qID: id,
        qTitle: title,
        qPath: id,
        qLastReloadTime,
        qMeta: {},
        qThumbnail,
        qFileSize: 0,
      }),
    };
  },

  CreateApp(call, { qAppName, qLocalizedScriptMainSection }) {
    return {
      qSuccess: true,
      qAppId: createApp(call, qAppName, emptyApp('', qLocalizedScriptMainSection)).id,
    };
  },

  DeleteApp({ apps }, { qAppId }) {
    apps.delete(apps.require(qAppId));
    return { qSuccess: true };
  },

  async CopyApp({ apps }, { qTargetAppId, qSrcAppId, qIds }) {
    const { saved } = await apps.require(qSrcAppId).loaded();
    if (!qTargetAppId) throw new QixError('LOCERR_APP_INVALID_NAME', qTargetAppId);
    // A repository makes the target first; there is none here, so a new id is taken as given.
    const target =
      apps.find(qTargetAppId) ?? apps.add(qTargetAppId, emptyApp(baseName(qTargetAppId)));
    replaceContent(target, { ...saved, entities: chosenEntities(saved, qIds) });
    return { qSuccess: true };
  },

  async ReplaceAppFromID({ apps }, { qTargetAppId, qSrcAppID, qIds }) {
    const source = await apps.require(qSrcAppID).loaded();
    const target = await apps.require(qTargetAppId).loaded();
    const kept = qIds.length > 0 ? target.saved.entities : [];
    replaceContent(target, {
      ...target.saved,
      entities: new Map([...kept, ...chosenEntities(source.saved, qIds)]),
    });
    return { qSuccess: true };
  },

  PublishApp: ({ apps }, { qAppId, qName }) =>
    apps.require(qAppId).edit((app) => publish(app, qName)),

  SaveAs(call, { qNewAppName }) {
    const { doc } = call.session;
    if (!doc) throw new QixError('LOCERR_APP_INVALID', 'No active document');
    return { qNewAppId: createApp(call, qNewAppName, doc.app.content).id };
  },
});

export function createApp(
  { apps, product, services }: GlobalCall,
  name: string,
  content: AppContent,
): StoredApp {
  const qTitle = baseName(name).trim();
  if (!qTitle) throw new QixError('LOCERR_APP_INVALID_NAME', name);
  const id = product.newAppId(name, services.ids);
  if (apps.find(id)) throw new QixError('LOCERR_APP_ALREADY_EXISTS', name);
  return apps.add(id, {
    ...content,
    published: false,
    properties: { ...content.properties, qTitle },
  });
}

function listEntry(
  { id, title, saved, savedAt, copies }: StoredApp,
  asFile: boolean,
): DocListEntry {
  return compact({
    qDocName: asFile ? id.replace(/^.*[/\\]/, '') : title,
    qConnectedUsers: [...copies].reduce((sum, copy) => sum + copy.viewerCount, 0),
    qFileTime: fromEpoch(savedAt),
    // There is no file to measure.
    qFileSize: 0,
    qDocId: id,
    qMeta: {},
    qLastReloadTime: saved.properties.qLastReloadTime,
    qReadOnly: saved.published,
    qTitle: title,
    qThumbnail: saved.properties.qThumbnail ?? {},
  });
}

/** The top-level entities named in `ids` with their descendants, and all variables; no ids is all. */
function chosenEntities({ entities }: AppContent, ids: readonly string[]): Map<string, Entity> {
  const chosen = new Set(ids);
  const isChosen = ({ id, kind, parentId }: Entity): boolean =>
    parentId === undefined
      ? kind === 'GenericVariable' || chosen.has(id)
      : isChosen(entities.get(parentId)!);
  return new Map([...entities].filter(([, entity]) => ids.length === 0 || isChosen(entity)));
}

/** The target keeps its title. Sessions that have it open see the new content at once. */
function replaceContent(target: StoredApp, source: AppContent): void {
  const content = {
    ...source,
    published: target.saved.published,
    properties: { ...source.properties, qTitle: target.title },
  };
  target.store(content);
}
