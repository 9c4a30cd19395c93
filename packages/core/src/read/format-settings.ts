import type { FieldMap } from "../model/rows/fields";
import type { FileContents } from "./read-file";

/** The roles that each give a chart its shape in another way. */
const SHAPES = [
  ["levels"],
  ["path"],
  ["parent"],
  ["children"],
  ["outline"],
  ["fromName", "toName"],
];

const shapeOf = (roles: FieldMap): string[] | undefined =>
  SHAPES.find((shape) => shape.some((role) => roles[role] !== undefined));

/** The settings that a file's format settles. None hold if another shape is asked for than its own. */
export function settingsThatSuit(
  own: FileContents["settings"] = {},
  asked: FieldMap,
): NonNullable<FileContents["settings"]> {
  const [had, wanted] = [shapeOf(own.dataFields ?? {}), shapeOf(asked)];
  return !had || !wanted || had === wanted ? own : {};
}

/** A chart of trees groups links by where they start, and then by where they end. */
export function linksAsLevels(own: FileContents["settings"]): FileContents["settings"] {
  const { fromName, toName, ...others } = own?.dataFields ?? {};
  if (typeof fromName !== "string" || typeof toName !== "string") return own;
  return { ...own, dataFields: { ...others, levels: [fromName, toName] } };
}

/** Whether a file is a table that people lay out. JSON and Parquet are written by programs. */
export function hasLayout({ delimiter, sheets }: FileContents): boolean {
  return delimiter !== undefined || !!sheets;
}
