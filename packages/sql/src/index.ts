// On the server
export type { SqlDialect } from "./dialects";
export { sqlFlow, type SqlFlow, type SqlFlowOptions } from "./flow";
export { sqlHandler, type SqlHandlerOptions } from "./handler";
export { sqlJourneys, type SqlJourneyOptions, type SqlJourneys } from "./journeys";
export type { SqlAggregate, SqlOptions, SqlQueryOptions } from "./options";
export { SqlRequestError } from "./request-error";
export { sqlTree, type SqlTree } from "./tree";

// In the page
export { connectChart, type SqlConnection } from "./connect";

// Between the two
export type { SqlChild, SqlFilter, SqlKey, SqlLinks, SqlRange } from "./protocol";
