import { kitError, type QixError } from '../../spec/qix-error.ts';
import type { Exchange } from './exchange.ts';

const ADDS = /^(Create|GetOrCreate|Clone|Copy|Add|Store|Export|DoReload)/;
const LARGE_FRAME = 4096;
const LONG_QUEUE = 1000;

/** While memory is short, calls that would keep more of it are refused and all others go on. */
export function refusalWhenFull({ connection, request }: Exchange): QixError | undefined {
  const { memory } = connection.host.services;
  const adds =
    request.size > LARGE_FRAME || connection.pending.size > LONG_QUEUE || ADDS.test(request.method);
  if (!adds) return void memory.relieve();
  const shortage = memory.shortage(request.size);
  return shortage ? kitError('LOCERR_GENERIC_MEMORY_LIMIT_REACHED', shortage) : undefined;
}
