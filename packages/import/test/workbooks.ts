import { strToU8, zipSync } from "fflate";

const relationships = (parts) =>
  `<Relationships>${parts.map(([type, path], i) => `<Relationship Id="r${i}" Type="/${type}" Target="${path}"/>`).join("")}</Relationships>`;

/** A workbook of sheets by name. A cell is a text, a number, or a number with its format's code. */
export function workbook(sheets: Record<string, unknown[][]>, merges: string[] = []) {
  const formats = ["General"];
  const cellOf = (cell) => {
    if (typeof cell === "string") return `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
    const [number, format] = [cell].flat();
    return `<c s="${format ? formats.push(format) - 1 : 0}"><v>${number}</v></c>`;
  };
  const names = Object.keys(sheets);
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join("");
  const parts = Object.fromEntries(
    names.map((name, i) => [
      `xl/${i}.xml`,
      `<worksheet><sheetData>${sheets[name].map((cells) => `<row>${cells.map(cellOf).join("")}</row>`).join("")}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`,
    ]),
  );
  parts["xl/workbook.xml"] =
    `<workbook>${names.map((name, i) => `<sheet name="${name}" id="r${i}"/>`).join("")}</workbook>`;
  parts["xl/_rels/workbook.xml.rels"] = relationships([
    ...names.map((_, i) => ["worksheet", `${i}.xml`]),
    ["styles", "styles.xml"],
  ]);
  parts["xl/styles.xml"] =
    `<styleSheet><numFmts>${formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode='${code}'/>`).join("")}</numFmts>` +
    `<cellXfs>${formats.map((_, i) => `<xf numFmtId="${164 + i}"/>`).join("")}</cellXfs></styleSheet>`;
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
