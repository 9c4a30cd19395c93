import type { writePDF } from "./write-pdf";

/** The writer, its library and its font outweigh all of Ramify, so they come only when asked for. */
export async function loadWriter(): Promise<typeof writePDF> {
  return (await import("./write-pdf")).writePDF;
}
