import type { Case } from '../case/define-case.ts';
import { Disagreement } from '../errors.ts';

const NO_SUCH_METHOD = 'got error -32601';

/** For a case that calls a method newer than QIX 12.170: an engine that lacks it is not at fault. */
export const recent = (subject: Case): Case => ({
  ...subject,
  run: (context) =>
    subject.run(context).catch((error: unknown) => {
      if (!(error instanceof Disagreement && error.message.includes(NO_SUCH_METHOD))) throw error;
      context.skip(`This engine lacks a method of recent versions. ${error.message}`);
    }),
});
