import type { Zip } from "../packed/zip";
import type { Reading } from "../reading";
import { walkXML, type Element, type Visitor } from "../xml/walk-xml";
import { numberFormat, type NumberFormat } from "./number-formats";

export interface SheetEntry {
  name: string;
  /** Its part of the archive. */
  path: string;
  isHidden: boolean;
}

/** What the sheets of a workbook share. */
export interface Book {
  sheets: SheetEntry[];
  strings: string[];
  /** By a cell's style number: what its number means, and how far it is indented. */
  styles: { format?: NumberFormat; indent: number }[];
  countsFrom1904: boolean;
  /** Whether its writer asks whoever opens it to work out the formulas. */
  needsCalculating?: boolean;
}

interface Relationship {
  /** The last word of its type, such as "worksheet". */
  type: string;
  path: string;
}

export async function walkPart(zip: Zip, path: string, visitor: Visitor): Promise<void> {
  const bytes = await zip.file(path);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  walkXML(new TextDecoder(encoding).decode(bytes), "workbook", visitor);
}

/** The part that an Office file starts from, such as "xl/workbook.xml". */
export async function mainPart(zip: Zip, reading: Reading): Promise<string | undefined> {
  const related = [...(await relationships(zip, "", reading)).values()];
  const path = related.find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  return zip.has(path) ? path : undefined;
}

export async function readBook(zip: Zip, main: string, reading: Reading): Promise<Book> {
  const related = await relationships(zip, main, reading);
  const book: Book = { sheets: [], strings: [], styles: [], countsFrom1904: false };
  await walkPart(zip, main, {
    open({ name, attribute }) {
      if (name === "workbookPr") book.countsFrom1904 ||= isOn(attribute("date1904"));
      if (name === "calcPr") book.needsCalculating = isOn(attribute("fullCalcOnLoad"));
      const target = name === "sheet" ? related.get(attribute("id")) : undefined;
      if (target?.type !== "worksheet") return;
      reading.countRow();
      const isHidden = (attribute("state") ?? "visible") !== "visible";
      book.sheets.push({ name: unescaped(attribute("name") ?? ""), path: target.path, isHidden });
    },
  });
  const partOf = (kind: string): string | undefined =>
    [...related.values()].find(({ type, path }) => type === kind && zip.has(path))?.path;
  const [strings, styles] = [partOf("sharedStrings"), partOf("styles")];
  if (strings) await walkPart(zip, strings, stringsVisitor(book, reading));
  if (styles) await walkPart(zip, styles, stylesVisitor(book, reading));
  return book;
}

export const isOn = (flag: string | undefined): boolean => flag === "1" || flag === "true";

/** Whether an element holds some of a cell's text, rather than a guide to its pronunciation. */
export const isText = ({ name, parent }: Element): boolean =>
  name === "t" && parent?.name !== "rPh";

/** Excel writes a character that XML lacks as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

async function relationships(
  zip: Zip,
  part: string,
  reading: Reading,
): Promise<Map<unknown, Relationship>> {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const found = new Map<unknown, Relationship>();
  if (!zip.has(list)) return found;
  await walkPart(zip, list, {
    open({ name, attribute }) {
      if (name !== "Relationship") return;
      reading.countRow();
      const [type, target] = [attribute("Type") ?? "", attribute("Target") ?? ""];
      const path = target.startsWith("/") ? target.slice(1) : folder + target.replace(/^\.\//, "");
      found.set(attribute("Id"), { type: type.slice(type.lastIndexOf("/") + 1), path });
    },
  });
  return found;
}

function stringsVisitor({ strings }: Book, reading: Reading): Visitor {
  let runs = "";
  return {
    close(element, text) {
      if (isText(element)) runs += text;
      if (element.name !== "si") return;
      reading.checkCells(strings.push(unescaped(runs)));
      runs = "";
    },
  };
}

function stylesVisitor({ styles }: Book, reading: Reading): Visitor {
  const formats = new Map<number, NumberFormat | undefined>();
  return {
    open({ name, parent, attribute }) {
      if (name === "numFmt" && parent?.name === "numFmts") {
        reading.countRow();
        formats.set(Number(attribute("numFmtId")), numberFormat(attribute("formatCode") ?? ""));
      } else if (name === "xf" && parent?.name === "cellXfs") {
        reading.countRow();
        const id = Number(attribute("numFmtId"));
        styles.push({ format: formats.has(id) ? formats.get(id) : numberFormat(id), indent: 0 });
      } else if (
        name === "alignment" &&
        parent?.name === "xf" &&
        parent.parent?.name === "cellXfs"
      ) {
        // An indent from the right only pads a column of figures.
        if (attribute("horizontal") !== "right")
          styles.at(-1)!.indent = Number(attribute("indent")) || 0;
      }
    },
  };
}
