import type { GenericObjectProperties } from '../../../spec/generated/types.ts';
import { QixError } from '../../../spec/qix-error.ts';
import { sourceOf } from '../../app/effective-properties.ts';
import { type GenericObject, infoOf } from '../../app/entity.ts';
import { childrenOf, createChild, destroyObject } from '../../app/object-tree.ts';
import type { DocCall } from '../call.ts';
import { setProperties } from '../entity/common.ts';
import { created } from '../entity/created.ts';
import { methods } from '../methods.ts';

export const childMethods = methods('GenericObject', {
  GetChildInfos: (call) => ({ qInfos: shownChildren(call).map(infoOf) }),
  GetChild: (call, { qId }) => ({
    qReturn: call.handle(shownChildren(call).find(({ id }) => id === qId)),
  }),
  GetParent: ({ doc, target, handle }) => ({
    qReturn: handle(doc.entities.get('GenericObject', target.parentId ?? '')),
  }),

  CreateChild(call, { qProp, qPropForThis }) {
    const child = createChild(call.doc.entities, call.target, qProp);
    updateParent(call, qPropForThis);
    return created(call, child);
  },

  DestroyChild(call, { qId, qPropForThis }) {
    const { entities } = call.doc;
    const child = childrenOf(entities, call.target).find(({ id }) => id === qId);
    if (!child) return { qSuccess: false };
    destroyObject(entities, child);
    updateParent(call, qPropForThis);
    return { qSuccess: true };
  },

  DestroyAllChildren(call, { qPropForThis }) {
    const { entities } = call.doc;
    for (const child of childrenOf(entities, call.target)) destroyObject(entities, child);
    updateParent(call, qPropForThis);
  },

  SetChildArrayOrder({ doc, target, changed }, { qIds }) {
    const named = new Set(qIds);
    if (qIds.length !== target.childIds.length || !target.childIds.every((id) => named.has(id))) {
      throw new QixError('LOCERR_GENERIC_INVALID_PARAMETERS', 'qIds must name every child once');
    }
    doc.entities.put({ ...target, childIds: qIds });
    changed();
  },
});

/** A linked object shows the children of the object that it extends. */
const shownChildren = ({ doc, target }: DocCall<GenericObject>): GenericObject[] =>
  childrenOf(doc.entities, sourceOf(doc, target) ?? target);

/** enigma.js fills an omitted parameter with blank properties, which must not wipe the parent. */
function updateParent(call: DocCall<GenericObject>, properties?: GenericObjectProperties): void {
  if (!properties) return;
  const { qInfo, qMetaDef, ...others } = properties;
  if ([qInfo, qMetaDef, others].some((part) => Object.keys(part ?? {}).length > 0))
    setProperties(call, properties);
}
