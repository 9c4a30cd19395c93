import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Plugin } from "vite";
import { render } from "../site/page.ts";
import { searchIndex } from "../site/search-index.ts";
import { sitePages } from "../site/site.ts";
import { INDEX_FILE } from "../src/search/index-options.ts";

const PICTURE = /pictures\/([\w-]+\/[\w-]+\.png)/g;

/** Serves, or writes into the built site, every page and the baselines that the pages show. */
export function pages(root: string): Plugin {
  const baseline = (name: string): string => join(root, "e2e/baselines", name);
  return {
    name: "pages",
    enforce: "post",
    configureServer(server) {
      server.middlewares.use(async (request, response, next) => {
        const { pathname } = new URL(request.url ?? "/", "http://localhost");
        const path = pathname.replace(/\/$/, "/index.html").slice(1);
        try {
          if (path === INDEX_FILE) return void response.end(searchIndex(sitePages(root)));
          const picture = [...path.matchAll(PICTURE)][0]?.[1];
          if (picture && existsSync(baseline(picture)))
            return void response.end(readFileSync(baseline(picture)));
          const siblings = path.endsWith(".html") ? sitePages(root, posix.dirname(path)) : [];
          const page = siblings.find((each) => each.path === path);
          if (!page) return next();
          const source = readFileSync(join(server.config.root, "index.html"), "utf8");
          const template = await server.transformIndexHtml("/index.html", source);
          response.setHeader("content-type", "text/html").end(render(page, template));
        } catch (error) {
          next(error);
        }
      });
    },
    generateBundle(_options, bundle) {
      const index = bundle["index.html"];
      if (index?.type !== "asset") throw new Error("The build has no index.html to fill.");
      const template = `${index.source}`;
      const pictures = new Set<string>();
      const all = sitePages(root);
      this.emitFile({ type: "asset", fileName: INDEX_FILE, source: searchIndex(all) });
      for (const page of all) {
        const source = render(page, template);
        for (const [, name] of source.matchAll(PICTURE)) pictures.add(name!);
        if (page.path === index.fileName) index.source = source;
        else this.emitFile({ type: "asset", fileName: page.path, source });
      }
      // An example's first baseline is taken from the built site, so it may be missing.
      for (const name of [...pictures].filter((each) => existsSync(baseline(each)))) {
        const source = readFileSync(baseline(name));
        this.emitFile({ type: "asset", fileName: `pictures/${name}`, source });
      }
    },
  };
}
