import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { onPath } from "../apt.ts";
import { freePort } from "../free-port.ts";
import type { Engine, Step } from "./engine.ts";

const CONTROL = "\ue009";
const KEYS = { Tab: "\ue004", Enter: "\ue006", ArrowRight: "\ue014" };

/** WebKitGTK through its WebDriver server, on a display of its own. The protocol's clients on npm need a later Node. */
export async function startWebKit(): Promise<Engine> {
  if (onPath(["WebKitWebDriver"]).length === 0 || onPath(["Xvfb"]).length === 0)
    throw new Error("Install webkit2gtk-driver and xvfb.");
  const screen = spawn(
    "Xvfb",
    ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"],
    { stdio: ["ignore", "pipe", "ignore"] },
  );
  const DISPLAY = `:${String((await once(screen.stdout, "data"))[0]).trim()}`;
  const port = await freePort();
  const env = { ...process.env, DISPLAY, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
  const stop = (): void => [driver, screen].forEach((each) => each.kill());

  let session = "";
  const send = async (path: string, body?: object, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  };
  const evaluate: Engine["evaluate"] = async (work, argument) => {
    const script = `Promise.resolve(arguments[0]).then(${work}).then((result) => ({ result }), (error) => ({ fault: String(error) })).then(arguments[1])`;
    const { result, fault } = await send("/execute/async", { script, args: [argument ?? null] });
    if (fault) throw new Error(fault);
    return result;
  };

  try {
    while (!(await send("/status").catch(() => driver.exitCode !== null))) await setTimeout(100);
    session = `/session/${(await send("/session", { capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } } })).sessionId}`;
    await send("/window/rect", { width: 900, height: 620 });
  } catch (error) {
    stop();
    throw error;
  }
  return {
    goto: (url) => send("/url", { url }),
    evaluate,
    async act(...steps) {
      for (const step of steps) await send("/actions", { actions: [sourceOf(step)] });
    },
    close: () => send("", undefined, "DELETE").finally(stop),
  };
}

function sourceOf(step: Step): object {
  if (step.type === "key")
    return {
      type: "key",
      id: "keys",
      actions: ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[step.value] })),
    };
  if (step.type === "shortcut") {
    const keys = [CONTROL, step.value];
    const actions = [
      ...keys.map((value) => ({ type: "keyDown", value })),
      ...keys.reverse().map((value) => ({ type: "keyUp", value })),
    ];
    return { type: "key", id: "keys", actions };
  }
  if (step.type === "tap") throw new Error("WebKitGTK's driver has no touch.");
  const action = "x" in step ? { ...step, x: Math.round(step.x), y: Math.round(step.y) } : step;
  return step.type === "scroll"
    ? { type: "wheel", id: "wheel", actions: [{ ...action, deltaX: 0 }] }
    : { type: "pointer", id: "mouse", actions: [action] };
}
