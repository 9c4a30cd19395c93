import { drawSankey } from "@ramify/charts";
import type { Program } from "./program.ts";

export const draw: Program = (element, { flow }) =>
  drawSankey(element, { data: flow.links }).whenReady();
