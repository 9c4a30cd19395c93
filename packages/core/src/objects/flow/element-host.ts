import type { PlacedFlow } from "../../draw/flow/placed-flow";
import type { Run } from "../../pipeline/chart-type";
import type { FlowKinds } from "../../pipeline/flow/flow-type";

/** What the element of a node or a link asks of its chart. */
export interface ElementHost<Placed extends PlacedFlow = PlacedFlow, View = FlowKinds["view"]> {
  /** Unset until the data has been laid out. */
  readonly placed: Placed | undefined;
  readonly pipeline: Pick<Run<FlowKinds>, "styles"> & { readonly view: View };
}
