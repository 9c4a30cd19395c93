// @vitest-environment happy-dom
// Proves that each name of this package has an effect: some test of the package fails once the name does nothing.
import { Adapter } from "@ramify/core";
import { Entity } from "@ramify/core/internal";
import { takeConsole } from "ramify-testing";
import { afterEach, expect, test, TestRunner } from "vitest";
import { changes } from "./extend";
import "./install";

/** The names that were used since the last test ended, and the one that does nothing just now. */
const used = new Set();
let disabled;
const works = (label) => (used.add(label), label !== disabled);
const isTestAsking = () => /\.test\.ts/.test(new Error().stack.split("\n")[3]);

/** A setting that does nothing still gives a test its value back, so reading it back proves nothing. */
function watchSetting(label, { get, set }, fallback) {
  const kept = new WeakMap();
  return {
    get() {
      if (label !== disabled) return get.call(this);
      return isTestAsking() && kept.has(this) ? kept.get(this) : fallback;
    },
    set(value) {
      if (works(label)) set.call(this, value);
      else kept.set(this, value);
    },
  };
}

function watchMember(label, member) {
  const watched = (work) =>
    function (...args) {
      return works(label) ? work.apply(this, args) : undefined;
    };
  const parts = ["value", "get", "set"].filter((part) => member[part]);
  return Object.fromEntries(parts.map((part) => [part, watched(member[part])]));
}

/** The names that are added to classes, but for the settings that warn instead. */
const members = [...changes].flatMap(([{ constructor: type }, { additions }]) =>
  Object.entries(Object.getOwnPropertyDescriptors(additions)).flatMap(([name, member]) => {
    const setting = additions.properties?.[name];
    if (name === "properties" || (setting && "actual" in setting.kind)) return [];
    // A setting of Ramify's own only takes more values here.
    if (setting && type.prototype.properties[name]) return [];
    const label = `${type.name}.${name}`;
    const isPlain =
      setting && !(setting.part || setting.record || setting.alias || name in type.prototype);
    const watched = isPlain
      ? watchSetting(label, member, setting.fallback)
      : watchMember(label, member);
    Object.defineProperty(additions, name, watched);
    return [{ label, type, name }];
  }),
);

const { insert } = Adapter.prototype;
Adapter.prototype.insert = function (entry) {
  const named = members.filter(
    ({ type, name }) => name === entry.key && this.object instanceof type,
  );
  if (named.every(({ label }) => works(label))) insert.call(this, entry);
};

const { am4charts, am4core } = await import("ramify-testing/compat");

/** The names of the namespaces, but for Ramify's own classes and those that say that they are lacking. */
const globals = Object.entries({ am4core, am4charts }).flatMap(([space, names]) =>
  Object.entries(names).flatMap(([name, value]) => {
    if (typeof value?.typeName === "string" || value?.prototype instanceof Entity) return [];
    const label = `${space}.${name}`;
    const nothing = typeof value === "function" ? function () {} : {};
    Object.defineProperty(names, name, { get: () => (works(label) ? value : nothing) });
    return [label];
  }),
);

const ran = [];
afterEach(({ task }) => {
  ran.push({ run: TestRunner.getTestFn(task), labels: new Set(used) });
  used.clear();
});
for (const load of Object.values(import.meta.glob(["./**/*.test.ts", "!./names.test.ts"])))
  await load();

/** Runs a test once more, as a part of `task`. Afterwards all names work again. */
async function passes(run, task) {
  let timer;
  const tooLate = new Promise((_, reject) => (timer = setTimeout(reject, 5000)));
  const isSound = await Promise.race([run(), tooLate]).then(
    () => true,
    () => false,
  );
  clearTimeout(timer);
  disabled = undefined;
  const endings = task.onFinished?.splice(0).map(async (finish) => finish());
  await Promise.allSettled(endings ?? []);
  return !takeConsole().length && isSound;
}

async function isProved(label, task) {
  for (const { run } of ran.filter(({ labels }) => labels.has(label))) {
    disabled = label;
    const isNoticed = !(await passes(run, task));
    if (isNoticed && (await passes(run, task))) return true;
  }
  return false;
}

test("a name that a test only assigns and reads back is not proved", async ({ task }) => {
  const run = async () =>
    expect(Object.assign(new am4core.Sprite(), { urlTarget: "a" }).urlTarget).toBe("a");
  disabled = "Sprite.urlTarget";
  expect(await passes(run, task)).toBe(true);
  used.clear();
});

test("for each name, some test fails once it does nothing", async ({ task }) => {
  // Work that a spoiled test leaves behind may fail later.
  const ignore = () => {};
  process.on("unhandledRejection", ignore);
  const labels = [...members.map(({ label }) => label), ...globals];
  const unproved = [];
  for (const label of labels) if (!(await isProved(label, task))) unproved.push(label);
  process.off("unhandledRejection", ignore);
  expect(labels.length).toBeGreaterThan(150);
  // Ramify needs no licence key.
  expect(unproved.join(" ")).toBe("am4core.addLicense");
});
