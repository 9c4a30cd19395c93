import type { Row } from "@ramify/charts";
import { nameList } from "@ramify/core/internal";
import type { Answer, CellFilter } from "@ramify/core/read";

export type Config = Record<string, unknown> & { type: string };

/** What the visitor chose with the pickers. All that is left open is guessed. */
export interface Picks {
  levels?: string[];
  /** The column of sizes, or `""` to count rows. */
  value?: string;
  color?: string;
  /** One column and the cells to keep of it. `{}` keeps every row. */
  filter?: CellFilter;
  /** How the visitor settled each question about totals. */
  answers?: Omit<Answer, "label">[];
  sheet?: string;
}

/** All that a link restores. It holds no rows. */
export interface Settings {
  type: string;
  picks: Picks;
  /** The config, if it was edited by hand. */
  config?: Config;
  sample?: string;
  fileName?: string;
}

/** The settings are in the fragment, which a browser sends to no server. */
export function linkTo(settings: Settings): string {
  return new URL(`#${encodeURIComponent(withoutRows(settings))}`, location.href).href;
}

/** The chart draws the visitor's file, so rows that were typed into its config would only travel along. */
function withoutRows(settings: Settings): string {
  const config = settings.config && { ...settings.config, data: undefined };
  return JSON.stringify({ ...settings, config });
}

/** What the visitor should know before passing a link on: which of the table's cells it names. */
export function contentsOfLink(settings: Settings, rows: readonly Row[] = []): string {
  if (settings.sample) return "It holds no data of yours.";
  const { picks, config }: Settings = JSON.parse(withoutRows(settings));
  const words = new Set<string>();
  JSON.stringify(config, (key, value) => {
    // A node's id is its path.
    for (const text of typeof value === "string" ? [key, value] : [key])
      for (const word of [text, ...text.split("/")]) words.add(word);
    return value;
  });
  const held = new Set<string>();
  const answered = picks.answers?.map(({ where, except }) => [where, except]);
  JSON.stringify([picks.filter, answered, config?.filter], (_, value) => {
    if (typeof value !== "object" && value !== undefined) held.add(`${value}`);
    return value;
  });
  for (const row of config ? rows : [])
    for (const cell of Object.values(row))
      if (typeof cell === "string" && /\p{L}/u.test(cell) && words.has(cell)) held.add(cell);
  held.delete("");
  if (JSON.stringify(config?.series ?? "").includes('"data":'))
    return "It holds the rows in its config.";
  if (!held.size) return "It holds no data.";
  return `It holds no rows, but it names ${held.size > 1 ? `these ${held.size} values` : "this value"}: ${nameList([...held], 8)}.`;
}

/** The settings of the page's address, if it has any. */
export function linkedSettings(): Settings | undefined {
  if (!/^#(%7B|\{)/.test(location.hash)) return undefined;
  try {
    const settings = JSON.parse(decodeURIComponent(location.hash.slice(1)));
    return { ...settings, picks: { ...settings.picks } };
  } catch (cause) {
    throw new Error("This link is damaged, or was cut short.", { cause });
  }
}

/** A config from someone's link could put a cell into the address of an image. This blocks every such request. */
export function forbidOtherHosts(): void {
  const policy = document.createElement("meta");
  policy.httpEquiv = "Content-Security-Policy";
  // Parquet is unpacked by WebAssembly.
  policy.content = "default-src 'self' data: blob: 'unsafe-inline' 'wasm-unsafe-eval'";
  document.head.append(policy);
}
