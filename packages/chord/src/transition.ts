import type { Ribbon, Span } from "./layout";
import { narrowed, type Ring } from "./ring";
import type { PlacedChord } from "./placed-chord";

const mix = (from: number, to: number, progress: number): number => from + (to - from) * progress;

/**
 * Gives what moves a diagram from what another shows to its own layout at rest. A node or a link that comes or goes
 * does so from a line.
 */
export function transition(
  before: PlacedChord | undefined,
  placed: PlacedChord,
): (progress: number) => void {
  const { settled, ring } = placed;
  const [old, oldRing] = [before?.current, before?.ring ?? ring];
  const closed = (span: Span | undefined): Span | undefined => span && narrowed(span, 0);
  const shut = (ribbon: Ribbon): Ribbon => ({
    ...ribbon,
    source: closed(ribbon.source),
    target: closed(ribbon.target),
  });
  const arcs = placed.nodes.map(
    (node, i) => old?.arcs[before!.model.match(node)?.index ?? -1] ?? closed(settled.arcs[i])!,
  );
  const ribbons = placed.links.map((link, slot) => {
    const match = before?.model.match(link);
    const [was, will] = [match && old!.ribbons[before!.slotOf(match)], settled.ribbons[slot]];
    return was || will ? { from: was ?? shut(will!), to: will ?? shut(was!) } : undefined;
  });

  return (progress) => {
    placed.labelOpacity = progress ** 4;
    if (progress === 1) return placed.show(settled, ring);
    const span = (from: Span, to: Span): Span => [
      mix(from[0], to[0], progress),
      mix(from[1], to[1], progress),
    ];
    const end = (from?: Span, to?: Span): Span | undefined => to && span(from ?? to, to);
    const part = (key: keyof Ring): number => mix(oldRing[key], ring[key], progress);
    placed.show(
      {
        arcs: arcs.map((from, i) => span(from, settled.arcs[i]!)),
        ribbons: ribbons.map(
          (move) =>
            move && {
              ...move.to,
              source: end(move.from.source, move.to.source),
              target: end(move.from.target, move.to.target),
            },
        ),
      },
      { x: part("x"), y: part("y"), radius: part("radius"), innerRadius: part("innerRadius") },
    );
  };
}
