/** What the search needs of the machine. */
export interface Machine {
  /** The browser that the user chose, if any. */
  setting: string | undefined;
  /** Whether the file is a browser that starts. */
  starts(file: string): boolean;
  /** Every file on the PATH that has one of these names. */
  onPath(names: string[]): string[];
  /** Where Playwright keeps its own browser, downloaded or not. */
  playwrightFile: string;
  download(): void;
  /** Installs Debian's package where that is possible, and otherwise does nothing. */
  installWithApt(): void;
}

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The setting, else a browser on the PATH, else Playwright's download, else apt's package. */
export function findChromium(machine: Machine): string {
  if (machine.setting) {
    if (machine.starts(machine.setting)) return machine.setting;
    throw new Error(`RAMIFY_CHROMIUM is "${machine.setting}", but no browser starts from there.`);
  }
  const installed = () => [...machine.onPath(NAMES), machine.playwrightFile].find(machine.starts);
  const after = (install: () => void) => {
    install();
    return installed();
  };
  const file = installed() ?? after(machine.download) ?? after(machine.installWithApt);
  if (file) return file;
  throw new Error(
    "The browser tests need Chromium. Install it (`sudo apt-get install chromium`, or " +
      "`npx playwright install --with-deps chromium`), or set RAMIFY_CHROMIUM to the path of " +
      "a Chromium or Chrome executable.",
  );
}
