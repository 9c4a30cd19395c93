import { createFromConfig as createFromKnown } from "@ramify/core";
import { registerAll } from "./register-all";

/** Makes a chart from its JSON form. It knows every class of Ramify by name. */
export const createFromConfig = ((...args: Parameters<typeof createFromKnown>) => {
  registerAll();
  return createFromKnown(...args);
}) as typeof createFromKnown;
