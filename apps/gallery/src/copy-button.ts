/** Makes a button copy the code of its card, or select it where the clipboard is forbidden. */
export function setUpCopyButton(button: HTMLElement): void {
  const code = button.closest(".source, .copyable")!.querySelector("code")!;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(code);
      button.textContent = "Selected";
    }
  });
  button.addEventListener("blur", () => (button.textContent = "Copy"));
}
