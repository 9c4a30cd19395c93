import { test as base, expect } from "@playwright/test";
import { ConsoleLog } from "./console-log.ts";
import { startServer } from "./server.ts";
import { Stage } from "./stage.ts";

export { expect };
export { watchActivity } from "./activity.ts";
export { expectMarkup, expectPicture } from "./baselines.ts";
export { corpusCSV, corpusJSON, corpusText } from "./corpus.ts";
export { harvest } from "./harvest.ts";
export { checkLabels } from "./labels.ts";

export const test = base.extend<{ stage: Stage; consoleLog: ConsoleLog }, { serverURL: string }>({
  serverURL: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
    async ({}, use) => {
      const server = await startServer();
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ serverURL }, use) => use(serverURL),
  stage: ({ page }, use) => use(new Stage(page)),
  consoleLog: [
    async ({ page }, use) => {
      const log = new ConsoleLog(page);
      await use(log);
      expect(await log.take(), "Warnings and errors that the test did not expect").toEqual([]);
    },
    { auto: true },
  ],
});
