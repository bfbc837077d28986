import { toNumber } from '../../../expression/coerce.ts';
import { evaluate } from '../evaluate.ts';
import { fail } from '../script-error.ts';
import type { ScriptScanner } from '../syntax/script-scanner.ts';
import type { Action, StatementReader, Statements } from './statement.ts';

const MAX_SLEEP = 3_600_000;

function readTarget(scanner: ScriptScanner): string {
  const name = scanner.anyQuoted() ?? scanner.match(/[^=\n]+/y)?.trim();
  if (!name) scanner.fail('Variable name expected');
  scanner.expect('=');
  return name;
}

export function readAssignment(scanner: ScriptScanner): Action {
  const name = readTarget(scanner);
  scanner.eat('=');
  const expression = scanner.atEnd ? undefined : scanner.expression();
  return async (reload) =>
    reload.variables.set(name, expression ? await evaluate(expression, reload) : null);
}

export function readTrace(scanner: ScriptScanner): Action {
  const message = scanner.rest();
  return (reload) => reload.log(message);
}

/** Valid Qlik that passes the syntax check and stops a reload. */
export const refused =
  (what: string): StatementReader =>
  (scanner) => {
    scanner.rest();
    return () => fail('unsupported', `${what} is not supported`);
  };

const ignored: StatementReader = (scanner) => {
  scanner.rest();
  return () => {};
};

export const sessionStatements: Statements = {
  let: readAssignment,
  set(scanner) {
    const name = readTarget(scanner);
    const isEmpty = !scanner.text.slice(scanner.position).trim();
    const text = scanner.unquotedRest();
    return ({ variables }) => {
      if (name === 'OtherSymbol' && text) fail('unsupported', 'OtherSymbol is not supported');
      variables.set(name, isEmpty ? null : text);
    };
  },
  trace: readTrace,
  sleep(scanner) {
    const duration = scanner.expression();
    return async (reload) => {
      const milliseconds = toNumber(await evaluate(duration, reload), reload.environment.locale);
      if (!(milliseconds >= 0 && milliseconds <= MAX_SLEEP)) {
        fail('general', `SLEEP needs 0 to ${MAX_SLEEP} milliseconds`);
      }
      reload.budget.check('milliseconds', milliseconds);
      await reload.budget.waitFor(reload.options.sleep?.(milliseconds));
    };
  },
  directory(scanner) {
    const path = scanner.unquotedRest();
    return ({ files }) => void (files.directory = path);
  },
  section(scanner) {
    const isAccess = scanner.keyword('access', 'application') === 'access';
    return () => {
      if (isAccess)
        fail(
          'unsupported',
          'Section Access is not supported: the mock does not reduce data by user',
        );
    };
  },
  // The star has a meaning in Section Access and in links; `STAR IS;` switches it off.
  star(scanner) {
    scanner.keyword('is');
    const symbol = scanner.rest();
    return () => (symbol ? fail('unsupported', 'STAR IS is not supported') : undefined);
  },
  rem: ignored,
  // The log is never buffered.
  flushlog: ignored,
  binary: refused('BINARY'),
  execute: refused('EXECUTE'),
  direct: refused('DIRECT QUERY'),
  import: refused('IMPORT LIVE'),
  inputfield: refused('INPUTFIELD'),
  create: refused('CREATE RELATIONSHIP'),
  constrain: refused('CONSTRAIN'),
};
