import { bookmarkMethods } from './bookmark/bookmarks.ts';
import { snapshotMethods } from './bookmark/snapshots.ts';
import { temporaryBookmarkMethods } from './bookmark/temporary.ts';
import { connectionMethods } from './connection/connections.ts';
import { fileMethods } from './connection/files.ts';
import { cubeMethods } from './cube/index.ts';
import { fieldInfoMethods } from './data/fields.ts';
import { tableMethods } from './data/tables.ts';
import { appMethods } from './doc/app.ts';
import { expressionMethods } from './doc/expressions.ts';
import { undoMethods } from './doc/undo.ts';
import { entityMethods } from './entity/common.ts';
import { masterItemMethods } from './entity/master-items.ts';
import { publishingMethods } from './entity/publishing.ts';
import { exportMethods } from './export/export-data.ts';
import { fieldSelectionMethods } from './field/field-selections.ts';
import { fieldOnTheFlyMethods } from './field/fields-on-the-fly.ts';
import { fieldMethods } from './field/fields.ts';
import { aboutMethods } from './global/about.ts';
import { functionMethods } from './global/functions.ts';
import { installationMethods } from './global/installation.ts';
import { openAppMethods } from './global/open-app.ts';
import { requestMethods } from './global/requests.ts';
import { storedAppMethods } from './global/stored-apps.ts';
import { listObjectMethods } from './list-object/list-objects.ts';
import { listSelectionMethods } from './list-object/list-selections.ts';
import type { Method } from './methods.ts';
import { childMethods } from './object/children.ts';
import { draftMethods } from './object/drafts.ts';
import { objectLifecycleMethods } from './object/lifecycle.ts';
import { memberGroupMethods } from './object/member-groups.ts';
import { objectPropertyMethods } from './object/properties.ts';
import { progressMethods } from './reload/progress.ts';
import { reloadMethods } from './reload/reload.ts';
import { scriptMethods } from './reload/script.ts';
import { searchMethods } from './search/global-search.ts';
import { appSelectionMethods } from './selection/app-selections.ts';
import { modalSelectionMethods } from './selection/modal-selections.ts';
import { objectFieldMethods } from './selection/object-fields.ts';
import { legacyVariableMethods } from './variable/legacy-variables.ts';
import { variableMethods } from './variable/variables.ts';

/** Every method that the mock models, by full name. The schema's other methods are generated. */
export const modelledMethods: ReadonlyMap<string, Method> = new Map(
  [
    aboutMethods,
    openAppMethods,
    requestMethods,
    storedAppMethods,
    appMethods,
    expressionMethods,
    entityMethods,
    masterItemMethods,
    objectLifecycleMethods,
    objectPropertyMethods,
    childMethods,
    cubeMethods,
    variableMethods,
    fieldMethods,
    fieldSelectionMethods,
    fieldOnTheFlyMethods,
    searchMethods,
    appSelectionMethods,
    modalSelectionMethods,
    objectFieldMethods,
    listObjectMethods,
    listSelectionMethods,
    reloadMethods,
    tableMethods,
    progressMethods,
    scriptMethods,
    fieldInfoMethods,
    connectionMethods,
    fileMethods,
    undoMethods,
    legacyVariableMethods,
    installationMethods,
    functionMethods,
    draftMethods,
    bookmarkMethods,
    temporaryBookmarkMethods,
    snapshotMethods,
    publishingMethods,
    memberGroupMethods,
    exportMethods,
  ]
    .flat()
    .map((method) => [method.name, method]),
);
