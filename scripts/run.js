import { spawnSync } from "node:child_process";

/**
 * Runs a command in the foreground and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @returns {boolean}
 */
export function run(command, args) {
  // On Windows, npx and installed tools are .cmd files, which only a shell can start.
  const shell = process.platform === "win32";
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  const { status, error } = spawnSync(command, words, { stdio: "inherit", shell });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  return status === 0;
}
