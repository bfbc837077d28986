import type { Workspace } from '../app/workspace.ts';
import { checkTotalLength } from '../expression/text-limit.ts';
import { checkReplyCells } from '../layout/pages.ts';

/** Call it for each value that goes into the reply. */
export type ReplyCounter = (text: string | undefined, cells?: number) => void;

/** Bounds a reply whose size is not known beforehand. */
export function replyCounter(doc: Workspace): ReplyCounter {
  let allCells = 0;
  let characters = 0;
  return (text = '', cells = 1) => {
    checkReplyCells(doc, (allCells += cells));
    checkTotalLength((characters += text.length), "The reply's texts");
    doc.services.deadline.tick();
  };
}
