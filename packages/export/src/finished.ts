import type { Chart } from "@ramify/core";

/** `whenReady` for an export, which has to answer: it does not wait for a hidden chart to be shown. */
export async function finished(chart: Chart): Promise<void> {
  const { scene, pipeline } = chart;
  await scene?.idle();
  // A hidden chart is not drawn, and it is drawing that has a scene wait for a load.
  if (!chart.isDisposed()) pipeline.beforeDrawing();
  await scene?.idle();
  const failure = pipeline.failure ?? scene?.failure;
  if (failure) throw failure;
}
