import { exec } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Page } from "@playwright/test";

/** A user's project in an empty folder outside the checkout. */
export class UserApp {
  readonly folder = mkdtempSync(join(tmpdir(), "ramify-app-"));

  /** Copies in the sources of one of `e2e/apps`. */
  copy(name: string): void {
    cpSync(new URL(`../apps/${name}`, import.meta.url), this.folder, { recursive: true });
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.folder, file), text);
  }

  async install(specs: string[], env = {}): Promise<void> {
    this.write("package.json", JSON.stringify({ private: true, type: "module" }));
    const quoted = specs.map((spec) => `"${spec}"`).join(" ");
    await this.run(`npm install --prefer-offline --no-audit --no-fund ${quoted}`, env);
  }

  /** Runs a command as the user's shell would, and gives its output. */
  async run(command: string, more = {}): Promise<string> {
    // What the test runner's own package manager has set would change how npm behaves.
    const own =
      /^(npm_(package|lifecycle|execpath|config_(user_agent|local_prefix))|RAMIFY_|NODE_PATH|FORCE_COLOR)/i;
    const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !own.test(key)));
    try {
      const options = { cwd: this.folder, env: { ...env, ...more }, maxBuffer: 2 ** 26 };
      return (await promisify(exec)(command, options)).stdout;
    } catch (cause) {
      const { message, stdout } = cause as Error & { stdout: string };
      throw new Error(`${message}\n${stdout}`, { cause });
    }
  }

  /** Opens what a bundler has written to `dist`. Scripts arrive only once `beforeScripts` is done. */
  async open(page: Page, beforeScripts?: () => Promise<void>): Promise<void> {
    let waited: Promise<void> | undefined;
    await page.route("**/*", async (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname.endsWith(".js")) await (waited ??= beforeScripts?.());
      await route.fulfill({ path: join(this.folder, "dist", pathname) });
    });
    await page.goto("/index.html");
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
