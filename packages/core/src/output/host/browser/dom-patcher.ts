import type { Attribute, Mark } from "../../marks/mark";
import { SVG_NAMESPACE } from "../../marks/svg-writer";
import { withVisibleStroke } from "../../marks/flat-gradient";
import { fontList } from "../../marks/font-list";

interface Drawn {
  mark: Mark;
  element: SVGElement;
  children: Drawn[];
}

const BLANK: Mark = { tag: "", attrs: {} };

/** Keeps an SVG element in step with a tree of marks, touching only what differs. */
export class DomPatcher {
  private readonly root: Drawn;
  private readonly store: SVGElement;
  private readonly marks = new WeakMap<Node, Drawn>();
  private readonly definitions = new Map<string, { element: SVGElement; uses: number }>();
  /** Random, so that two copies of the library on one page do not clash. */
  private readonly prefix = `ramify-${Math.random().toString(36).slice(2, 10)}-`;
  private serial = 0;

  constructor(private readonly svg: SVGElement) {
    this.root = { mark: BLANK, element: svg, children: [] };
    this.store = svg.appendChild(this.element("defs"));
  }

  patch(mark: Mark): void {
    this.update(this.root, mark);
  }

  /** The `target` of the nearest mark at or around a node. */
  targetAt(start: Node | null): Mark["target"] {
    for (let node = start; node && node !== this.svg; node = node.parentNode) {
      const target = this.marks.get(node)?.mark.target;
      if (target) return target;
    }
    return undefined;
  }

  /** The focusable element that was drawn for a target. */
  focusableFor(target: Mark["target"]): SVGElement | undefined {
    const elements = [...this.svg.querySelectorAll<SVGElement>("[tabindex]")];
    return elements.find((element) => this.marks.get(element)?.mark.target === target);
  }

  private element(tag: string): SVGElement {
    return this.svg.ownerDocument.createElementNS(SVG_NAMESPACE, tag);
  }

  private create(mark: Mark): Drawn {
    const drawn = { mark: BLANK, element: this.element(mark.tag), children: [] };
    if ("target" in mark) this.marks.set(drawn.element, drawn);
    this.update(drawn, mark);
    return drawn;
  }

  private update(drawn: Drawn, given: Mark): void {
    const { element, mark: old } = drawn;
    if (old === given) return;
    const mark = withVisibleStroke(given);
    drawn.mark = mark;
    for (const name in mark.attrs)
      this.setAttribute(element, name, mark.attrs[name], old.attrs[name]);
    for (const name in old.attrs)
      if (!(name in mark.attrs)) this.setAttribute(element, name, undefined, old.attrs[name]);
    if (old.text !== undefined && mark.text === undefined) element.textContent = "";
    if (mark.children || drawn.children.length) this.updateChildren(drawn, mark.children ?? []);
    if (mark.text !== undefined && mark.text !== old.text) element.textContent = mark.text;
  }

  private setAttribute(element: SVGElement, name: string, value: Attribute, old: Attribute): void {
    if (value === old) return;
    // It has no attribute, and a content security policy allows a style only through the CSSOM.
    if (name === "will-change") element.style.willChange = `${value ?? ""}`;
    else if (value === undefined) element.removeAttribute(name);
    else if (name === "font-family") element.setAttribute(name, fontList(`${value}`));
    else if (typeof value === "object") {
      const reference = `url(#${this.retain(value)})`;
      if (element.getAttribute(name) !== reference) element.setAttribute(name, reference);
    } else
      element.setAttribute(
        name,
        name === "id" || name === "aria-activedescendant" ? this.prefix + value : `${value}`,
      );
    if (typeof old === "object") this.release(old);
  }

  private updateChildren(parent: Drawn, marks: readonly Mark[]): void {
    const old = parent.children;
    if (!old.length) {
      parent.children = marks.map((mark) => this.create(mark));
      parent.children.forEach(({ element }) => parent.element.appendChild(element));
      return;
    }

    const keyOf = (mark: Mark, index: number): unknown => mark.key ?? mark.target ?? index;
    const matches = (drawn: Drawn, i: number): boolean =>
      drawn.mark.tag === marks[i]!.tag && keyOf(drawn.mark, i) === keyOf(marks[i]!, i);
    if (old.length === marks.length && old.every(matches)) {
      old.forEach((drawn, i) => this.update(drawn, marks[i]!));
      return;
    }

    const byKey = new Map(old.map((drawn, i) => [keyOf(drawn.mark, i), drawn]));
    const leaving = new Set(old);
    parent.children = marks.map((mark, i) => {
      const drawn = byKey.get(keyOf(mark, i));
      if (drawn?.mark.tag !== mark.tag || !leaving.delete(drawn)) return this.create(mark);
      this.update(drawn, mark);
      return drawn;
    });
    for (const drawn of leaving) {
      drawn.element.remove();
      this.releaseAll(drawn.mark);
    }
    let next = parent === this.root ? this.store.nextSibling : parent.element.firstChild;
    for (const { element } of parent.children) {
      if (element === next) next = element.nextSibling;
      else parent.element.insertBefore(element, next);
    }
  }

  /** Stores a definition unless an equal one is stored, and gives its id. */
  private retain(mark: Mark): string {
    const content = JSON.stringify(mark);
    let definition = this.definitions.get(content);
    if (!definition) {
      definition = { element: this.store.appendChild(this.create(mark).element), uses: 0 };
      definition.element.id = this.prefix + this.serial++;
      this.definitions.set(content, definition);
    }
    definition.uses++;
    return definition.element.id;
  }

  private release(mark: Mark): void {
    const content = JSON.stringify(mark);
    const definition = this.definitions.get(content)!;
    if (--definition.uses) return;
    definition.element.remove();
    this.definitions.delete(content);
    this.releaseAll(mark);
  }

  private releaseAll({ attrs, children }: Mark): void {
    if (!this.definitions.size) return;
    for (const value of Object.values(attrs)) if (typeof value === "object") this.release(value);
    children?.forEach((child) => this.releaseAll(child));
  }
}
