/* global $state */
export const props = $state({ rows: [{ region: "North", city: "Leeds", revenue: 5 }] });
