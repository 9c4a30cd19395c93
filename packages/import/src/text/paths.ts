import type { Row } from "@ramify/core";
import { valueRole } from "../network";
import type { Found, Reading } from "../reading";

/** Whether text has a slash as a path does, rather than as a date or an address does. */
export function isPath(text: string): boolean {
  return /[/\\]/.test(text) && !text.includes("://") && !/^[\d\s/:.-]*\d$/.test(text);
}

/** A path with forward slashes, and none at its end unless it is the root. */
export function normalPath(path: string): string {
  const slashed = path.includes("/") ? path : path.replaceAll("\\", "/");
  return slashed.length > 1 && slashed.endsWith("/") ? slashed.slice(0, -1) : slashed;
}

/** The folder that holds a path, or `""`. */
export function folderOf(path: string): string {
  const slash = path.lastIndexOf("/");
  return path.slice(0, slash === 0 && path !== "/" ? 1 : Math.max(0, slash));
}

/** Whether some path lies in another that is listed. */
export function listsFolders(paths: readonly string[]): boolean {
  const listed = new Set(paths);
  return paths.some((path) => listed.has(folderOf(path)));
}

/** Rows that each have a `path`. The folder "." is a node only where it has a row of its own. */
export function pathRows(kind: string, rows: Row[], reading: Reading): Found {
  const lists = (path: string): boolean => rows.some((row) => row.path === path);
  if (!lists(".")) for (const row of rows) row.path = row.path.replace(/^\.\//, "");
  // Split at its slashes, the root would have no name.
  for (const row of lists("/") ? rows : []) {
    const { path } = row as { path: string };
    if (!path.startsWith("/")) continue;
    row.path = ["/", ...path.split("/", 100_000).filter(Boolean)];
    reading.countCells(row.path.length);
  }
  const dataFields = { path: "path", ...valueRole(rows) };
  return { kind, data: rows, settings: { dataFields, pathSeparator: "/" } };
}
