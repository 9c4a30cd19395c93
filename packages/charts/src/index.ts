export * from "@ramify/annotate";
export * from "@ramify/chord";
export * from "@ramify/core";
export * from "@ramify/export";
export * from "@ramify/force-directed";
export * from "@ramify/legend";
export * from "@ramify/pack";
export * from "@ramify/partition";
export * from "@ramify/sankey";
export * from "@ramify/sunburst";
export * from "@ramify/time";
export * from "@ramify/tree";
export * from "@ramify/treemap";
export * from "@ramify/voronoi";

export { createFromConfig } from "./create-from-config";
export { guessFields, type Choice, type FieldGuess, type GuessOptions } from "@ramify/core/read";
export { renderToSVG } from "./render-to-svg";
