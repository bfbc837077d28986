import { isRecord, type JsonRecord } from '../../spec/json.ts';
import { preview } from '../../spec/validate/finding.ts';
import { UnsafeCall } from '../errors.ts';

const anyOf = (...names: string[]): RegExp => new RegExp(`^(${names.join('|')})$`);

/** Reads, and changes that end with the session. */
const SAFE_ANYWHERE = anyOf(
  'Get(?!OrCreate|Database|File|Folder|IncludeFile)\\w+',
  '(Check|Evaluate|Expand|Collapse|Find|Search|Abort|Cancel)\\w*',
  'EngineVersion|OSName|OSVersion|ProductVersion|QTProduct|QvVersion|AllowCreateApp',
  'Is(Desktop|Personal)Mode|OpenDoc|ConfigureReload|InteractDone|Resume|SetFetchLimit',
  '(Create|Destroy|Add|Remove)Session\\w+',
  '(LowLevel|Toggle|Range|MultiRange)?Select\\w*|(Begin|End|ResetMade)Selections',
  'Clear|ClearAll|ClearAllButThis|ClearSelections|Clear(All)?SoftPatches|AcceptListObjectSearch',
  '(Lock|Unlock)(All)?|(Back|Forward)(Count)?|DrillUp|StepCycle|SetActiveField',
  'Apply(AndVerify)?(Bookmark)?|Set(Num|String|Dual)Value',
  'ApplyTemporaryBookmark|RestoreTempSelectionState|ApplyGroupStates',
);

/** Changes to an app, which vanish with a session app. */
const SAFE_IN_SESSION_APP = anyOf(
  '(Create|Clone|Destroy)(Object|Dimension|Measure|Bookmark|BookmarkEx|Child|AllChildren|Draft)',
  '(Create|Destroy|Remove)Variable(Ex|ById|ByName)?|(Add|Remove)AlternateState',
  'Set(Properties|AppProperties|FullPropertyTree|ChildArrayOrder|NxProperties|AndMode|Content)',
  'SetScript(Breakpoints)?|SetFavoriteVariables|SetViewDlgSaveInfo|SetLooselyCoupledVector',
  'ApplyPatches|CopyFrom|GetOrCreateObject|ReplaceBookmark|EmbedSnapshotObject|CommitDraft',
  'AddFieldFromExpression|ForceContent|Undo|Redo|ClearUndoBuffer|DoReload(Ex)?|DoSave|SaveObjects',
);

const REACHES_OUTSIDE =
  /\bstore\b[^;]*\binto\b|\b(execute|sql)\s|\bconnect(32|64)?\s+to\b|\$\(\s*(must_)?include/i;

/** Lets through only the calls that leave nothing behind. The sockets of a session share one. */
export class WriteGuard {
  #inSessionApp = false;
  #scriptStaysInside = false;
  /** A reply to an earlier SetScript may come after a later one was sent. */
  #latestScript: unknown;

  /** Throws `UnsafeCall` unless the frame may be sent. */
  check(frame: unknown): void {
    if (Array.isArray(frame)) return frame.forEach((request) => this.check(request));
    // A lenient engine may find a call in text that is no JSON to us.
    if (typeof frame === 'string' && /method/i.test(frame)) {
      throw new UnsafeCall('A malformed frame that names a method was not sent');
    }
    if (!isRecord(frame) || typeof frame.method !== 'string') return;
    const objection = this.#objection(frame.method, frame);
    if (objection) throw new UnsafeCall(`${preview(frame.method)} was not sent: ${objection}`);
    if (frame.method !== 'SetScript') return;
    this.#latestScript = parameter(frame, 0, 'qScript');
    this.#scriptStaysInside = false;
  }

  /** Learns from a successful call which app the session holds. */
  observe(request: JsonRecord, { qReturn }: JsonRecord, url: URL): void {
    if (request.method === 'SetScript') {
      const script = parameter(request, 0, 'qScript');
      this.#scriptStaysInside =
        typeof script === 'string' &&
        script === this.#latestScript &&
        !REACHES_OUTSIDE.test(script);
    }
    if (!isRecord(qReturn) || qReturn.qType !== 'Doc') return;
    if (typeof request.method === 'string' && request.method.startsWith('CreateSessionApp')) {
      this.#inSessionApp = true;
      this.#scriptStaysInside = request.method === 'CreateSessionApp';
      return;
    }
    const named = qReturn.qGenericId ?? parameter(request, 0, 'qDocName');
    if (typeof named === 'string' && named) this.#inSessionApp = named.startsWith('SessionApp_');
    else this.#inSessionApp ||= url.pathname.includes('/app/SessionApp_');
  }

  #objection(method: string, request: JsonRecord): string | undefined {
    if (SAFE_ANYWHERE.test(method)) return undefined;
    if (method === 'ApplyPatches' && parameter(request, 1, 'qSoftPatch') === true) return undefined;
    const savesCopy = method === 'DoSave' && parameter(request, 0, 'qFileName');
    if (!SAFE_IN_SESSION_APP.test(method) || savesCopy) {
      return 'it could outlast the run or touch other people';
    }
    if (!this.#inSessionApp) return 'it could change a stored app';
    if (method.startsWith('DoReload') && !this.#scriptStaysInside) {
      return 'the script was not set by this run, or it could write outside the app';
    }
    return undefined;
  }
}

const parameter = ({ params }: JsonRecord, index: number, name: string): unknown =>
  Array.isArray(params) ? params[index] : isRecord(params) ? params[name] : undefined;
