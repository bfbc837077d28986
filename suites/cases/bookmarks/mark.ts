import type { JsonRecord } from '../../../spec/json.ts';
import type { Remote } from '../../client/remote.ts';
import { bookmark, type Doc } from '../fixtures.ts';

export const MARKED = { City: ['Oslo', 'Lima', 'Cairo'], Year: [2021] };

/** Saves the selection as the bookmark `mark`, and clears it. */
export async function mark(doc: Doc, more?: JsonRecord): Promise<Remote<'GenericBookmark'>> {
  const created = await doc.open('CreateBookmark', bookmark('mark', more));
  await doc.call('ClearAll');
  return created;
}
