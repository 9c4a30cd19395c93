export { SmallMultiples } from "./small-multiples";
export { Timeline } from "./timeline";
