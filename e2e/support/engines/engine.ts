/** One step of the mouse, the keyboard or a finger. A shortcut is a letter with Ctrl. */
export type Step =
  | { type: "pointerMove"; x: number; y: number }
  | { type: "pointerDown" | "pointerUp"; button: 0 }
  | { type: "scroll"; x: number; y: number; deltaY: number }
  | { type: "key"; value: "Tab" | "Enter" | "ArrowRight" }
  | { type: "shortcut"; value: "c" | "v" }
  | { type: "tap"; x: number; y: number };

/** A browser with one page. Playwright drives only its own builds of Firefox and WebKit, and these are the system's. */
export interface Engine {
  goto(url: string): Promise<void>;
  /** Runs a function in the page. It may name nothing outside itself, and its argument and result cross as JSON. */
  evaluate<Result>(work: (argument: never) => Result, argument?: unknown): Promise<Awaited<Result>>;
  act(...steps: Step[]): Promise<void>;
  close(): Promise<void>;
}

/** The programs that the engines need, and the Debian packages that hold them. */
export const PROGRAMS = {
  "firefox-esr": "firefox-esr",
  WebKitWebDriver: "webkit2gtk-driver",
  Xvfb: "xvfb",
};
