import type { CaseContext } from '../../case/case-context.ts';
import { defineCase } from '../../case/define-case.ts';
import { cloudGuide, pushes, reference } from '../../cases/sources.ts';
import { PER_SEQUENCE, play, SEQUENCES, type Topic } from './sequences.ts';
import type { Scrutiny } from './stage.ts';

const following =
  (topic: Topic, scrutiny: Scrutiny) =>
  (context: CaseContext): Promise<void> =>
    context.forAll(
      SEQUENCES[topic](),
      async (sequence) => play(sequence, await context.sessionApp(), context, scrutiny),
      PER_SEQUENCE,
    );

export const sequenceCases = [
  defineCase({
    id: 'properties/sequences/objects',
    rule: 'Any run of edits to objects, children, patches and variables is read back and announced as a model predicts.',
    evidence: reference('Doc, GenericObject and GenericVariable'),
    run: following('objects', 'replies'),
  }),
  defineCase({
    id: 'properties/sequences/selections',
    rule: 'Any run of selections, locks, steps of history and bookmarks is read back and announced as a model predicts.',
    evidence: reference('Doc, Field and GenericBookmark'),
    run: following('selections', 'replies'),
  }),
  defineCase({
    id: 'properties/sequences/two-sockets',
    rule: 'Two sockets of a session work on one state, whichever of them makes each call.',
    evidence: cloudGuide('Session sharing'),
    inferredOn: ['desktop'],
    run: following('sockets', 'replies'),
  }),
  defineCase({
    id: 'properties/sequences/pushes',
    rule: 'Each socket of a session hears of every layout that the other changes, and every object that it destroys.',
    evidence: pushes,
    run: following('sockets', 'pushes'),
  }),
];
