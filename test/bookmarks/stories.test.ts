import { describe, expect, it } from 'vitest';
import { NOW } from '../support/engine.ts';
import { info, openShop } from './shop.ts';

describe('a snapshot', () => {
  const qHyperCube = { qSize: { qcx: 1, qcy: 2 } };
  async function embedded() {
    const shop = await openShop();
    await shop.select('Region', ['West']);
    await shop.doc.createBookmark({ ...info('s', 'snapshot'), qHyperCube, title: 'Then' });
    const item = await shop.doc.createObject({
      ...info('item', 'slideitem'),
      qEmbeddedSnapshotDef: {},
    });
    await item.embedSnapshotObject('s');
    return { ...shop, item };
  }

  it("is the object's own copy", async () => {
    const { doc, item, sum } = await embedded();
    await doc.destroyBookmark('s');
    expect((await item.getLayout()).qEmbeddedSnapshot).toMatchObject({
      qInfo: { qType: 'embeddedsnapshot' },
      qHyperCube,
      title: 'Then',
    });
    await doc.clearAll();
    await (await item.getSnapshotObject()).apply();
    expect(await sum()).toBe(8);
    expect(await doc.getBookmarks({ qTypes: [] })).toEqual([]);
  });

  it('follows the property tree, and goes with its object', async () => {
    const { doc, item } = await embedded();
    const snapshots = async () =>
      (await doc.getAllInfos()).filter(({ qType }) => qType === 'embeddedsnapshot');
    await item.embedSnapshotObject('s');
    const clone = await doc.getObject(await doc.cloneObject('item'));
    const { qEmbeddedSnapshotRef, ...bare } = await clone.getFullPropertyTree();
    expect(qEmbeddedSnapshotRef.qProperties.title).toBe('Then');
    expect(qEmbeddedSnapshotRef.qBookmark.qStateData[0].qFieldItems).toHaveLength(1);
    expect(await snapshots()).toHaveLength(2);
    await clone.setFullPropertyTree(bare);
    expect((await clone.getLayout()).qEmbeddedSnapshot).toEqual({});
    await doc.destroyObject('item');
    expect(await snapshots()).toEqual([]);
  });
});

describe('publishing', () => {
  it.each(['Object', 'Dimension', 'Measure', 'Bookmark'])(
    'shows in the qMeta of: %s',
    async (kind) => {
      const { doc } = await openShop();
      const entity = await doc[`create${kind}`](info('e', 'thing'));
      await entity.publish();
      await entity.approve();
      const publishTime = new Date(NOW).toISOString();
      expect((await entity.getLayout()).qMeta).toMatchObject({
        published: true,
        approved: true,
        publishTime,
      });
      const clone = await doc[`get${kind}`](await doc[`clone${kind}`]('e'));
      expect((await clone.getLayout()).qMeta.published).toBeUndefined();
      await entity.unApprove();
      await entity.unPublish();
      expect((await entity.getLayout()).qMeta).toMatchObject({ published: false, approved: false });
    },
  );

  it('is refused on Desktop', async () => {
    const { doc } = await openShop({}, { profile: 'desktop' });
    await expect((await doc.createBookmark(info('b'))).publish()).rejects.toMatchObject({
      parameter: 'Desktop does not publish',
    });
  });
});

it('groups are built, rearranged and dissolved', async () => {
  const { doc } = await openShop();
  const PATH = '/qNxGroupDef';
  const members = (...ids) => ids.map((qObjectId) => ({ qObjectId }));
  const root = await doc.createObject({
    ...info('root', 'groups'),
    qNxGroupDef: { qMemberIds: members('a', 'b', 'c') },
  });
  const definition = async (id) => (await (await doc.getObject(id)).getProperties()).qNxGroupDef;
  const ids = async (id) =>
    (await definition(id)).qMemberIds.map((each) => each.qGroupId ?? each.qObjectId);

  const group = await root.createGroup(PATH, { qLabel: 'Old', qMemberIds: members('b') });
  await root.addGroupMembers(PATH, members('c', 'd'), group, 'b');
  await root.removeGroupMembers(PATH, ['d'], group);
  await root.setGroupLabel(PATH, 'New', group);
  expect([await ids('root'), await ids(group)]).toEqual([
    ['a', group],
    ['c', 'b'],
  ]);
  expect((await definition(group)).qLabel).toBe('New');
  await expect(root.addGroupMembers(PATH, [{ qGroupId: group }], group)).rejects.toMatchObject({
    parameter: 'A group cannot contain itself',
  });
  await root.removeGroup(PATH, group);
  expect(await ids('root')).toEqual(['a', 'c', 'b']);
  expect(await root.getChildInfos()).toEqual([]);
});

it('a group takes and drops very many members at once', async () => {
  const { doc } = await openShop();
  const root = await doc.createSessionObject({ ...info('root', 'groups'), qNxGroupDef: {} });
  const ids = Array.from({ length: 150_000 }, (_, at) => String(at));
  await root.addGroupMembers(
    '/qNxGroupDef',
    ids.map((qObjectId) => ({ qObjectId })),
  );
  await root.removeGroupMembers('/qNxGroupDef', ids.slice(1));
  expect((await root.getProperties()).qNxGroupDef.qMemberIds).toEqual([{ qObjectId: '0' }]);
});
