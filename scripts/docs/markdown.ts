/** A fenced block of a Markdown page. */
export interface Fence {
  /** The words after the opening fence, such as `["csv", "sales.csv"]`. */
  info: string[];
  code: string;
  /** The page's line that the opening fence is on. */
  line: number;
}

const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;

export function fencesOf(page: string): Fence[] {
  return [...page.matchAll(FENCE)].map(({ 3: info = "", 4: code = "", index }) => ({
    info: info.trim().split(/\s+/),
    code,
    line: page.slice(0, index).split("\n").length,
  }));
}

/** The targets of a page's links and images that lie in the repository. */
export function localLinksOf(page: string): string[] {
  const prose = page.replace(FENCE, "").replace(/`[^`\n]*`/g, "");
  return [...prose.matchAll(/\]\(([^)\s]+)|\b(?:src|href)="([^"]+)|^\[.+\]: (\S+)/gm)]
    .map((match) => (match[1] ?? match[2] ?? match[3])!)
    .filter((target) => !/^[a-z]+:/.test(target));
}

/** The fragment that leads to each heading, as GitHub spells it. */
export function anchorsOf(page: string): string[] {
  return [...page.replace(FENCE, "").matchAll(/^#+ (.+)/gm)].map(([, heading = ""]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}
