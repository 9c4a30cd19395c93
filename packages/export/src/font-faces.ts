import { dataURL, fetched } from "./files";

interface FontRule {
  style: CSSStyleDeclaration;
  /** The address of the rule's sheet. */
  base: string;
}

/** A web font that a picture uses. */
export interface WebFont {
  style: CSSStyleDeclaration;
  /** The rule's `src`, with its file inside. */
  src: string;
  /** That file as a `data:` URL, if it could be read. */
  file?: string;
}

/** One entry of a `src`, as the browser spells it back. */
const SOURCE = /(url|local)\(("(?:\\.|[^"\\])*"|[^)]*)\)/g;

/** The `@font-face` rules that an SVG needs, with their files inside. `lacks` hears of a font that cannot be read. */
export async function fontFaces(
  page: Document,
  svg: string,
  lacks: (url: string) => void,
): Promise<WebFont[]> {
  const unquoted = (family: string): string => family.replace(/["']/g, "").toLowerCase();
  const families = unquoted(svg.match(/font-family="[^"]*/g)?.join() ?? "");
  const loaded = [...page.fonts].filter(({ status }) => status === "loaded");
  const isUsed = ({ style }: FontRule): boolean => {
    const family = unquoted(style.getPropertyValue("font-family"));
    const range = style.getPropertyValue("unicode-range");
    return (
      families.includes(family) &&
      loaded.some(
        (face) => unquoted(face.family) === family && (!range || face.unicodeRange === range),
      )
    );
  };
  const rules = await fontRules([...page.styleSheets, ...page.adoptedStyleSheets], page.baseURI);
  return Promise.all(rules.filter(isUsed).map((rule) => withFile(rule, lacks)));
}

/** A rule's `src` with one file inside: the first that is a font, which is the one that the page took. */
async function withFile({ style, base }: FontRule, lacks: (url: string) => void): Promise<WebFont> {
  const src = style.getPropertyValue("src");
  const locals: string[] = [];
  let unread: string | undefined;
  for (const [source, kind, argument] of src.matchAll(SOURCE)) {
    const url = argument!.replace(/^"|"$/g, "").replace(/\\(.)/g, "$1");
    if (kind === "local") {
      locals.push(source);
      continue;
    }
    const inside = url.startsWith("data:") ? url : await fontAt(url, base).catch(() => undefined);
    if (inside)
      return { style, src: [...locals, `url(${JSON.stringify(inside)})`].join(), file: inside };
    unread ??= url;
  }
  if (unread) lacks(unread);
  return { style, src };
}

/** A font as a `data:` URL. A server may answer for a missing file with a page, and a format may be one of the past. */
async function fontAt(url: string, base: string): Promise<string> {
  const file = await fetched(url, base);
  await new FontFace("tried", await file.arrayBuffer()).loaded;
  return dataURL(file);
}

/** The `@font-face` rules of some sheets, at any depth. */
async function fontRules(
  parents: Iterable<CSSStyleSheet | CSSRule>,
  base: string,
): Promise<FontRule[]> {
  const found = [...parents].map(async (parent) => {
    if (parent.type === CSSRule.FONT_FACE_RULE)
      return [{ style: (parent as CSSFontFaceRule).style, base }];
    const sheet = ((parent as CSSImportRule).styleSheet ?? parent) as CSSStyleSheet;
    return fontRules(await rulesOf(sheet).catch(() => []), sheet.href ?? base);
  });
  return (await Promise.all(found)).flat();
}

async function rulesOf(sheet: CSSStyleSheet): Promise<Iterable<CSSRule>> {
  try {
    return sheet.cssRules ?? [];
  } catch {
    // A sheet from another origin hides its rules, but a font service lets its text be fetched.
    return (await new CSSStyleSheet().replace(await (await fetched(sheet.href!)).text())).cssRules;
  }
}
