import { PlainMark, type Attributes, type Mark } from "./mark";

/** Makes one path of each run of plain paths that look alike. They must not overlap, and no longer answer the pointer. */
export function joinRuns(marks: readonly Mark[]): Mark[] {
  const joined: Mark[] = [];
  let run: { look: Attributes; attrs: Attributes } | undefined;
  for (const mark of marks) {
    const { attrs } = mark;
    // A gradient is stretched over its whole path.
    if (
      !(mark instanceof PlainMark) ||
      typeof attrs.fill === "object" ||
      typeof attrs.stroke === "object"
    ) {
      joined.push(mark);
      run = undefined;
    } else if (run && lookAlike(run.look, attrs)) run.attrs.d = `${run.attrs.d}${attrs.d}`;
    else {
      run = { look: attrs, attrs: { ...attrs, "pointer-events": "none" } };
      joined.push({ tag: "path", attrs: run.attrs });
    }
  }
  return joined;
}

function lookAlike(a: Attributes, b: Attributes): boolean {
  for (const name in a) if (name !== "d" && a[name] !== b[name]) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}
