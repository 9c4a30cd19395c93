import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { toPDF } from "@ramify/charts";
import type { Chart, PictureOptions } from "@ramify/core";
import { beyondFont } from "./png-text";

/** A chart as a PDF. Text is in the bundled font; the system's fonts serve only what that cannot. */
export async function renderPDF(chart: Chart, picture: PictureOptions): Promise<Uint8Array> {
  const files = await systemFontsFor(beyondFont(chart.toSVG(picture)));
  const fonts = await Promise.all(files.map((file) => readFile(file)));
  return new Uint8Array(await (await toPDF(chart, { ...picture, fonts })).arrayBuffer());
}

/** Asks fontconfig, where there is one, for the plain fonts that it would draw some characters in. */
async function systemFontsFor(characters: readonly string[]): Promise<string[]> {
  if (!characters.length) return [];
  const query = ["--sort", "--format", "%{color}\t%{file}\t%{charset}\n", "sans-serif"];
  const { stdout } = await promisify(execFile)("fc-match", query, { maxBuffer: 2 ** 26 }).catch(
    () => ({ stdout: "" }),
  );
  let wanted = characters.map((char) => char.codePointAt(0)!);
  return stdout.split("\n").flatMap((line) => {
    const [isColor, file = "", charset = ""] = line.split("\t");
    if (isColor === "True" || !/\.(ttf|otf|ttc)$/i.test(file)) return [];
    const ranges = charset
      .split(" ")
      .map((range) => range.split("-").map((hex) => parseInt(hex, 16)));
    const before = wanted.length;
    wanted = wanted.filter(
      (code) => !ranges.some(([first, last = first]) => first! <= code && code <= last!),
    );
    return wanted.length < before ? [file] : [];
  });
}
