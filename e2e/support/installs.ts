/* eslint-disable no-empty-pattern -- Playwright reads what a fixture needs from its pattern. */
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packAll } from "../../scripts/pack.js";
import { PACKAGES } from "../../scripts/workspace.js";
import { test as base } from "./index.ts";
import { UserApp } from "./user-app.ts";

/** Gives a test an empty project, and the packages as they would be published. */
export const test = base.extend<{ app: UserApp }, { tarballs: Record<string, string> }>({
  tarballs: [
    async ({}, use) => {
      const { folder, tarballs } = packAll();
      await use(tarballs);
      rmSync(folder, { recursive: true });
    },
    { scope: "worker" },
  ],
  app: async ({}, use) => {
    const app = new UserApp();
    await use(app);
    app.remove();
  },
});

export const folderOf = (name: string): string => PACKAGES.find((each) => each.name === name)!.path;

/** Each package at the version that is installed here, so that every run tests the same. */
export const pinned = (folder: string, ...names: string[]): string[] =>
  names.map((name) => {
    const manifest = readFileSync(join(folder, "node_modules", name, "package.json"), "utf8");
    return `${name}@${JSON.parse(manifest).version}`;
  });
