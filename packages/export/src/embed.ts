import { color, RamifyError, type Chart } from "@ramify/core";
import { dataURL, fetched } from "./files";
import { finished } from "./finished";
import { fontFaces } from "./font-faces";

/** The page that a chart is in. */
export function pageOf(chart: Chart): Document {
  const page = chart.scene?.host.page;
  if (page) return page;
  throw new RamifyError("no-page", "The chart is in no page. Use toSVG(), or the ramify command.");
}

/** A chart's SVG on a background, with its web fonts and images inside, as a file needs them. */
export async function embeddedSVG(chart: Chart, background?: string): Promise<string> {
  const page = pageOf(chart);
  await finished(chart);
  let svg = chart.toSVG();

  /** An address that cannot be read stays as it is, and the rest of the picture is still made. */
  const lacks = (url: string): void =>
    chart.warn("not-embedded", `${url} could not be read, so the export lacks it. Check CORS.`);
  const css = await fontFaces(page, svg, lacks);

  for (const href of new Set(svg.match(/(?<=<image[^>]* href=")(?!data:)[^"]+/g))) {
    const url = href.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const inlined = await fetched(url, page.baseURI).then(dataURL, () => lacks(url));
    if (inlined) svg = svg.replaceAll(`href="${href}"`, `href="${inlined}"`);
  }
  const escaped = css.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  // A rule of CSS would colour the page too, once the file is pasted into one.
  const ground = color(background ?? chart.solidSurface);
  const fill = ground.variable ? chart.scene!.resolveColor(ground.variable) : ground;
  return svg
    .replace(
      /^<svg[^>]*>(<desc>.*?<\/desc>)?/s,
      (start) => `${start}<rect width="100%" height="100%" fill="${fill}"/>`,
    )
    .replace(/<\/svg>$/, (end) => (css ? `<style>${escaped}</style>${end}` : end));
}
