import { color, RamifyError, type Chart, type PictureOptions } from "@ramify/core";
import { dataURL, fetched } from "./files";
import { finished } from "./finished";
import { fontFaces, type WebFont } from "./font-faces";

/** The page that a chart is in. */
export function pageOf(chart: Chart): Document {
  const page = chart.scene?.host.page;
  if (page) return page;
  throw new RamifyError("no-page", "The chart is in no page. Use toSVG(), or the ramify command.");
}

/** A chart's SVG on a background, with its web fonts and images inside, as a file needs them. */
export async function embeddedSVG(
  chart: Chart,
  { background, extent }: PictureOptions & { background?: string } = {},
): Promise<string> {
  const { svg, fonts } = await embeddedPicture(chart, { extent });
  const css = fonts
    .map(({ style, src }) => `@font-face{${style.cssText}src:${src}}`)
    .join("")
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  return onBackground(svg, chart, background).replace(/<\/svg>$/, (end) =>
    css ? `<style>${css}</style>${end}` : end,
  );
}

/** A chart's SVG with its images inside, and the web fonts that it uses. */
export async function embeddedPicture(
  chart: Chart,
  options: PictureOptions,
): Promise<{ svg: string; fonts: WebFont[] }> {
  const page = pageOf(chart);
  await finished(chart);
  let svg = chart.toSVG(options);

  /** An address that cannot be read stays as it is, and the rest of the picture is still made. */
  const lacks = (url: string): void =>
    chart.warn("not-embedded", `${url} could not be read, so the export lacks it. Check CORS.`);
  const fonts = await fontFaces(page, svg, lacks);

  for (const href of new Set(svg.match(/(?<=<image[^>]* href=")(?!data:)[^"]+/g))) {
    const url = href.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const inlined = await fetched(url, page.baseURI).then(dataURL, () => lacks(url));
    if (inlined) svg = svg.replaceAll(`href="${href}"`, `href="${inlined}"`);
  }
  return { svg, fonts };
}

/** A rule of CSS would colour the page too, once the file is pasted into one. */
export function onBackground(svg: string, chart: Chart, background?: string): string {
  const ground = color(background ?? chart.solidSurface);
  const fill = ground.variable ? chart.scene!.resolveColor(ground.variable) : ground;
  const { width, height } = /width="(?<width>.*?)" height="(?<height>.*?)"/.exec(svg)!.groups!;
  return svg.replace(
    /^<svg[^>]*>(<desc>.*?<\/desc>)?/s,
    (start) => `${start}<rect width="${width}" height="${height}" fill="${fill}"/>`,
  );
}
