/** Makes the "Edit" button of a card turn its code into an editor, which loads only then. */
export function setUpEditButton(card: Element, changed: (code: string) => void): void {
  const button = card.querySelector<HTMLButtonElement>(".edit");
  button?.addEventListener("click", async () => {
    button.disabled = true;
    const { openEditor } = await import("./editor");
    openEditor(card.querySelector("pre")!, changed);
  });
}
