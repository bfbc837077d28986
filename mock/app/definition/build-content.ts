import type { GenericObjectEntry } from '../../../spec/generated/types.ts';
import { isRecord } from '../../../spec/json.ts';
import { didYouMean } from '../../../spec/nearest.ts';
import { QixError } from '../../../spec/qix-error.ts';
import { errorsIn } from '../../../spec/validate/finding.ts';
import { memoryFolder } from '../../load/files/memory-folder.ts';
import { baseName } from '../app-catalog.ts';
import { type AppContent, NO_SOURCES } from '../app-content.ts';
import { toBookmarkEntry } from '../bookmarks/bookmark-definition.ts';
import { emptyApp } from '../empty-app.ts';
import type { Kind, Properties } from '../entity.ts';
import { writeTree } from '../object-tree.ts';
import type { Services } from '../services.ts';
import { WorkingCopy } from '../working-copy.ts';
import { Workspace } from '../workspace.ts';
import { type AppDefinition, DEFINITION_PARTS } from './app-definition.ts';

const NOBODY = { user: '', changed() {}, removed() {}, docClosed() {} };

/** An app as its definition describes it, before any data is loaded. A fault throws, with its place. */
export function buildContent(
  id: string,
  definition: AppDefinition,
  services: Services,
): AppContent {
  const refuse = (problem: string): never => {
    throw new TypeError(`App ${JSON.stringify(id)}: ${problem}`);
  };
  checkParts(definition, refuse);

  function accept<Value>(place: string, type: string, value: Value): Value {
    const [fault] = errorsIn(services.spec.validateType(type, value, 'send'));
    if (fault) refuse(`${place}${fault.path}: expected ${fault.expected}, got ${fault.actual}`);
    return services.spec.fillDefaults(type, value);
  }

  function each<Item>(
    part: string,
    items: readonly Item[] = [],
    add: (item: Item, place: string) => void,
  ): void {
    items.forEach((item, index) => {
      try {
        add(item, `${part}/${index}`);
      } catch (error) {
        if (error instanceof QixError) refuse(`${part}/${index}: ${error.message}`);
        throw error;
      }
    });
  }

  const { title, properties, script, files, folder, libs, states, connections = [] } = definition;
  const blank = emptyApp(title ?? properties?.qTitle ?? baseName(id));
  const app = new WorkingCopy(id, {
    ...blank,
    properties: {
      ...(properties && accept('properties', 'NxAppProperties', properties)),
      ...blank.properties,
      ...(properties?.qThumbnail && { qThumbnail: properties.qThumbnail }),
    },
    script: script ?? blank.script,
    stateNames: [...(states ?? [])],
    connections: connections.map((connection, index) =>
      accept(`connections/${index}`, 'Connection', { qId: services.ids.uuid(), ...connection }),
    ),
    sources: {
      ...NO_SOURCES,
      folder: files ? memoryFolder(files) : folder,
      libs: new Map(Object.entries(libs ?? {})),
    },
  });
  const doc = new Workspace(app, NOBODY, services);
  const { entities, variables } = doc;

  function typed<K extends Kind>(kind: K, given: Properties<K>, place: string): Properties<K> {
    const accepted = accept(place, `${kind}Properties`, given);
    const qType = accepted.qInfo?.qType ?? kind.slice('Generic'.length).toLowerCase();
    return { ...accepted, qInfo: { ...accepted.qInfo, qType } };
  }
  const create =
    <K extends Kind>(kind: K) =>
    (given: Properties<K>, place: string): void =>
      void entities.create(kind, typed(kind, given, place));

  each('dimensions', definition.dimensions, create('GenericDimension'));
  each('measures', definition.measures, create('GenericMeasure'));
  each('bookmarks', definition.bookmarks, (given, place) => {
    const { qProperties = {}, qBookmark } = toBookmarkEntry(given);
    const captured = qBookmark && accept(`${place}/qBookmark`, 'NxBookmark', qBookmark);
    entities.create('GenericBookmark', typed('GenericBookmark', qProperties, place), { captured });
  });
  each('variables', definition.variables, (given, place) =>
    variables.create(typed('GenericVariable', given, place)),
  );
  each('objects', definition.objects, (given, place) => {
    const tree: GenericObjectEntry =
      isRecord(given) && 'qProperty' in given
        ? accept(place, 'GenericObjectEntry', given as GenericObjectEntry)
        : { qProperty: accept(place, 'GenericObjectProperties', given) };
    const root = entities.create('GenericObject', tree.qProperty ?? {});
    writeTree(entities, root, { ...tree, qProperty: root.properties });
  });
  doc.close();
  return { ...app.content, published: definition.published };
}

function checkParts(definition: unknown, refuse: (problem: string) => never): void {
  if (definition instanceof Promise)
    refuse('it is a promise; await readApp(...) or fromEnigmaMocker(...) first');
  if (!isRecord(definition))
    return refuse('a definition is an object, such as { tables } or { script }');
  for (const [part, value] of Object.entries(definition)) {
    if (!DEFINITION_PARTS.includes(part))
      refuse(`unknown part "${part}"${didYouMean(part, DEFINITION_PARTS)}`);
    if (value === undefined) continue;
    if (part === 'title' || part === 'script') {
      if (typeof value !== 'string') refuse(`${part} must be a string`);
    } else if (part === 'published') {
      if (typeof value !== 'boolean') refuse('published must be true or false');
    } else if (['properties', 'tables', 'files', 'folder', 'libs'].includes(part)) {
      if (!isRecord(value)) refuse(`${part} must be an object`);
    } else if (!Array.isArray(value)) refuse(`${part} must be an array`);
  }
  if (definition.files && definition.folder)
    refuse('give files or a folder, not both; libs can add to a folder');
}
