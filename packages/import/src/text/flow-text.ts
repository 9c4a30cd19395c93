import { numberColumn, type Row } from "@ramify/core";
import { quote, unitGuard, warnIfAmbiguous } from "@ramify/core/internal";
import { flow } from "../network";
import type { Found, Reading } from "../reading";
import { areDelimited, most, type Lines } from "./lines";

/** Comments, and the settings that SankeyMATIC saves below the flows. */
const IGNORED =
  /^\s*(\/\/|')|^(size|margin|bg|node|flow|layout|label\w*|value|themeoffset|meta|internal|move) [^[]*$|^\s+[a-z_]+ [^[]*$/;
const NODE = /^\s*:(.{1,500}?) #([\da-f]{6}|[\da-f]{3})?(\.\d+)?[\s<>]*$/i;
const AMOUNT = /\[ ?([^[\]]{0,40}\d[^[\]]{0,10}|[*?]) ?\]/;
const LINK_COLOR = / #([\da-f]{6}|[\da-f]{3}|(?=\.))(\.\d+)?$/i;

const nameOf = (text: string): string => text.replaceAll("\\n", " ").trim();

function linkOf(line: string): Row | undefined {
  const match = AMOUNT.exec(line);
  if (!match) return undefined;
  const from = nameOf(line.slice(0, match.index));
  const to = nameOf(line.slice(match.index + match[0].length).replace(LINK_COLOR, ""));
  return from && to ? { from, to, value: match[1]!.trim() } : undefined;
}

/** Flows as SankeyMATIC takes them: `Wages [1500] Budget`, and `:Budget #057` for a node's colour. */
export function readFlowText(lines: Lines, reading: Reading): Found | undefined {
  const body = lines.sample.filter((line) => !IGNORED.test(line) && !NODE.test(line));
  const isSpaced = (line: string): boolean => !!linkOf(line) && / \[|\] /.test(line);
  if (
    !most(body, isSpaced) ||
    areDelimited(body.map((line) => line.replace(AMOUNT, "").replaceAll(", ", " ")))
  )
    return undefined;
  // Frames and file names have figures in brackets too, but their lines start or end with a count.
  if (body.length > 2 && body.every((line) => /^\s*\d+ .*\/|;.* \d+$/.test(line.slice(-500))))
    return undefined;

  const colors = new Map<string, string>();
  const links = lines
    .read(
      "Source [amount] Target",
      (line) => {
        const [, name, color] = NODE.exec(line) ?? [];
        if (name && color) colors.set(nameOf(name), `#${color}`);
        return name ? null : linkOf(line);
      },
      IGNORED,
    )
    .filter((link) => !!link);

  const amounts = numberColumn(
    links.map(({ value }) => value),
    { ...reading.options, delimiter: "," },
  );
  warnIfAmbiguous(amounts, "value", reading.diagnostics);
  const checkUnit = unitGuard(amounts, "value");
  for (const link of links) {
    checkUnit(link.value);
    const amount = amounts.read(link.value);
    if (!Number.isNaN(amount)) link.value = amount;
  }
  fillRemainders(links, reading);
  if (!colors.size) return flow("flow-text", links);
  const names = new Set<string>(links.flatMap(({ from, to }) => [from, to]));
  return flow(
    "flow-text",
    links,
    [...names].map((name) => ({ name, color: colors.get(name) })),
  );
}

/** `[*]` is what its source has left over, and `[?]` is what its target still lacks. */
function fillRemainders(links: readonly Row[], reading: Reading): void {
  const isOpen = ({ value }: Row): boolean => value === "*" || value === "?";
  if (!links.some(isOpen)) return;
  const nodes = new Map<string, { balance: number; open: Set<Row> }>();
  for (const link of links) {
    for (const [name, sign] of [
      [link.from, -1],
      [link.to, 1],
    ] as const) {
      const node = nodes.get(name) ?? { balance: 0, open: new Set() };
      nodes.set(name, node);
      if (isOpen(link)) node.open.add(link);
      else node.balance += sign * (+link.value || 0);
    }
  }
  // A node with one open link settles it, which may leave the other end with only one.
  const queue = [...nodes.values()];
  for (const node of queue) {
    const [link] = node.open;
    if (!link || node.open.size > 1) continue;
    const [source, target] = [nodes.get(link.from)!, nodes.get(link.to)!];
    if (node !== (link.value === "*" ? source : target)) continue;
    link.value = Math.max(0, +(node === source ? node.balance : -node.balance).toPrecision(12));
    source.balance -= link.value;
    target.balance += link.value;
    for (const end of [source, target]) if (end.open.delete(link)) queue.push(end);
  }
  for (const link of links.filter(isOpen)) {
    reading.warn(
      "open-amount",
      `The amount of ${quote(`${link.from} [${link.value}] ${link.to}`)} depends on another that is not given. Write one of them as a number.`,
    );
    link.value = undefined;
  }
}
