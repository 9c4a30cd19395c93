#!/usr/bin/env node
import { run } from "./run";

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit(0);
  console.error(`error: Cannot write to standard output. ${error.message}`);
  process.exit(1);
});
process.stderr.on("error", () => {});

process.exitCode = await run(process.argv.slice(2), process);
