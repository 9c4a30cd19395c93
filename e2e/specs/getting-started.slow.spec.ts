import { spawn } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fencesOf } from "../../scripts/docs/markdown";
import { expect } from "../support";
import { freePort } from "../support/free-port";
import { test } from "../support/installs";

const fences = fencesOf(
  readFileSync(new URL("../../docs/getting-started.md", import.meta.url), "utf8"),
);
const [install, serve, command] = fences
  .filter(({ info }) => info[0] === "sh")
  .map(({ code }) => code.trim());

test("every step of Getting started works as typed, and the playground's React code too", async ({
  app,
  tarballs,
  page,
}) => {
  // The clone has been packed already, by the same command.
  cpSync(dirname(tarballs.core), join(app.folder, "ramify/tarballs"), { recursive: true });
  await app.run(`set -e\ncd ramify\n${install.replace(/^npm run pack\n/, "")}`);
  for (const { info, code } of fences) if (info[1]) app.write(`my-chart/${info[1]}`, code);

  await app.run(`cd my-chart && ${command}`);
  expect(readFileSync(join(app.folder, "my-chart/sales.svg"), "utf8")).toContain("Naples");

  await page.goto("/gallery/playground.html");
  await page.getByLabel("CSV or JSON text").fill("city,kind,sales\nRome,Tea,4\nOslo,Cake,2");
  await expect(page.locator("#total")).toHaveText("Total: 6");
  await page.getByLabel("Colour", { exact: true }).selectOption("kind");
  await page.locator("#targets").getByText("React").click();
  await expect(page.locator(".source code")).toContainText("colorBy");
  const mount =
    'import { createRoot } from "react-dom/client"; createRoot(app).render(<MyChart />);';
  app.write("my-chart/copied.jsx", `${await page.locator(".source code").textContent()}\n${mount}`);
  app.write(
    "my-chart/copied.html",
    '<div id="app"></div><script type="module" src="copied.jsx"></script>',
  );

  const url = new URL(`http://127.0.0.1:${await freePort()}`);
  const options = { cwd: join(app.folder, "my-chart"), detached: true, stdio: "ignore" } as const;
  const server = spawn("sh", ["-c", `${serve} --host ${url.hostname} --port ${url.port}`], options);
  try {
    await expect(() => fetch(url)).toPass({ timeout: 60_000 });
    await page.route("**/favicon.ico", (route) => route.fulfill({ status: 204 }));
    for (const name of ["index", "modules", "react", "copied"]) {
      await page.goto(`${url}${name}.html`);
      await expect(page.locator("svg"), name).toContainText("Rome", { timeout: 60_000 });
    }
  } finally {
    await page.goto("about:blank");
    process.kill(-server.pid);
  }
});
