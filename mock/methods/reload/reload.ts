import type { NxLocalizedErrorCode, ReloadError } from '../../../spec/generated/types.ts';
import { compact } from '../../layout/wire.ts';
import { lineAt } from '../../load/files/text/lines.ts';
import type { ReloadFailure } from '../../load/script/reload-result.ts';
import type { DocCall } from '../call.ts';
import { methods } from '../methods.ts';
import { runReload } from './run-reload.ts';

export const reloadMethods = methods('Doc', {
  DoReload: async (call, params) => ({ qReturn: (await runReload(call, params)).ok }),

  // No log file is written, so `qScriptLogFile` is left out.
  async DoReloadEx(call, { qParams = {} }) {
    const { script } = call.doc.state;
    const result = await runReload(call, qParams);
    if (result.ok) return { qResult: { qSuccess: true } };
    return {
      qResult: {
        qSuccess: false,
        ...compact({
          qEndedWithMemoryConstraint: result.error.code === 'LOCERR_GENERIC_MEMORY_LIMIT_REACHED',
          qFailureData: { qErrors: [failureOf(call, script, result)] },
        }),
      },
    };
  },

  SetFetchLimit({ session }, { qLimit }) {
    session.reloads.fetchLimit = qLimit > 0 ? qLimit : undefined;
  },
});

function failureOf({ services }: DocCall, script: string, { error }: ReloadFailure): ReloadError {
  const entry = services.spec.error(error.code);
  return compact({
    qError: entry?.message,
    qDescription: error.message,
    qLine: error.statement,
    qLineNumber: lineAt(script, error.position),
    qCode: entry?.code,
    qTitle: error.code as NxLocalizedErrorCode,
  });
}
