import { quote } from "../../base/faults/wording";
import { isFlow, type Roles } from "./roles";

/** One sentence that says what the columns are for. */
export function summarize(roles: Roles, pathSeparator: string | undefined, type: string): string {
  const { levels, path, outline, parent, id, children, fromName, toName, name, value } = roles;
  const parts = [
    levels &&
      `${isFlow(type) ? "flows through" : "groups by"} ${levels.map(quote).join(", then ")}`,
    path && `paths from ${quote(path)}, split at ${quote(pathSeparator)}`,
    outline && `an outline from ${quote(outline)}`,
    parent && `parents from ${quote(parent)}${id ? `, which refers to ${quote(id)}` : ""}`,
    children && `children from ${quote(children)}`,
    fromName && toName && `links from ${quote(fromName)} to ${quote(toName)}`,
    name && `names from ${quote(name)}`,
    value
      ? `sizes from ${quote(value)}`
      : `each ${children || parent || outline ? "leaf" : "row"} counts 1`,
  ];
  return `${parts
    .filter(Boolean)
    .join("; ")
    .replace(/^./, (first) => first.toUpperCase())}.`;
}
