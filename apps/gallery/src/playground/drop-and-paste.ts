import { byId } from "../by-id";

/**
 * Puts what is dropped or pasted anywhere on the page into the playground's fields. It needs no library, so
 * it works from the start, and the fields hold the data until the rest of the playground has loaded.
 */
export function setUpDropAndPaste(): void {
  const text = byId("text") as HTMLTextAreaElement;
  const picker = byId("file") as HTMLInputElement;

  function choose(files: FileList): void {
    // Emptying the picker empties its list, so it gets one of its own.
    const transfer = new DataTransfer();
    transfer.items.add(files[0]!);
    picker.files = transfer.files;
    picker.dispatchEvent(new Event("change"));
  }

  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    choose(event.dataTransfer.files);
  });
  addEventListener("paste", (event) => {
    const { clipboardData, target } = event;
    // A spreadsheet gives its cells as text, as HTML and as a picture. The text is alike in all of them.
    const pasted = clipboardData?.getData("text/plain");
    const replacesSample = target === text && !!text.dataset.sample;
    const isTyping = target instanceof Element && target.matches(":read-write") && !replacesSample;
    if (!pasted && clipboardData?.files.length) choose(clipboardData.files);
    else if (pasted && !isTyping) {
      event.preventDefault();
      text.value = pasted;
      text.dispatchEvent(new Event("input"));
    }
  });
}
