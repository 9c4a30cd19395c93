import { quote } from "../base/faults/wording";
import type { Size } from "../base/geometry/box";
import type { Mark } from "../output/marks/mark";

/** Hears of a fault. One `subject` warns once. */
export interface Warner {
  warn(code: string, message: string, subject?: string): void;
}

/** Whether an address is relative, `http(s)`, `blob:` or an inline image. */
function isImageUrl(url: string): boolean {
  // Browsers skip controls and spaces when they read a scheme.
  const bare = url.replace(/[^!-\uffff]/g, "");
  return !/^[a-z][a-z\d+.-]*:/i.test(bare) || /^(https?:|blob:|data:image\/)/i.test(bare);
}

/** A picture at the origin, unless its address is one that could run code. */
export function imageMark(href: string, size: Size, warner: Warner): Mark | undefined {
  if (isImageUrl(href)) return { tag: "image", attrs: { href, ...size } };
  const remedy = "Use a relative, http(s), blob: or data:image address.";
  warner.warn("unsafe-url", `The image at ${quote(href)} was left out. ${remedy}`, "Image.href");
  return undefined;
}
