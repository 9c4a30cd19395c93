import { byId } from "../by-id";
import { NETWORK } from "./chart-types";
import { ConfigEditor } from "./config-editor";
import { controlsIn } from "./controls/panel";
import { inTermsOfControls } from "./controls/wording";
import * as output from "./output";
import { planOf, type Plan } from "./plan";
import { showPreview } from "./preview";
import { isLarge, read, type Reading } from "./reading";
import { Session } from "./session";
import { snippets } from "./snippet";
import { answered, carriedOver, partOf, withViewThatSuits } from "./state/edits";
import { History } from "./state/history";
import { isSame, withoutNulls, withValue } from "./state/json";
import { isLink } from "./state/link";
import { keep } from "./state/storage";
import type { Config, Settings, Source, Work } from "./state/work";
import type { Table } from "./table";

const TYPING_PAUSE = 300;

const namesOf = (table: Table): string[] => table.columns.map(({ name }) => name);
const nextFrame = (): Promise<void> =>
  new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Holds the work, and makes the page follow it. Every change goes through `change`. */
export class Workbench {
  readonly history = new History<Work>({ settings: { config: { type: "TreeMap" } } });
  /** The latest rows that could be read. */
  reading?: Reading;
  /** What to say while there is no data. */
  missing = "Paste some data, or choose a file.";

  private plan?: Plan;
  /** The settings were made for other data, with these columns. */
  private unfitted?: { columns?: string[] };
  private turn = new AbortController();
  private readonly text = byId("text") as HTMLTextAreaElement;
  private readonly editor = new ConfigEditor(byId("config") as HTMLTextAreaElement);
  private readonly showControls = controlsIn(byId("pickers"));
  private readonly session = new Session(byId("stage"), {
    progressed: output.showProgress,
    viewChanged: (view) => {
      this.amend(withValue(this.work.settings, "view", view));
      output.showTotal();
    },
  });

  get work(): Work {
    return this.history.current;
  }

  /** Goes to other work as it stands. */
  open(work: Work): void {
    this.unfitted = undefined;
    this.change(work);
  }

  /** Takes new data. The settings stay as far as its columns do. */
  give(source: Source, field?: string): void {
    const { source: last, settings } = this.work;
    this.unfitted ??= { columns: last && this.reading && namesOf(this.reading.table) };
    const isOtherFile = last && last.fileName !== source.fileName;
    this.change(
      { source, settings: isOtherFile ? withValue(settings, "reading", undefined) : settings },
      field,
    );
  }

  choose(next: Settings, field?: string): void {
    const { source, settings } = this.work;
    if (!isSame(next.reading, settings.reading) && this.reading)
      this.unfitted ??= { columns: namesOf(this.reading.table) };
    this.change({ source, settings: withViewThatSuits(next, settings) }, field);
  }

  takeEditedConfig(): void {
    try {
      this.choose(this.editor.read(this.work.settings), "config");
    } catch (error) {
      void this.attempt(() => Promise.reject(error), TYPING_PAUSE);
    }
  }

  travel(way: "undo" | "redo"): void {
    this.history[way]();
    this.unfitted = undefined;
    this.changed();
  }

  /** Shows the work of the page's address, which replaces what the browser keeps only once it is changed. */
  visit(work: Work): void {
    if (this.work.source) this.history.push(work);
    else this.history.current = work;
    this.unfitted = undefined;
    this.redraw();
  }

  stop(): void {
    this.turn.abort();
    const again = output.prompt("Stopped. A filter or fewer levels would give a smaller chart.", [
      ["Draw it after all", () => this.redraw()],
    ]);
    this.showInstead("stopped", again);
  }

  /** Runs a task that a later one overtakes, and shows its failure. */
  async attempt(task: (signal: AbortSignal) => Promise<void>, pause = 0): Promise<void> {
    this.turn.abort();
    const { signal } = (this.turn = new AbortController());
    output.showState("loading");
    try {
      if (pause) await new Promise((done) => setTimeout(done, pause));
      signal.throwIfAborted();
      await task(signal);
    } catch (error) {
      if (signal.aborted) return;
      this.showInstead("failed");
      output.showError(error);
    }
  }

  private change(work: Work, field?: string): void {
    this.history.push(work, field);
    this.changed(field);
  }

  private changed(field?: string): void {
    if (isLink(location.hash)) window.history.replaceState(null, "", location.pathname);
    this.store();
    this.redraw(field);
  }

  /** A change that is no step to undo. */
  private amend(settings: Settings): void {
    this.history.current = { ...this.work, settings };
    if (!isLink(location.hash)) this.store();
  }

  private store(): void {
    void keep(this.work).then((isKept) => (byId("unkept").hidden = isKept));
  }

  private redraw(field?: string): void {
    const { source } = this.work;
    const { content = "", sample = "", fileName = "a sample" } = source ?? {};
    const text = typeof content === "string" ? content : "";
    if (this.text.value !== text) this.text.value = text;
    if (!source) this.reading = undefined;
    this.text.placeholder =
      typeof content === "string"
        ? "Paste CSV or JSON here"
        : `Showing ${fileName}. Paste data here to replace it.`;
    this.text.dataset.sample = (byId("sample") as HTMLSelectElement).value = sample;
    byId("linked").textContent = "";
    this.showChoices();
    void this.attempt((signal) => this.draw(signal, field), field ? TYPING_PAUSE : 0);
  }

  private showChoices(): void {
    const { work, history, reading, plan } = this;
    const { settings } = work;
    for (const input of byId("types").querySelectorAll("input"))
      input.checked = input.value === settings.config.type;
    const enabled = { undo: history.canUndo, redo: history.canRedo, save: !!work.source };
    for (const [id, is] of Object.entries(enabled)) (byId(id) as HTMLButtonElement).disabled = !is;
    const change = (next: Settings, field?: string): void => this.choose(next, field);
    this.showControls({ settings, reading, plan, swatches: this.session.swatches, change });
  }

  private showInstead(state: "asking" | "stopped" | "failed", prompt?: HTMLElement): void {
    this.session.clear(prompt);
    output.showResult(undefined);
    output.showMessages("warning", []);
    output.showState(state);
  }

  private async draw(signal: AbortSignal, field: string | undefined): Promise<void> {
    const { source } = this.work;
    let plan: Plan | undefined;
    try {
      if (!source) throw new Error(this.missing);
      // Large data may block the page, which first gets a frame to show that it is at work.
      if (isLarge(source)) await nextFrame();
      const options = this.work.settings.reading ?? {};
      const isRead = this.reading?.source === source && isSame(this.reading.options, options);
      const reading = isRead ? this.reading! : await read(source, options);
      signal.throwIfAborted();
      this.reading = reading;
      showPreview(reading.table);
      plan = this.planFor(reading);
    } finally {
      if (!signal.aborted) this.showPlan(plan, field);
    }

    const { settings } = this.work;
    const outcome = plan.question
      ? { question: plan.question }
      : await this.session.draw(plan, settings, this.reading, signal);
    if ("question" in outcome) {
      const drawn = partOf(plan.config, "filter");
      const question = output.questionPrompt(outcome.question, (answer) =>
        this.choose(answered(this.work.settings, answer, drawn)),
      );
      return this.showInstead("asking", question);
    }
    const { chart, config, reading, leftOut, warnings } = outcome;
    showPreview(reading.table, leftOut);
    const code = snippets(plan, settings, reading, chart);
    output.showResult({ chart, config, size: settings.size, source, code });
    output.showMessages("warning", [...plan.doubts, ...warnings]);
    this.showChoices();
    output.showState("ready");
  }

  private showPlan(plan: Plan | undefined, field: string | undefined): void {
    const { settings } = this.work;
    this.plan = plan;
    byId("guess").textContent = plan?.notes.map(inTermsOfControls).join(" ") ?? "";
    if (field !== "config")
      this.editor.show(settings, plan?.config ?? (withoutNulls(settings.config) as Config));
    this.showChoices();
  }

  /** Fits the settings to new data. If the chosen chart cannot show it, a network, which takes any shape, does. */
  private planFor(reading: Reading): Plan {
    const { unfitted } = this;
    if (!unfitted) return planOf(reading, this.work.settings);
    this.unfitted = undefined;
    this.amend(carriedOver(this.work.settings, unfitted.columns ?? [], namesOf(reading.table)));
    try {
      return planOf(reading, this.work.settings);
    } catch {
      const settings = withValue(this.work.settings, "config.type", NETWORK);
      const plan = planOf(reading, settings);
      this.amend(settings);
      return plan;
    }
  }
}
