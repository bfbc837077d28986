import { defineCase } from '../case/define-case.ts';
import { note, NOTHING, propertiesOf } from './fixtures.ts';
import { cloudGuide, coreGuide } from './sources.ts';

export const sessionSharingCases = [
  defineCase({
    id: 'session/sharing/attach',
    rule: 'A second socket with the same address and user joins the session.',
    evidence: coreGuide('Session Sharing'),
    inferredOn: ['desktop'],
    async run({ connect, expect }) {
      const first = await connect();
      const second = await connect({ like: first });
      expect(second.sessionState).toBe('SESSION_ATTACHED');
    },
  }),
  defineCase({
    id: 'session/sharing/state',
    rule: "The sockets of a session see the same app and each other's changes.",
    evidence: cloudGuide('Session sharing'),
    inferredOn: ['desktop'],
    async run({ sessionApp, join, expect }) {
      const doc = await sessionApp();
      await doc.call('CreateObject', note('shared', { title: 'From the first' }));
      const object = await (await join(doc)).open('GetObject', { qId: 'shared' });
      expect(await propertiesOf(object)).toMatchObject({ title: 'From the first' });
    },
  }),
  defineCase({
    id: 'session/sharing/outlives-a-socket',
    rule: 'A session lasts as long as any of its sockets is open.',
    evidence: coreGuide('Session Time-to-Live'),
    inferredOn: ['desktop'],
    async run({ sessionApp, join, expect }) {
      const doc = await sessionApp();
      await doc.call('SetScript', { qScript: '// still here' });
      const other = await join(doc);
      await doc.client.close();
      expect(await other.call('GetScript')).toEqual({ qScript: '// still here' });
    },
  }),
  defineCase({
    id: 'session/sharing/isolation',
    rule: "Two sessions do not see each other's objects.",
    evidence: cloudGuide('Session sharing'),
    async run({ sessionApp, expect }) {
      const first = await sessionApp();
      const second = await sessionApp();
      await first.call('CreateObject', note('private'));
      expect((await second.call('GetObject', { qId: 'private' })).qReturn).toMatchObject(NOTHING);
    },
  }),
  defineCase({
    id: 'session/sharing/identity',
    rule: 'Another identity in the URL is another session.',
    evidence: cloudGuide('Session sharing'),
    profiles: ['cloud', 'enterprise', 'desktop'],
    inferredOn: ['enterprise', 'desktop'],
    async run({ connect, expect, unique }) {
      const first = await connect();
      const second = await connect({ like: first, identity: unique() });
      expect(second.sessionState).toBe('SESSION_CREATED');
    },
  }),
  defineCase({
    id: 'session/sharing/document',
    rule: 'Without JWT and X-Qlik-Session, sockets to the same document share a session.',
    evidence: coreGuide('Session Sharing'),
    profiles: ['core'],
    async run({ connect, expect, sendsHeader, unique, skip }) {
      if (sendsHeader('Authorization')) skip('With JWT, only X-Qlik-Session shares a session');
      const first = await connect({
        app: `${unique()}.qvf`,
        identity: undefined,
        sessionHeader: undefined,
      });
      expect(first.sessionState).toBe('SESSION_CREATED');
      expect((await connect({ like: first })).sessionState).toBe('SESSION_ATTACHED');
    },
  }),
  defineCase({
    id: 'session/sharing/new-header',
    rule: 'A new value of X-Qlik-Session forces a new session.',
    evidence: coreGuide('Session Sharing'),
    profiles: ['core'],
    async run({ connect, expect, unique }) {
      const first = await connect();
      const second = await connect({ like: first, sessionHeader: unique() });
      expect(second.sessionState).toBe('SESSION_CREATED');
    },
  }),
  defineCase({
    id: 'session/sharing/header-alone',
    rule: 'With X-Qlik-Session, the URL needs no document.',
    evidence: coreGuide('Headers'),
    profiles: ['core'],
    async run({ connect, expect }) {
      const first = await connect({ app: '', identity: undefined });
      expect(first.sessionState).toBe('SESSION_CREATED');
      expect((await connect({ like: first })).sessionState).toBe('SESSION_ATTACHED');
    },
  }),
];
