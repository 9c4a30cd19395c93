import { basename } from "node:path";
import { RamifyError, type Row } from "@ramify/core";
import { isRecord, quote } from "@ramify/core/internal";
import { captionLine, rowsPassing } from "@ramify/core/read";
import { Columns } from "./columns";
import { merge, type Config } from "./config";
import type { Input } from "./files";
import type { Flags } from "./flags";
import { fromData } from "./from-data";
import type { Reading } from "./reading";

type Named = Reading & { name: string };

/** Reads an earlier file as the later was read, and makes them the two periods of one chart. */
export async function withEarlierFile(
  type: string,
  after: Named,
  input: Input,
  flags: Flags,
  extra: Config,
): Promise<Reading> {
  if (!after.roles || after.roles.period)
    throw new RamifyError(
      "bad-flags",
      `--previous names a file, which goes with neither --period nor --case. Put the rows of both files in one, with a column for the period.`,
    );
  const before = await fromData(type, input, flags, merge(extra, { dataFields: after.roles }));
  return joined({ ...before, name: input.name }, after);
}

function joined(before: Named, after: Named): Reading {
  const isDistinct = basename(before.name) !== basename(after.name);
  const [earlier, later] = [before, after].map(({ name }, i) =>
    isDistinct ? basename(name) : before.name === after.name ? ["before", "after"][i] : name,
  );
  const key = new Columns([before.config.data, after.config.data]).free("period");
  const { dataFields, filter } = after.config;
  const columns = new Columns(before.config.data);
  const lacking = [after.roles!.value, after.roles!.levels]
    .flat()
    .find((key) => key && !columns.find(key));
  if (lacking)
    throw new RamifyError(
      "unknown-field",
      `${before.name} has no column ${quote(lacking)}, which ${after.name} has. Give both files the same columns.`,
    );
  if (JSON.stringify(before.config.dataFields) !== JSON.stringify(dataFields))
    throw new RamifyError(
      "bad-data",
      `${before.name} and ${after.name} are laid out differently, so their rows cannot be compared. Name the columns with flags such as --levels and --value.`,
    );
  // Each file may have had a year of its own picked.
  const sharesFilter = JSON.stringify(before.config.filter) === JSON.stringify(filter);
  const dated = ({ data, filter }: Config, period: unknown): Row[] => {
    const rows = [data.links ?? data].flat() as Row[];
    const kept = !sharesFilter && filter ? rowsPassing(rows, filter) : rows;
    return kept.map((row) => ({ ...row, [key]: period }));
  };
  const [was, is] = [dated(before.config, earlier), dated(after.config, later)];

  // Each build or profile may call its root after itself.
  const { name = "name", children = "children" } = dataFields;
  if ([was, is].every((rows) => rows.length === 1 && Array.isArray(rows[0]![children])))
    was[0]![name] = is[0]![name];
  const isGraph = isRecord(after.config.data) && Array.isArray(after.config.data.links);
  const said = ({ diagnostics, name }: Named) =>
    diagnostics.map((fault) => ({ ...fault, message: `In ${quote(name)}: ${fault.message}` }));
  return {
    ...after,
    config: {
      ...after.config,
      data: isGraph
        ? oneGraph(
            [before, after].map(({ config }) => config.data.nodes),
            [was, is],
            dataFields,
          )
        : [...was, ...is],
      dataFields: { ...dataFields, period: key },
      filter: (sharesFilter ? filter : undefined) ?? (isGraph ? {} : undefined),
      period: later,
      comparePeriod: earlier,
    },
    caption: captionLine(`${earlier} → ${later}`),
    places: [before, after].flatMap(
      ({ places, config }) => places ?? [...new Columns(config.data).rows.keys()],
    ),
    diagnostics: [...after.diagnostics, ...said(before)],
  };
}

/** Two graphs with one list of nodes. Under a filter, a chart draws only those that have a link. */
function oneGraph(
  lists: readonly (unknown[] | undefined)[],
  links: readonly Row[][],
  roles: Config,
): Row {
  const { id = "id", name = "name" } = roles;
  const keyOf = (node: unknown): string => `${isRecord(node) ? (node[id] ?? node[name]) : node}`;
  const nodes = new Map(
    lists.flatMap((list = []) => list.map((node) => [keyOf(node), node] as const)),
  );
  const ends = [roles.fromName, roles.toName, "from", "to", "source", "target"].filter(Boolean);
  // An index would mean another node in the joint list.
  const byKey = (rows: Row[], list: readonly unknown[] = []): Row[] => {
    const keys = new Set(list.map(keyOf));
    const cells = rows.flatMap((row) => ends.flatMap((end) => row[end] ?? []));
    if (cells.every((cell) => keys.has(`${cell}`)) || !cells.every((cell) => cell in list))
      return rows;
    return rows.map((row) => ({
      ...row,
      ...Object.fromEntries(
        ends.filter((end) => row[end] != null).map((end) => [end, keyOf(list[row[end]])]),
      ),
    }));
  };
  const all = links.map((rows, i) => byKey(rows, lists[i]));
  return { nodes: [...nodes.values()], links: all.flat() };
}
