import { optionalCode } from "#optional-code";
import { RamifyError } from "../base/faults/ramify-error";
import type { Pipeline } from "../pipeline/pipeline";

/** The wait of a function's chart for the optional code that its data has turned out to need. */
export class CodeLoad {
  isAwaited = false;
  failure?: RamifyError;
  /** What the program has asked for meanwhile. */
  private readonly commands: (() => void)[] = [];

  constructor(
    private readonly pipeline: Pick<Pipeline, "change" | "notices" | "validate" | "waitFor">,
  ) {}

  start(): void {
    if (this.isAwaited) return;
    this.isAwaited = true;
    this.pipeline.waitFor(
      optionalCode.load().then(
        () => this.resume(),
        (cause: unknown) => this.fail(cause),
      ),
    );
  }

  /** Runs a command on the current data, as soon as that is read. */
  run(command: () => void): void {
    this.pipeline.validate();
    if (this.isAwaited) this.commands.push(command);
    else command();
  }

  /** Answers a question about the current data. Data that is yet to be read would give a wrong answer. */
  answer<T>(question: () => T): T {
    this.pipeline.validate();
    if (this.failure) throw this.failure;
    if (!this.isAwaited) return question();
    throw new RamifyError(
      "not-ready",
      "The code that reads this data is still loading. Await view.whenReady() first.",
    );
  }

  private resume(): void {
    this.isAwaited = false;
    this.pipeline.change("data");
    for (const command of this.commands.splice(0)) command();
  }

  private fail(cause: unknown): void {
    const message = `Loading the code that reads this data failed: ${cause}`;
    this.isAwaited = false;
    this.commands.length = 0;
    this.failure = Object.assign(new RamifyError("load-failed", message), { cause });
    this.pipeline.notices.fail(this.failure);
    this.pipeline.change("paint");
  }
}
