import type { Page } from "@playwright/test";

/** The warnings, errors and uncaught exceptions of a page that no test has claimed yet. */
export class ConsoleLog {
  #messages: string[] = [];

  constructor(private readonly page: Page) {
    page.on("pageerror", (error) => this.#messages.push(`Uncaught ${error.stack ?? error}`));
    page.on("console", (message) => {
      if (["warning", "error"].includes(message.type())) this.#messages.push(message.text());
    });
  }

  /** Returns the messages so far and forgets them. A message that nobody takes fails the test. */
  async take(): Promise<string[]> {
    // Messages arrive in order, so a round trip brings in any that are still on their way.
    if (!this.page.isClosed()) await this.page.evaluate(() => {});
    return this.#messages.splice(0);
  }
}
