import { color, RamifyError, type Chart } from "@ramify/core";

/** The page that a chart is in. */
export function pageOf(chart: Chart): Document {
  const page = chart.scene?.host.page;
  if (page) return page;
  throw new RamifyError("no-page", "The chart is in no page. Use toSVG(), or the ramify command.");
}

/** A chart's SVG on a background, with its web fonts and images inside, as a file needs them. */
export async function embeddedSVG(chart: Chart, background?: string): Promise<string> {
  const page = pageOf(chart);
  await chart.whenReady();
  let svg = chart.toSVG();

  /** An address that cannot be read stays as it is, and the rest of the picture is still made. */
  const inline = (url: string, base?: string | null): Promise<string> =>
    fetched(url, base ?? page.baseURI).then(dataURL, () => {
      chart.warn("not-embedded", `${url} could not be read, so the export lacks it. Check CORS.`);
      return url;
    });

  const unquoted = (family: string): string => family.replace(/["']/g, "").toLowerCase();
  const families = unquoted(svg.match(/font-family="[^"]*/g)?.join() ?? "");
  const loaded = [...page.fonts].filter(({ status }) => status === "loaded");
  const faces = (await fontRules(page.styleSheets)).map(async ({ style, base }) => {
    const family = unquoted(style.fontFamily);
    const range = style.getPropertyValue("unicode-range");
    const isUsed = loaded.some(
      (face) => unquoted(face.family) === family && (!range || face.unicodeRange === range),
    );
    const url = /url\("(.*?)"\)/.exec(style.getPropertyValue("src"))?.[1];
    return url && isUsed && families.includes(family)
      ? `@font-face{${style.cssText}src:url("${await inline(url, base)}")}`
      : "";
  });
  const css = (await Promise.all(faces)).join("");

  for (const href of new Set(svg.match(/(?<=<image[^>]* href=")(?!data:)[^"]+/g))) {
    const url = href.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const inlined = await inline(url);
    if (inlined !== url) svg = svg.replaceAll(`href="${href}"`, `href="${inlined}"`);
  }
  const escaped = css.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  // A rule of CSS would colour the page too, once the file is pasted into one.
  const ground = color(background ?? chart.figure.surface);
  const fill = ground.variable ? chart.scene!.resolveColor(ground.variable) : ground;
  return svg
    .replace(
      /^<svg[^>]*>(<desc>.*?<\/desc>)?/s,
      (start) => `${start}<rect width="100%" height="100%" fill="${fill}"/>`,
    )
    .replace(/<\/svg>$/, (end) => (css ? `<style>${escaped}</style>${end}` : end));
}

export function dataURL(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.readAsDataURL(blob);
  });
}

async function fetched(url: string, base?: string): Promise<Blob> {
  const response = await fetch(new URL(url, base));
  return response.ok ? response.blob() : Promise.reject(response);
}

/** The `@font-face` rules of some sheets, at any depth, each with the address of its sheet. */
async function fontRules(
  parents: Iterable<CSSStyleSheet | CSSRule>,
  base?: string | null,
): Promise<{ style: CSSStyleDeclaration; base?: string | null }[]> {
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
