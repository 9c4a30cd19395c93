import type { Editor } from "./editor";
import type { Problem, Report } from "./problems";

/** A card of code, whose "Edit" button turns it into an editor. That loads only then. */
export class Editable {
  readonly original: string;
  private opening?: Promise<Editor>;
  private editor?: Editor;
  private problems: Problem[] = [];

  constructor(
    private readonly card: Element,
    private readonly changed: (code: string) => void,
  ) {
    this.original = this.code;
    this.button("edit").addEventListener("click", async () => (await this.open()).focus());
    this.button("reset").addEventListener("click", () => this.write(this.original));
  }

  get code(): string {
    return this.card.querySelector("code")!.textContent;
  }

  async write(code: string): Promise<void> {
    (await this.open()).write(code);
  }

  /** Starts a new list of problems, and gives the way to add to it. */
  startRun(): Report {
    const problems: Problem[] = (this.problems = []);
    this.editor?.show(problems);
    return (problem) => {
      problems.push(problem);
      if (problems === this.problems) this.editor?.show(problems);
    };
  }

  private open(): Promise<Editor> {
    this.button("edit").hidden = true;
    return (this.opening ??= import("./editor").then(({ openEditor }) => {
      this.editor = openEditor(this.card.querySelector("pre")!, this.changed);
      this.editor.show(this.problems);
      this.button("reset").hidden = false;
      return this.editor;
    }));
  }

  private button(name: string): HTMLButtonElement {
    return this.card.querySelector(`button.${name}`)!;
  }
}
