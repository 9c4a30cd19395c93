const CODE = /^\s*([A-Z\d][A-Z\d_-]{0,19})(?:\s|$)/;

/**
 * The index of each line's parent, or -1, if the lines start with codes that each extend their
 * parent's: `K011` lies in `K01`, and `1110` in `1100`. Each must follow its parent's other contents.
 */
export function parentsByPrefix(cells: readonly string[]): number[] | undefined {
  const given = cells.map((cell) => CODE.exec(cell)?.[1] ?? "");
  const listed = new Set(given.filter(Boolean));
  // Numbered lines that were sorted as text would seem to nest.
  if (["1", "2", "9", "10", "11", "12"].every((code) => listed.has(code))) return undefined;
  const isPadded = new Set([...listed].map(({ length }) => length)).size === 1;
  const codes = isPadded ? given.map((code) => code.replace(/(?<=.)[-0]+$/, "")) : given;

  const open: number[] = [];
  const seen = new Set<string>();
  let [nested, strays] = [0, 0];
  const parents = codes.map((code, i) => {
    if (!code) return -1;
    const holds = (outer = ""): boolean => outer !== code && code.startsWith(outer);
    while (open.length && !holds(codes[open.at(-1)!])) open.pop();
    const parent = open.at(-1) ?? -1;
    if (parent >= 0) nested += +/\d/.test(given[i]!);
    else if ([...code].some((_, end) => seen.has(code.slice(0, end)))) strays++;
    open.push(i);
    seen.add(code);
    return parent;
  });
  return nested >= Math.max(2, cells.length / 3, strays * 10) ? parents : undefined;
}
