import { expect, test } from "vitest";
import { findChromium } from "./find-chromium";

function machine({ working = [], setting, downloads, aptInstalls }: any) {
  const installs = [];
  const install = (way, file) => () => {
    installs.push(way);
    if (file) working.push(file);
  };
  return {
    installs,
    setting,
    starts: (file) => working.includes(file),
    onPath: (names) => names.map((name) => `/bin/${name}`),
    playwrightFile: "/cache/chrome",
    download: install("download", downloads),
    installWithApt: install("apt", aptInstalls),
  };
}

test.each([
  ["the setting first", { setting: "/my", working: ["/bin/chromium", "/my"] }, "/my", []],
  ["then the PATH", { working: ["/cache/chrome", "/bin/google-chrome"] }, "/bin/google-chrome", []],
  ["then an earlier download", { working: ["/cache/chrome"] }, "/cache/chrome", []],
  ["then a new download", { downloads: "/cache/chrome" }, "/cache/chrome", ["download"]],
  ["then apt", { aptInstalls: "/bin/chromium" }, "/bin/chromium", ["download", "apt"]],
])("takes %s", (_, state, file, installs) => {
  const fake = machine(state);
  expect(findChromium(fake)).toBe(file);
  expect(fake.installs).toEqual(installs);
});

test("does not pass over a setting that is wrong", () => {
  const fake = machine({ setting: "/typo", working: ["/bin/chromium"] });
  expect(() => findChromium(fake)).toThrow('RAMIFY_CHROMIUM is "/typo"');
});

test("says what to install when nothing works", () => {
  expect(() => findChromium(machine({}))).toThrow("apt-get install chromium");
});
