import type { Row } from "@ramify/core";
import { isObject } from "@ramify/core/internal";

/** Which fields of the rows a config puts into the picture, apart from their roles. */
export interface FieldUses {
  /** The paths in its texts' placeholders, such as `farm.town`. */
  placeholders: Set<string>;
  /** The fields that settings are bound to. */
  bound: Set<string>;
  /** The fields of its heat rules. */
  heat: Set<string>;
  /** Whether it shows ids, or refers to nodes by them. */
  needsIds: boolean;
}

const PLACEHOLDER = /\{\{|\{([^{}]+)\}/g;
const FORMAT_CALL = /\.format\w+\(.*$/s;
const NAMES_NODES = ["viewState", "selection", "currentItem"];
/** A flame graph reads these unasked, for its colours and its tooltips. */
const OF_A_FRAME = ["package", "file", "line"];

export function fieldUses(config: Row): FieldUses {
  const uses: FieldUses = {
    placeholders: new Set(),
    bound: new Set(),
    heat: new Set(),
    needsIds: NAMES_NODES.some((key) => config[key] != null),
  };
  addUses(config, uses);
  return uses;
}

/** Adds what some settings use. A bound cell is a setting too. */
export function addUses(settings: unknown, uses: FieldUses): void {
  if (typeof settings === "string") {
    for (const [, inside] of settings.matchAll(PLACEHOLDER)) {
      const path = inside?.trim().replace(FORMAT_CALL, "");
      if (path) uses.placeholders.add(path);
      uses.needsIds ||= /(^|\.)id$/.test(path ?? "");
    }
  }
  for (const [key, value] of isObject(settings) ? Object.entries(settings) : []) {
    if (key === "propertyFields")
      for (const field of Object.values(value ?? {})) uses.bound.add(`${field}`);
    else if (key === "templateField") uses.bound.add(`${value}`);
    else if (key === "type" && value === "FlameGraph")
      for (const field of OF_A_FRAME) uses.bound.add(field);
    else if (key === "dataField") uses.heat.add(`${value}`);
    else if (key !== "data" && key !== "filter") addUses(value, uses);
  }
}
