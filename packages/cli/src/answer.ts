import { basename, dirname, extname } from "node:path";
import { toJSON } from "@ramify/charts";
import { RamifyError, type Diagnostic } from "@ramify/core";
import { quote } from "@ramify/core/internal";
import { inPanels, questionOf, renumbered, withTimeline } from "@ramify/core/read";
import { readingsOf, Unanswered } from "./ask";
import { extraConfig, legendOf, lookOf, merge, parseConfig, themesOf } from "./config";
import { draw, type Job } from "./draw";
import { isSameFile, isStandard, readInput } from "./files";
import { writeOutput } from "./write-output";
import { FORMATS, type Flags, type Format } from "./flags";
import { fromData } from "./from-data";
import { renderHTML } from "./html";
import { loadLocale } from "./locale";
import { renderPDF } from "./pdf";
import { renderPNG } from "./png";
import type { Request } from "./program";
import type { Reading } from "./reading";
import { inTermsOfFlags } from "./remedies";
import { Terminal, type Streams } from "./terminal";
import { withEarlierFile } from "./two-files";

type Warning = Omit<Diagnostic, "rows">;

/** Does what a command line asks for, and gives the exit code. */
export async function answer(
  request: Request,
  args: readonly string[],
  streams: Streams,
): Promise<number> {
  const terminal = new Terminal(streams.stderr);
  const worded = (message: string): string =>
    request.type ? inTermsOfFlags(message, request) : message;
  const warnings: Warning[] = [];
  try {
    await perform(request, streams, terminal, warnings, ({ code, message, count }) => {
      warnings.push({ code, message: worded(message), count });
      terminal.say(`warning: ${worded(message)}`);
    });
    return 0;
  } catch (error) {
    if (error instanceof Unanswered && error.question.answers.length) {
      terminal.say(`error: ${error.message} Nothing was drawn. Choose a reading.`);
      for (const line of readingsOf(error.question, args)) terminal.say(line);
      return 1;
    }
    terminal.say(`error: ${worded(error instanceof Error ? error.message : `${error}`)}`);
    return 1;
  }
}

async function perform(
  request: Request,
  streams: Streams,
  terminal: Terminal,
  warnings: readonly Warning[],
  warn: (warning: Warning) => void,
): Promise<void> {
  const { file, flags } = request;
  const { output } = flags;
  const format = formatOf(flags);
  if (isStandard(output) && /png|pdf/.test(format) && streams.stdout.isTTY)
    throw new RamifyError(
      "bad-output",
      `A terminal cannot show a ${format.toUpperCase()}. Add -o chart.${format}.`,
    );
  for (const input of [file, flags.previous])
    if (output && input && (await isSameFile(output, input)))
      throw new RamifyError(
        "bad-output",
        `The output would replace the input, ${input}. Give it another name.`,
      );

  terminal.progress("Reading");
  const { config, choices, notes, caption, diagnostics, places } = await read(request, streams);
  const tell = (line: string): void => terminal.say(inTermsOfFlags(line, request));
  choices.forEach(tell);
  /** Passes on some faults, and stops for any that leaves the total in doubt. A config is drawn as a page would. */
  const report = (faults: readonly Diagnostic[]): void => {
    const question = request.type && questionOf(faults, config.data, config);
    for (const fault of faults) if (!question || fault.code !== "doubtful-total") warn(fault);
    if (question) throw new Unanswered(question);
  };
  report(diagnostics);
  const localeName = flags.locale ?? config.language?.locale;
  const job: Job = {
    config: inPanels(merge({ subtitle: caption }, config, lookOf(flags))),
    size: { width: flags.width, height: flags.height },
    themes: themesOf(flags),
    locale: typeof localeName === "string" ? await loadLocale(localeName) : undefined,
    folder: isStandard(file) ? "." : dirname(file),
  };

  terminal.progress("Drawing");
  const doubts: Diagnostic[] = [];
  const chart = await draw(
    job,
    (fault) =>
      fault.code === "doubtful-total" ? doubts.push(fault) : warn(renumbered(fault, places)),
    (share) => terminal.progress(`Laying out, ${Math.round(share * 100)}%`),
  );
  // A file cannot be scrolled, so a flame graph grows to hold every row.
  const picture = { extent: job.config.type === "FlameGraph" ? "all" : "view" } as const;
  const writers: Record<Format, () => string | Promise<string | Uint8Array>> = {
    svg: () => `${chart.toSVG(picture)}\n`,
    png: () =>
      renderPNG(chart.toSVG(picture), flags.scale, (message) =>
        warn({ code: "image-left-out", message, count: 1 }),
      ),
    pdf: () => renderPDF(chart, picture),
    html: () =>
      renderHTML(job, chart, chart.title ?? (isStandard(file) ? "Chart" : basename(file))),
    json: () =>
      `${JSON.stringify({ ...JSON.parse(toJSON(chart)), diagnostics: warnings }, null, 2)}\n`,
  };
  try {
    report(doubts);
    notes.forEach(tell);
    terminal.progress(`Writing ${format.toUpperCase()}`);
    const contents = await writers[format]();
    if (flags.strict && warnings.length)
      throw new RamifyError("strict", "Nothing was written, since --strict allows no warnings.");
    terminal.clear();
    if (isStandard(output)) streams.stdout.write(contents);
    else await writeOutput(output, contents);
  } finally {
    chart.dispose();
  }
}

async function read({ type, file, flags }: Request, { stdin }: Streams): Promise<Reading> {
  const extra = await extraConfig(flags, stdin);
  const input = await readInput(file, stdin, extra.limits);
  if (type) {
    // A page with periods has to hold all their rows, which these two settings would keep from its readers.
    const playsYears =
      formatOf(flags) === "html" &&
      [flags.previous, extra.maxDepth, extra.aggregates].every((each) => each === undefined);
    const reading = await fromData(type, input, flags, extra, playsYears);
    if (flags.previous === undefined || reading.roles?.previous)
      return { ...reading, config: withTimeline(reading.config) };
    const earlier = await readInput(flags.previous, stdin, extra.limits);
    return withEarlierFile(type, { ...reading, name: input.name }, earlier, flags, extra);
  }
  const config = merge(parseConfig(input), extra, { legend: legendOf(flags) });
  return { config, choices: [], notes: [], diagnostics: [] };
}

function formatOf({ format, output }: Flags): Format {
  if (format || isStandard(output)) return format ?? "svg";
  const extension = extname(output).slice(1).toLowerCase().replace(/^htm$/, "html");
  const found = FORMATS.find((each) => each === extension);
  if (found) return found;
  throw new RamifyError(
    "bad-output",
    `The name ${quote(output)} does not tell the format. End it in .svg, .png, .pdf, .html or .json, or add --format.`,
  );
}
