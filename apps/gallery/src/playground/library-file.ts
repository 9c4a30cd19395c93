/** Where the site has the script build of Ramify. */
export const LIBRARY_FILE = "ramify.umd.js";
