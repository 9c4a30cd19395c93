import { READERS } from "../model/readers";
import { Changes } from "./items/changes";
import type { Optional } from "./source";

/** All the code that only some data needs. A class imports it. In a page, a function loads it once it must. */
export const OPTIONAL: Optional = { ...READERS, Changes };
