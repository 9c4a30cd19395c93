import { CommanderError } from "commander";
import { program } from "./program";
import type { Streams } from "./terminal";

/** Runs a command line, and gives the exit code: 1 for a failure, and 2 for a wrong use. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  let code = 0;
  try {
    await program(streams, async (request) => {
      // The library takes far longer to load than help takes to print.
      const { answer } = await import("./answer");
      code = await answer(request, args, streams);
    }).parseAsync(args, { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && 2;
    throw error;
  }
}
