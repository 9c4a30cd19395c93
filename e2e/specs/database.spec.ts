import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createSecureServer } from "node:http2";
import { serveFlights } from "gallery/flights";
import { expect, test } from "../support";
import { installWithApt, onPath } from "../support/apt";

const SCRIPTS = { "/ramify.js": "charts/dist/ramify.umd.js", "/sql.js": "sql/dist/sql.umd.js" };
const PAGE = `<!doctype html><link rel="icon" href="/sql.js"><script src="/ramify.js"></script><script src="/sql.js"></script><div id="chart"></div>`;
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

test.use({ ignoreHTTPSErrors: true });

test("over HTTP/2 and under a strict policy, a long filter applies and a refusal has its cause", async ({
  page,
  consoleLog,
}, info) => {
  // A browser speaks HTTP/2 only over TLS.
  if (!onPath(["openssl"]).length) installWithApt("openssl");
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => info.outputPath(name));
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost".split(" ");
  execFileSync("openssl", [...request, "-keyout", key, "-out", cert], { stdio: "ignore" });
  const methods = [];
  const server = createSecureServer(
    { key: readFileSync(key), cert: readFileSync(cert) },
    (request, response) => {
      if (request.url.startsWith("/tree"))
        return (methods.push(request.method), serveFlights(request, response));
      const script = SCRIPTS[request.url];
      response
        .writeHead(200, {
          "content-type": script ? "text/javascript" : "text/html",
          "content-security-policy": POLICY,
        })
        .end(script ? readFileSync(new URL(`../../packages/${script}`, import.meta.url)) : PAGE);
    },
  );
  const sessions = [];
  server.on("session", (session) => sessions.push(session));
  await once(server.listen(0, "127.0.0.1"), "listening");

  try {
    await page.goto(`https://127.0.0.1:${server.address().port}/`);
    const seen = await page.evaluate(async () => {
      const chart = Ramify.create("chart", Ramify.TreeMap);
      const errors = [];
      chart.events.on("error", ({ message }) => errors.push(message));
      chart.dataSource.disableCache = true;
      const connection = Ramify.connectChart(chart, "/tree");
      await chart.whenReady();
      const ord = chart.find(["ORD"]).value;
      const unknown = Array.from({ length: 300 }, (_, i) => `an airport with a long name, ${i}`);
      await connection.setFilter({ origin: { except: ["ORD", ...unknown] } });
      const rest = chart.dataItems.reduce((sum, { value }) => sum + value, 0);
      await connection.setFilter({ délai: 1 });
      return { ord, rest, errors };
    });
    expect(seen.ord + seen.rest).toBe(3_000_000);
    expect(seen.errors).toEqual([
      expect.stringContaining('400. The column "délai" cannot be filtered on'),
    ]);
    expect(methods).toEqual(["GET", "POST", "GET"]);
    expect((await consoleLog.take()).filter((line) => !line.includes("400"))).toEqual([]);
  } finally {
    for (const session of sessions) session.destroy();
    server.close();
  }
});
