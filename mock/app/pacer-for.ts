import { QixError } from '../../spec/qix-error.ts';
import { Pacer } from '../load/pacer.ts';
import { yieldToEventLoop } from './clock.ts';
import type { Services } from './services.ts';

/** For reading or writing a file outside a reload: others get their turn, and the heap is watched. */
export const pacerFor = ({ memory }: Services): Pacer =>
  new Pacer((bytes) => {
    const shortage = memory.shortage(bytes);
    if (shortage) throw new QixError('LOCERR_GENERIC_MEMORY_LIMIT_REACHED', shortage);
    return yieldToEventLoop();
  });
