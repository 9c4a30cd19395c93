let segmenter: Intl.Segmenter | undefined;

/** The offsets at which the first `most` user-perceived characters end. */
export function graphemeEnds(text: string, most: number): number[] {
  const ends: number[] = [];
  // Below the combining marks, and among the typographic spaces, every code unit stands alone.
  if (!/[\u0300-\u1fff\u200b-\uffff]/.test(text)) {
    while (ends.length < Math.min(most, text.length)) ends.push(ends.length + 1);
    return ends;
  }
  for (const { index, segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) {
    if (ends.push(index + segment.length) >= most) break;
  }
  return ends;
}
