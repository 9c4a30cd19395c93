import { renderToSVG as renderKnown } from "@ramify/export";
import { registerAll } from "./register-all";

/** Draws a config with no DOM, and resolves to a standalone SVG. It knows every class by name. */
export const renderToSVG = ((...args: Parameters<typeof renderKnown>) => {
  registerAll();
  return renderKnown(...args);
}) as typeof renderKnown;
