// The script builds have this in place of load-writer.ts.
import { RamifyError } from "@ramify/core";
import type { writePDF } from "./write-pdf";

const FILE = "pdf.umd.js";
const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

const loaded = (): typeof writePDF | undefined => Reflect.get(globalThis, "RamifyPDF")?.writePDF;

/** Unless the page has the writer's script already, it comes from beside this one. */
export async function loadWriter(): Promise<typeof writePDF> {
  if (!loaded() && ownScript?.src) {
    const tag = document.createElement("script");
    Object.assign(tag, { src: new URL(FILE, ownScript.src).href, nonce: ownScript.nonce });
    await new Promise((resolve) => {
      tag.onload = tag.onerror = resolve;
      document.head.append(tag);
    });
    tag.remove();
  }
  const writer = loaded();
  if (writer) return writer;
  throw new RamifyError(
    "no-script",
    `A PDF needs ${FILE}. Put it beside Ramify's script, or load it with a script tag.`,
  );
}
