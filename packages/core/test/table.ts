import { readFile } from "../src/index";

/** A space in the text stands for a line break, and `_` for a space. */
export const table = (text) => readFile(text.replaceAll(" ", "\n").replaceAll("_", " ")).data;
