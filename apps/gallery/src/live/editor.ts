import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";
import { element } from "../element";
import { lineNamedBy, type Problem } from "./problems";

const TYPING_PAUSE = 500;

export interface Editor {
  focus(): void;
  /** Replaces the text, and reports it at once. */
  write(code: string): void;
  /** Lists some problems below the code, and marks their lines. */
  show(problems: readonly Problem[]): void;
}

/** Puts an editor in the place of a block of code, and reports its text after each pause in typing. */
export function openEditor(block: HTMLElement, changed: (code: string) => void): Editor {
  const code = block.querySelector("code")!;
  const list = element("div", { className: "problems", role: "log", ariaLabel: "Problems" });
  let timer: ReturnType<typeof setTimeout>;
  const report = (): void => (clearTimeout(timer), changed(code.textContent));
  const view = new EditorView({
    doc: code.textContent,
    extensions: [
      syntaxHighlighting(classHighlighter),
      minimalSetup,
      javascript({ typescript: true, jsx: true }),
      lintGutter(),
      lineNumbers(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        // The hidden block is what gets copied.
        code.textContent = state.doc.toString();
        clearTimeout(timer);
        timer = setTimeout(report, TYPING_PAUSE);
      }),
    ],
  });
  block.hidden = true;
  block.after(view.dom, list);

  return {
    focus: () => view.focus(),
    write(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
      report();
    },
    show(problems) {
      const { doc } = view.state;
      const placed = problems.map(({ severity, message, line }) => {
        const at = line ?? lineNamedBy(message, code.textContent);
        return { severity, message, line: at ? doc.line(Math.min(at, doc.lines)) : undefined };
      });
      list.replaceChildren(
        ...placed.map(({ severity, message, line }) =>
          element("p", { className: severity }, line ? `Line ${line.number}: ` : "", message),
        ),
      );
      const marks = placed.flatMap(({ line, ...rest }) =>
        line ? { ...rest, from: line.to - line.text.trimStart().length, to: line.to } : [],
      );
      view.dispatch(setDiagnostics(view.state, marks));
    },
  };
}
