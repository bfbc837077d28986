import { QixError } from '../../../spec/qix-error.ts';
import { destroyObject, readTree, withNewIds, writeTree } from '../../app/object-tree.ts';
import type { Workspace } from '../../app/workspace.ts';
import { listContext } from '../../layout/entity-layout.ts';
import { listEntry } from '../../layout/entity-lists.ts';
import { created } from '../entity/created.ts';
import { methods } from '../methods.ts';

const KIND = 'GenericObject';

export const objectLifecycleMethods = methods('Doc', {
  CreateObject: (call, { qProp }) => created(call, call.doc.entities.create(KIND, qProp)),
  CreateSessionObject: ({ doc, newHandle }, { qProp }) => ({
    qReturn: newHandle(doc.entities.create(KIND, qProp, { transient: true })),
  }),
  GetObject: ({ doc, handle }, { qId }) => ({ qReturn: handle(doc.entities.get(KIND, qId)) }),
  DestroyObject: ({ doc }, { qId }) => destroy(doc, qId, false),
  DestroySessionObject: ({ doc }, { qId }) => destroy(doc, qId, true),

  GetOrCreateObject({ doc, handle, newHandle }, { qProp }) {
    const existing = doc.entities.get(KIND, qProp.qInfo?.qId ?? '');
    const qReturn = existing ? handle(existing) : newHandle(doc.entities.create(KIND, qProp));
    return { qReturn, qNewObject: !existing };
  },

  GetObjects({ doc }, { qOptions }) {
    const { qTypes = [], qIncludeSessionObjects } = qOptions;
    const types = new Set(qTypes);
    const objects = doc.entities
      .all(KIND)
      .filter(
        ({ type, transient }) =>
          (qIncludeSessionObjects || !transient) && (types.size === 0 || types.has(type)),
      );
    return { qList: objects.map((object) => listEntry(object, qOptions, listContext(doc))) };
  },

  CloneObject({ doc: { entities }, services }, { qId }) {
    const original = entities.require(KIND, qId);
    if (original.transient)
      throw new QixError('LOCERR_GENERIC_INVALID_PARAMETERS', 'A session object cannot be cloned');
    const tree = withNewIds(readTree(entities, original), () => services.ids.uuid());
    const clone = entities.create(KIND, tree.qProperty!);
    writeTree(entities, clone, tree);
    return { qCloneId: clone.id };
  },
});

function destroy({ entities }: Workspace, id: string, transient: boolean): { qSuccess: boolean } {
  const object = entities.get(KIND, id);
  const qSuccess = object !== undefined && Boolean(object.transient) === transient;
  if (qSuccess) destroyObject(entities, object);
  return { qSuccess };
}
