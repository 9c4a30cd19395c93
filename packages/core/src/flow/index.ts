export { FlowLink, FlowNode } from "./flow-items";
export type { FlowDataFields } from "./read-flow";

// For Ramify's own packages, like the names in toolkit.ts.
export { FlowModel } from "./flow-model";
export { FLOW_ROLES, isFlowData, readFlow } from "./read-flow";
