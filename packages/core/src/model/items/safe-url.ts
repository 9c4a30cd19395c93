/** The schemes that a link may have. One with none is relative. */
const FOLLOWED = /^(https?|mailto):$/;

/** A cell as the address of a link, unless it could run code or is no address. */
export function safeURL(cell: unknown): string | undefined {
  const text = typeof cell === "string" || cell instanceof URL ? `${cell}`.trim() : "";
  // The platform's parser sees through the tabs and control characters that can hide a scheme.
  try {
    return text && FOLLOWED.test(new URL(text, "https://relative.invalid").protocol)
      ? text
      : undefined;
  } catch {
    return undefined;
  }
}
