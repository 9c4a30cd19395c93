import { afterEach, beforeEach, expect, vi } from "vitest";

const lines: string[] = [];

/** The warnings and errors logged since the last call. One that no test takes fails that test. */
export function takeConsole(): string[] {
  return lines.splice(0);
}

beforeEach(() => {
  for (const level of ["warn", "error"] as const) {
    vi.spyOn(console, level).mockImplementation((first) => {
      lines.push(first instanceof Error ? (first.stack ?? first.message) : String(first));
    });
  }
});

afterEach(() => {
  expect(takeConsole(), "Warnings and errors that the test did not expect").toEqual([]);
});
