/** The page follows the system's theme until the switch is used, and then remembers the choice. */
export function setUpThemeSwitch(button: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = (): boolean => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const show = (): void => void (button.ariaChecked = String(isDark()));

  button.addEventListener("click", () => {
    dataset.theme = isDark() ? "light" : "dark";
    show();
    try {
      localStorage.theme = dataset.theme;
    } catch {
      // Where storage is forbidden, the choice lasts for this page.
    }
  });
  system.addEventListener("change", show);
  show();
}
