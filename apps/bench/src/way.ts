import type { Row } from "@ramify/charts";

/** One chart of some rows, in the terms of every way in. */
export interface Job {
  type: string;
  /** The name of its function, and of its command. */
  draw: string;
  command: string;
  data: Row[];
  dataFields: { levels: string[] } | { fromName: string; toName: string; value: string };
}

/** Draws a job through one interface, with its defaults but no animation, and resolves once it is at rest. */
export type Way = (element: HTMLElement, job: Job) => Promise<unknown>;

/** The config of a job's class. */
export function configOf({ type, data, dataFields }: Job): { type: string } {
  const settings =
    type === "ForceDirectedTree"
      ? { series: [{ data, dataFields, settleFirst: true }] }
      : { data, dataFields };
  return { type, ...settings };
}
