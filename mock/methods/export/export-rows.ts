import type { NxCell } from '../../../spec/generated/types.ts';
import { escapeStep, isRecord } from '../../../spec/json.ts';
import { QixError } from '../../../spec/qix-error.ts';
import { effectiveProperties } from '../../app/effective-properties.ts';
import type { GenericObject } from '../../app/entity.ts';
import type { Workspace } from '../../app/workspace.ts';
import { checkTextLength, checkTotalLength } from '../../expression/text-limit.ts';
import { meter } from '../../expression/work.ts';
import { cubeAt } from '../../layout/cube/cube-at.ts';
import { isDimension } from '../../layout/cube/calculate/sort-rows.ts';
import { matrixOf } from '../../layout/cube/straight/straight-page.ts';
import { definitionAt } from '../../layout/definition-at.ts';
import { listRows } from '../../layout/list-object/list-rows.ts';
import { listSource } from '../../layout/list-object/list-source.ts';

export type Row = readonly NxCell[];

export interface ExportRows {
  /** The header row first. They are made as they are read, since all would not fit in memory. */
  readonly rows: Iterable<Row>;
  readonly isTruncated: boolean;
}

const DEFINITION = /^q(HyperCube|ListObject|TreeData)Def$/;
const CELLS_PER_BATCH = 1000;
const POSSIBLE_STATES = ['L', 'S', 'O'];

/** An object's data as one table, whatever the cube's mode. With no path, its first definition's. */
export function exportRows(
  doc: Workspace,
  object: GenericObject,
  givenPath: string | undefined,
  possibleOnly: boolean,
): ExportRows {
  const path = givenPath || firstDefinition(effectiveProperties(doc, object)) || '/qHyperCubeDef';
  const rowsThatFit = (height: number, width: number): number =>
    Math.min(height, Math.floor(doc.services.limits.exportCells / Math.max(width, 1)));

  if (path.endsWith('qListObjectDef')) {
    const { definition, context } = definitionAt(doc, object, path, 'qListObjectDef');
    const { size, page } = listRows(definition, context);
    const qHeight = rowsThatFit(size.qcy, 1);
    const header = [{ qText: listSource(definition, context).resolved.title }];
    const read = (qTop: number, count: number): Row[] =>
      (page({ qLeft: 0, qTop, qWidth: 1, qHeight: count }).qMatrix ?? []).filter(
        ([cell]) => !possibleOnly || POSSIBLE_STATES.includes(cell!.qState!),
      );
    return { rows: inBatches(doc, header, qHeight, read), isTruncated: qHeight < size.qcy };
  }

  const cube = cubeAt(doc, object, path);
  if (cube.fault)
    throw new QixError(cube.fault.qError?.qErrorCode ?? 'LOCERR_CALC_INVALID_DEF', path);
  const table = cube.table();
  const length = rowsThatFit(table.height, table.columns.length);
  const header = table.columns.map((column) => ({
    qText: isDimension(column) ? column.resolved.title : column.title,
  }));
  const read = (top: number, count: number): Row[] =>
    matrixOf(
      table,
      Array.from({ length: count }, (_, row) => top + row),
    );
  return { rows: inBatches(doc, header, length, read), isTruncated: length < table.height };
}

function* inBatches(
  doc: Workspace,
  header: Row,
  height: number,
  read: (top: number, count: number) => Row[],
): Generator<Row> {
  const spend = meter(doc.services.deadline);
  const rowsPerBatch = Math.ceil(CELLS_PER_BATCH / Math.max(header.length, 1));
  let characters = 0;
  yield header;
  for (let top = 0; top < height; top += rowsPerBatch) {
    for (const row of read(top, Math.min(rowsPerBatch, height - top))) {
      const length = row.reduce((sum, { qText = '' }) => sum + qText.length, 0);
      checkTextLength(length, 'An exported row');
      checkTotalLength((characters += length), 'The exported texts');
      spend(row.length + length);
      yield row;
    }
  }
}

function firstDefinition(properties: unknown): string | undefined {
  const places = [{ value: properties, path: '' }];
  for (const { value, path } of places) {
    if (!isRecord(value)) continue;
    for (const [name, item] of Object.entries(value)) {
      if (DEFINITION.test(name)) return `${path}/${name}`;
      if (name !== 'qLayoutExclude')
        places.push({ value: item, path: `${path}/${escapeStep(name)}` });
    }
  }
  return undefined;
}
