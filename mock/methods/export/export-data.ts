import { kitError } from '../../../spec/qix-error.ts';
import { pacerFor } from '../../app/pacer-for.ts';
import { methods } from '../methods.ts';
import { exportRows } from './export-rows.ts';
import { writeCsv } from './write-csv.ts';

const DATA_TRUNCATED = 1000;
const CSV = { extension: 'csv', type: 'text/csv; charset=utf-8' };
const XLSX = {
  extension: 'xlsx',
  type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export const exportMethods = methods('GenericObject', {
  async ExportData(
    { doc, target, services },
    { qFileType, qPath, qFileName, qExportState, qServeOnce },
  ) {
    if (qFileType === 'PARQUET')
      throw kitError('LOCERR_GENERIC_NOT_IMPLEMENTED', 'qixkit does not export Parquet');
    // The rows are those of this moment, whatever is selected while they are written.
    const { rows, isTruncated } = exportRows(doc, target, qPath, qExportState === 'P');
    const folder = services.ids.uuid();
    const { extension, type } = qFileType === 'OOXML' ? XLSX : CSV;
    const pacer = pacerFor(services);
    const content = await (qFileType === 'OOXML'
      ? (await import('./write-xlsx.ts')).writeXlsx(rows, pacer)
      : writeCsv(rows, qFileType === 'CSV_T' ? '\t' : ',', pacer));
    const stem = (qFileName || 'data').replace(/\.(csv|xlsx)$/i, '');
    const qUrl = `/tempcontent/${folder}/${stem.replace(/[^\w-]+/g, '_')}.${extension}`;
    services.downloads.put(qUrl, { name: `${stem}.${extension}`, type, content, once: qServeOnce });
    return { qUrl, qWarnings: isTruncated ? [DATA_TRUNCATED] : [] };
  },
});
