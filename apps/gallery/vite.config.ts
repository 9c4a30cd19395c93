import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { serveFlights } from "./flights/handler.ts";
import { datasets } from "./plugins/datasets.ts";
import { library } from "./plugins/library.ts";
import { pages } from "./plugins/pages.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig(({ command }) => ({
  base: "./",
  appType: "mpa",
  plugins: [
    datasets(here("examples")),
    library(here("../..")),
    pages(here("../..")),
    {
      name: "flights",
      configureServer: ({ middlewares }) => void middlewares.use("/api/flights", serveFlights),
    },
  ],
  resolve: {
    // While serving, an edit to a package shows at once. A build uses the packages as shipped.
    alias:
      command === "serve"
        ? [
            {
              find: /^@ramify\/(core|charts)\/(internal|read)$/,
              replacement: here("../../packages/$1/src/$2.ts"),
            },
            { find: /^@ramify\/([\w-]+)$/, replacement: here("../../packages/$1/src/index.ts") },
          ]
        : [],
  },
  logLevel: command === "serve" ? "info" : "warn",
  server: { port: 5173 },
  build: {
    target: "es2022",
    reportCompressedSize: false,
    rolldownOptions: { input: [here("index.html"), here("full.html")] },
  },
}));
