import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Change } from "./change";
import { LAYOUT, READING, TEXT, type Choice } from "./choices";
import { Colors } from "./colors";
import { Columns } from "./columns";
import { Control, type Props } from "./fields";
import { Filters } from "./filters";
import { Journeys } from "./journeys";
import { Numbers } from "./numbers";

/** A group without a `hint` at what it holds starts open. */
function Group(props: { title: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <details open={!props.hint}>
      <summary>
        {props.title} <span>{props.hint}</span>
      </summary>
      <div>{props.children}</div>
    </details>
  );
}

function Panel(props: Props): ReactNode {
  const controls = (choices: Choice[]): ReactNode =>
    choices.map((choice) => <Control key={choice.path} {...props} choice={choice} />);
  return (
    <>
      <Group title="Columns and rows">
        <Columns {...props} />
        <Filters {...props} />
      </Group>
      <Group title="Text" hint="title, subtitle, source">
        {controls(TEXT)}
      </Group>
      <Group title="Colours" hint="palette, legend">
        <Colors {...props} />
      </Group>
      <Group title="Numbers" hint="format, currency">
        <Numbers {...props} />
      </Group>
      <Group title="Layout" hint="width, height, depth">
        {controls(LAYOUT)}
      </Group>
      <Group title="Change" hint="earlier amounts, periods, panels">
        <Change {...props} />
      </Group>
      <Group title="Journeys" hint="from a log of events">
        <Journeys {...props} />
      </Group>
      <Group title="Reading" hint="totals, negative values, encoding">
        {controls(READING)}
      </Group>
    </>
  );
}

/** Gives the function that shows the controls in an element. */
export function controlsIn(element: HTMLElement): (props: Props) => void {
  const root = createRoot(element);
  // The next event must find the controls of the new state.
  return (props) => flushSync(() => root.render(<Panel {...props} />));
}
