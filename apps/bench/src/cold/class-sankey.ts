import { create, SankeyDiagram } from "@ramify/charts";
import type { Program } from "./program.ts";

export const draw: Program = (element, { flow }) =>
  create(element, SankeyDiagram).set("data", flow.links).whenReady();
