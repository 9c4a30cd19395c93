// What the benchmark uses of a peer that ships no types.
declare module "d3-flame-graph" {
  interface FlameGraph {
    (selection: unknown): void;
    width(pixels: number): this;
    minFrameSize(pixels: number): this;
    transitionDuration(milliseconds: number): this;
  }
  export default function flamegraph(): FlameGraph;
}
