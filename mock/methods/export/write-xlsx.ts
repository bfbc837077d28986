import { strToU8, Zip, ZipDeflate } from 'fflate';
import type { NxCell } from '../../../spec/generated/types.ts';
import { encodeChunks, joinChunks } from '../../load/files/text/chunks.ts';
import type { Pacer } from '../../load/pacer.ts';
import type { Row } from './export-rows.ts';

const FORMATS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${FORMATS}/spreadsheetml/2006/main"`;
const RELATIONS = `${FORMATS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** A fixed time, so that the same data gives the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

const relation = (type: string, target: string): string =>
  `<Relationships xmlns="${FORMATS}/package/2006/relationships"><Relationship Id="r1" Type="${RELATIONS}/${type}" Target="${target}"/></Relationships>`;

/** XML cannot hold control characters, so the format has an escape of its own for them. */
const escapeText = (text: string): string =>
  text
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
      (char) => `_x${char.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

const columnName = (index: number): string =>
  index < 0 ? '' : columnName(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));

/** Measures are numbers. Dimension values are text, so that dates and codes read as in the chart. */
function cellXml({ qText = '', qNum, qState }: NxCell, place: string): string {
  const isNumber = typeof qNum === 'number' && (qState === 'L' || String(qNum) === qText);
  return isNumber
    ? `<c r="${place}"><v>${qNum}</v></c>`
    : `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escapeText(qText)}</t></is></c>`;
}

const rowXml = (cells: Row, row: number): string =>
  `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, `${columnName(column)}${row + 1}`)).join('')}</row>`;

/** One unstyled sheet. It holds values only, so no text can become a formula. */
export async function writeXlsx(rows: Iterable<Row>, pacer: Pacer): Promise<Uint8Array> {
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${FORMATS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
    '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
    'xl/_rels/workbook.xml.rels': relation('worksheet', 'worksheets/sheet1.xml'),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="Sheet1" sheetId="1" r:id="r1"/></sheets></workbook>`,
  };
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const begin = (name: string, opening: string, isWhole: boolean): ZipDeflate => {
    const file = new ZipDeflate(name);
    file.mtime = MODIFIED;
    zip.add(file);
    file.push(strToU8(`<?xml version="1.0" encoding="UTF-8"?>${opening}`), isWhole);
    return file;
  };
  for (const [name, xml] of Object.entries(parts)) begin(name, xml, true);
  const sheet = begin('xl/worksheets/sheet1.xml', `<worksheet ${MAIN}><sheetData>`, false);
  for await (const chunk of encodeChunks(rows, rowXml, pacer)) sheet.push(chunk);
  sheet.push(strToU8('</sheetData></worksheet>'), true);
  zip.end();
  return joinChunks(chunks);
}
