import type { RamifyError } from "../base/faults/ramify-error";
import type { Diagnostic } from "../model/rows/diagnostics";
import type { Source } from "./source";

/** A chart's events that wait for the next frame, so that listeners added in the same tick hear them. */
export class Notices {
  private readonly warned = new Set<string>();
  /** The messages of the faults that the data had when it was last reported on. */
  private known = new Set<string>();
  private waiting: (() => void)[] = [];
  private ofData?: () => void;

  constructor(private readonly source: Pick<Source, "screen" | "emit">) {}

  /** Runs something after the next frame. */
  add(notice: () => void): void {
    const { screen } = this.source;
    this.waiting.push(notice);
    screen?.afterDraw(() => this.flush());
    screen?.requestDraw();
  }

  /** One `subject` warns once. */
  warn(code: string, message: string, subject = message): void {
    if (this.warned.has(subject)) return;
    this.warned.add(subject);
    this.add(() => this.report("warning", { code, message, count: 1, rows: [] }));
  }

  /**
   * Only the last reading before a frame is reported, since an earlier one may have been half set up.
   * A fault that the data had before too is not reported again.
   */
  dataRead(faults: readonly Diagnostic[], failure: RamifyError | undefined): void {
    this.ofData = () => {
      const news = faults.filter(({ message }) => !this.known.has(message));
      this.known = new Set(faults.map(({ message }) => message));
      for (const fault of news) this.report("warning", fault);
      if (failure) this.fail(failure);
      else this.source.emit("datavalidated");
    };
  }

  flush(): void {
    const notices = [...this.waiting.splice(0), this.ofData];
    this.ofData = undefined;
    for (const notice of notices) notice?.();
  }

  /** Fires `error` now. */
  fail(error: RamifyError): void {
    this.report("error", { error, code: error.code, message: error.message });
  }

  /** Fires a warning or an error, and logs it if nobody listens. */
  report(
    type: "warning" | "error",
    fields: { message: string; [field: string]: unknown } | Diagnostic,
  ): void {
    if (!this.source.emit(type, fields))
      console[type === "error" ? "error" : "warn"](`Ramify: ${fields.message}`);
  }
}
