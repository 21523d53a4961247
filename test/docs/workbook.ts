// The least that makes an Office Open XML workbook (ECMA-376), for tests to read.
import { strToU8, zipSync } from "fflate";

type Cell = string | number | boolean | Date | null;

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const DAYS_TO_1970 = 25_569;

function cellXml(cell: Cell, place: string): string {
  if (cell === null) return "";
  if (cell instanceof Date) {
    return `<c r="${place}" s="1"><v>${+cell / 86_400_000 + DAYS_TO_1970}</v></c>`;
  }
  if (typeof cell !== "string") {
    return `<c r="${place}" t="${(typeof cell)[0]}"><v>${Number(cell)}</v></c>`;
  }
  return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${cell}</t></is></c>`;
}

function sheetXml(rows: Cell[][]): string {
  const body = rows.map((cells, row) => {
    const filled = cells.map((cell, at) => cellXml(cell, `${"ABCDEFGHIJ"[at]}${row + 1}`));
    return `<row r="${row + 1}">${filled.join("")}</row>`;
  });
  return `<worksheet ${MAIN}><sheetData>${body.join("")}</sheetData></worksheet>`;
}

export function workbookOf(sheets: Record<string, Cell[][]>): Uint8Array {
  const names = Object.keys(sheets);
  const entries = names.map(
    (name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`,
  );
  const links = names.map(
    (_, at) => `<Relationship Id="r${at}" Type="${LINKS}/worksheet" Target="s${at}.xml"/>`,
  );
  const files = {
    "workbook.xml": `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets>${entries.join("")}</sheets></workbook>`,
    "_rels/workbook.xml.rels": `<Relationships>${links.join("")}<Relationship Id="s" Type="${LINKS}/styles" Target="styles.xml"/></Relationships>`,
    "styles.xml": `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, at) => [`s${at}.xml`, sheetXml(sheets[name])])),
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [`xl/${name}`, strToU8(xml)])),
  );
}
