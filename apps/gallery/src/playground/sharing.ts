import type { Row } from "@ramify/charts";
import { byId } from "../by-id";
import { element } from "../element";
import { contentsOfLink, fragmentOf } from "./state/link";
import type { Work } from "./state/work";

/** Copies a link to the settings, and shows it. It stays out of the address bar, where it would grow stale. */
export async function share(work: Work, rows: readonly Row[] | undefined): Promise<void> {
  const value = new URL(fragmentOf(work), location.href).href;
  const isCopied = await navigator.clipboard?.writeText(value).then(
    () => true,
    () => false,
  );
  const field = element("input", { value, readOnly: true, ariaLabel: "Link" });
  const words = `${isCopied ? "Copied." : "Copy this link."} ${contentsOfLink(work, rows)}`;
  byId("linked").replaceChildren(words, field);
  if (!isCopied) field.select();
}

/** A config from someone's link or file could put a cell into the address of an image. This blocks every such request. */
export function forbidOtherHosts(): void {
  const policy = document.createElement("meta");
  policy.httpEquiv = "Content-Security-Policy";
  // Parquet is unpacked by WebAssembly.
  policy.content = "default-src 'self' data: blob: 'unsafe-inline' 'wasm-unsafe-eval'";
  document.head.append(policy);
}
