import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { classHighlighter } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";

const TYPING_PAUSE = 500;

/** Puts an editor in the place of a block of code, and reports its text after each pause in typing. */
export function openEditor(block: HTMLElement, changed: (code: string) => void): void {
  const code = block.querySelector("code")!;
  let timer: ReturnType<typeof setTimeout>;
  const view = new EditorView({
    doc: code.textContent,
    extensions: [
      syntaxHighlighting(classHighlighter),
      minimalSetup,
      javascript({ typescript: true, jsx: true }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        // The hidden block is what gets copied.
        code.textContent = state.doc.toString();
        clearTimeout(timer);
        timer = setTimeout(() => changed(code.textContent), TYPING_PAUSE);
      }),
    ],
  });
  block.hidden = true;
  block.after(view.dom);
  view.focus();
}
