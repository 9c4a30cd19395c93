import { byId } from "../by-id";

/** Opens the search from its button. The index and its library load on first use. */
export function setUpSearch(): void {
  const dialog = byId("search") as HTMLDialogElement;
  let started: Promise<void> | undefined;
  byId("open-search").addEventListener("click", () => {
    dialog.showModal();
    started ??= import("./search")
      .then(({ startSearch }) => startSearch())
      .catch(() => {
        started = undefined;
        byId("found").textContent = "The search could not be loaded. Open it again to retry.";
      });
  });
  // A result may lie on this very page, and a click on the dialog itself is one on its backdrop.
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target as Element).closest("a, button")) dialog.close();
  });
}
