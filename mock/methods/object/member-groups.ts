import type { NxGroupDef, NxGroupObjectId } from '../../../spec/generated/types.ts';
import { isRecord, pointerSteps, valueAt } from '../../../spec/json.ts';
import { QixError } from '../../../spec/qix-error.ts';
import type { GenericObject } from '../../app/entity.ts';
import { childrenOf, createChild, destroyObject } from '../../app/object-tree.ts';
import { patchProperties } from '../../app/patch-properties.ts';
import type { Call } from '../call.ts';
import { methods } from '../methods.ts';

type GroupCall = Call<'GenericObject'>;

const KIND = 'GenericObject';
const SUBGROUP_PATH = '/qNxGroupDef';

interface Group {
  readonly object: GenericObject;
  readonly path: string;
  readonly definition: NxGroupDef;
  readonly members: readonly NxGroupObjectId[];
}

/**
 * Groups of bookmarks or objects. Inferred: every subgroup, however deep, is a child of the called
 * object with its own `qNxGroupDef`, and a member is in one group at a time.
 */
export const memberGroupMethods = methods('GenericObject', {
  CreateGroup(call, { qPath, qGroupDef, qTargetGroupId }) {
    const { definition } = requireGroup(call, qPath, qTargetGroupId);
    const { qMemberIds: members = [] } = qGroupDef;
    const { id } = createChild(call.doc.entities, call.target, {
      qInfo: { qType: definition.qGroupType || 'objectgroup' },
      qNxGroupDef: { ...qGroupDef, qMemberIds: [] },
    });
    addMembers(call, qPath, [{ qGroupId: id }], qTargetGroupId);
    addMembers(call, qPath, members, id);
    return { qGroupId: id };
  },

  AddGroupMembers: (call, { qPath, qMembers, qTargetGroupId, qPosId }) =>
    addMembers(call, qPath, qMembers, qTargetGroupId, qPosId),

  RemoveGroupMembers(call, { qPath, qMembers, qTargetGroupId }) {
    const group = requireGroup(call, qPath, qTargetGroupId);
    const removed = new Set(qMembers);
    update(call, group, { qMemberIds: group.members.filter((each) => !removed.has(idOf(each))) });
  },

  // Its members take its place.
  RemoveGroup(call, { qPath, qGroupId }) {
    if (!qGroupId || qGroupId === call.target.id)
      throw new QixError('LOCERR_GENERIC_INVALID_PARAMETERS', 'qGroupId must name a subgroup');
    const removed = requireGroup(call, qPath, qGroupId);
    for (const group of groupsOf(call, qPath)) {
      const qMemberIds = group.members.flatMap((each) =>
        idOf(each) === qGroupId ? removed.members : [each],
      );
      update(call, group, { qMemberIds });
    }
    destroyObject(call.doc.entities, removed.object);
  },

  SetGroupLabel: (call, { qPath, qNewLabel, qTargetGroupId }) =>
    update(call, requireGroup(call, qPath, qTargetGroupId), { qLabel: qNewLabel }),
});

const idOf = ({ qGroupId, qObjectId = '' }: NxGroupObjectId): string => qGroupId || qObjectId;

/** The called object's group, then its subgroups. */
function groupsOf({ doc: { entities }, target }: GroupCall, rootPath: string): Group[] {
  const root = entities.require(KIND, target.id);
  const groups = [root, ...childrenOf(entities, root)].flatMap((object) => {
    const path = object === root ? rootPath : SUBGROUP_PATH;
    const definition: NxGroupDef | undefined = [
      valueAt(object.properties, pointerSteps(path)),
    ].find(isRecord);
    const members = Array.isArray(definition?.qMemberIds)
      ? definition.qMemberIds.filter(isRecord)
      : [];
    return definition ? { object, path, definition, members } : [];
  });
  if (groups[0]?.object !== root || !rootPath.endsWith('GroupDef'))
    throw new QixError(
      'LOCERR_GENERIC_INVALID_PATH',
      `There is no group definition at ${rootPath}`,
    );
  return groups;
}

function requireGroup(call: GroupCall, path: string, id: string | undefined): Group {
  call.services.deadline.check();
  const group = groupsOf(call, path).find(({ object }) => object.id === (id || call.target.id));
  if (!group) throw new QixError('LOCERR_GENERIC_NOT_FOUND', `No group has the id ${id}`);
  return group;
}

function addMembers(
  call: GroupCall,
  path: string,
  added: readonly NxGroupObjectId[],
  targetId?: string,
  before?: string,
): void {
  const { id } = requireGroup(call, path, targetId).object;
  const byId = new Map(added.map((member) => [idOf(member), member]));
  const inside = new Set(added.flatMap(({ qGroupId }) => qGroupId || []));
  for (const each of inside)
    for (const { qGroupId } of requireGroup(call, path, each).members)
      if (qGroupId) inside.add(qGroupId);
  if (inside.has(id) || inside.has(call.target.id))
    throw new QixError('LOCERR_GENERIC_INVALID_PARAMETERS', 'A group cannot contain itself');
  for (const group of groupsOf(call, path)) {
    const kept = group.members.filter((member) => !byId.has(idOf(member)));
    const at = kept.findIndex((member) => idOf(member) === before);
    const after = at < 0 ? [] : kept.splice(at);
    const put = group.object.id === id ? byId.values() : [];
    update(call, group, { qMemberIds: [...kept, ...put, ...after] });
  }
}

function update(
  { doc, services, changed }: GroupCall,
  { object, path, definition }: Group,
  change: NxGroupDef,
): void {
  const qValue = JSON.stringify({ ...definition, ...change });
  if (qValue === JSON.stringify(definition)) return;
  const patch = { qOp: 'replace', qPath: path, qValue } as const;
  doc.entities.setProperties(object, patchProperties(services, KIND, object.properties, [patch]));
  changed();
}
