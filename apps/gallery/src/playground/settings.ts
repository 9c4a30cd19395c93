export type Config = Record<string, unknown> & { type: string };

/** What the visitor chose with the pickers. All that is left open is guessed. */
export interface Picks {
  levels?: string[];
  /** The column of sizes, or `""` to count rows. */
  value?: string;
  color?: string;
  /** One column and the cells to keep of it. `{}` keeps every row. */
  filter?: Record<string, (string | number)[]>;
  sheet?: string;
}

/** All that a link restores. It holds no data. */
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
  return new URL(`#${encodeURIComponent(JSON.stringify(settings))}`, location.href).href;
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
  policy.content = "default-src 'self' data: blob: 'unsafe-inline'";
  document.head.append(policy);
}
