import type { TableViewDlgSaveInfo } from '../../../spec/generated/types.ts';
import { fieldValue } from '../../layout/field-value.ts';
import { checkReplyCells } from '../../layout/pages.ts';
import { buildModel, type DataModel } from '../../model/data-model.ts';
import type { Value } from '../../model/value.ts';
import { methods } from '../methods.ts';
import { replyCounter } from '../reply-counter.ts';
import { associationScores } from './association-scores.ts';
import { profileTable } from './profile-table.ts';
import { keyRecords, tableRecord } from './table-records.ts';
import { fieldsShown, requireTable, syntheticTables } from './table-view.ts';

const COUPLING = { firm: 0, loose: 1, looseForGood: 2 };

export const tableMethods = methods('Doc', {
  GetTableData({ doc }, { qOffset, qRows, qSyntheticMode, qTableName }) {
    const { model, locale } = doc;
    const table = requireTable(model, qTableName);
    const fields = fieldsShown(model, table, qSyntheticMode);
    // Row -1 holds the field names, which is how Qlik's own clients read them.
    const first = Math.max(qOffset, -1);
    const length = Math.min(qRows, table.rowCount - first);
    checkReplyCells(doc, length * fields.length);
    const count = replyCounter(doc);
    const row = (at: number): Value[] =>
      fields.map((field) => (at < 0 ? field.name : field.symbols.at(table.column(field)[at]!)));
    return {
      qData: Array.from({ length }, (_, index) => ({
        qValue: row(first + index).map((value) => {
          const cell = fieldValue(value, locale);
          count(cell.qText);
          return cell;
        }),
      })),
    };
  },

  GetTablesAndKeys({ doc }, { qSyntheticMode, qIncludeSysVars, qIncludeProfiling }) {
    const { model } = doc;
    const tables = [
      ...model.tables,
      ...(qSyntheticMode ? syntheticTables(model) : []),
      ...(qIncludeSysVars ? model.systemTables : []),
    ];
    return {
      qtr: tables.map((table) => ({
        ...tableRecord(doc, table, qSyntheticMode),
        ...(qIncludeProfiling && { qProfilingData: profileTable(doc, table) }),
      })),
      qk: keyRecords(model, tables, qSyntheticMode),
    };
  },

  GetTableProfileData: ({ doc }, { qTableName }) => ({
    qProfiling: profileTable(doc, requireTable(doc.model, qTableName)),
  }),

  GetAssociationScores: ({ doc }, { qTable1, qTable2 }) => ({
    qScore: associationScores(
      doc,
      requireTable(doc.model, qTable1),
      requireTable(doc.model, qTable2),
    ),
  }),

  GetLooselyCoupledVector: ({ doc }) => ({ qv: couplings(doc.model) }),

  SetLooselyCoupledVector({ doc }, { qv }) {
    const { data } = doc.model;
    const before = couplings(doc.model);
    const tables = data.tables.map((table, at) =>
      before[at] === COUPLING.looseForGood || qv[at] === undefined
        ? table
        : { ...table, loose: qv[at] !== COUPLING.firm },
    );
    const qReturn = tables.some(({ loose }, at) => !loose !== !data.tables[at]!.loose);
    if (qReturn)
      doc.app.update(
        { data: { ...doc.data, model: buildModel({ ...data, tables }) } },
        'data',
        'doc',
      );
    return { qReturn };
  },

  GetViewDlgSaveInfo: ({ doc, services }) => ({
    qReturn:
      doc.state.tableView ??
      services.spec.fillDefaults<TableViewDlgSaveInfo>('TableViewDlgSaveInfo', {}),
  }),
  SetViewDlgSaveInfo: ({ doc }, { qInfo }) => doc.app.update({ tableView: qInfo }),
});

/** One a loaded table, then the three system tables. A table that breaks a loop must stay loose. */
const couplings = ({ data, tables, systemTables }: DataModel): number[] => [
  ...tables.map(({ loose }, at) =>
    data.tables[at]!.loose ? COUPLING.loose : loose ? COUPLING.looseForGood : COUPLING.firm,
  ),
  ...systemTables.map(() => COUPLING.firm),
];
