import type { VoronoiSeries } from "./series";
import type { VoronoiTreemap } from "./voronoi-treemap";

export { VoronoiSeries } from "./series";
export { VoronoiTreemap } from "./voronoi-treemap";
