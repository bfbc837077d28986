import { defineCase, documented } from 'qixkit/suites';

export const ownCase = (id, run, evidence = documented('a guide')) =>
  defineCase({ id: `own/${id}`, rule: 'A rule.', evidence, run });
