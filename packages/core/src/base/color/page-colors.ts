import { argumentsOf } from "./css-functions";

const FUNCTION =
  /^(var|light-dark|color-mix|contrast-color|color|rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\w\s#%.,/*+()-]*\)$/i;
const OF_PAGE = /\b(var|light-dark)\(|\bcurrentcolor\b/i;
/** What a page with no styles of its own has. */
const SYSTEM: Record<string, [light: string, dark: string]> = {
  currentcolor: ["#000", "#fff"],
  canvastext: ["#000", "#fff"],
  canvas: ["#fff", "#121212"],
};

/** A simulated page, such as that of happy-dom, says yes to anything. */
const isSupported = (text: string): boolean => !!globalThis.CSS?.supports?.("color", text);

/** Whether text is a colour that only a page can work out. */
export function isPageColor(text: string): boolean {
  if (/url\(/i.test(text) || /^(inherit|initial|unset|revert(-layer)?)$/i.test(text)) return false;
  const isCall = FUNCTION.test(text) && text.split("(").length === text.split(")").length;
  if (isCall && /^var/i.test(text)) return /^var\(\s*--[\w-]+\s*[,)]/i.test(text);
  if ((isCall && OF_PAGE.test(text)) || Object.hasOwn(SYSTEM, text.toLowerCase())) return true;
  return (isCall || /^[a-z]+$/i.test(text)) && isSupported(text) && !isSupported("no-colour");
}

/** Such a colour with each variable replaced by its fallback, and each scheme chosen. A variable with none stays. */
export function withoutPage(text: string, isDark = false): string {
  const call = /\b(var|light-dark)\(/i.exec(text);
  if (!call)
    return text.replace(
      /\b(currentcolor|canvastext|canvas)\b/gi,
      (name) => SYSTEM[name.toLowerCase()]![+isDark]!,
    );
  let end = call.index + call[0].length;
  for (let depth = 1; depth && end < text.length; end++)
    depth += +(text[end] === "(") - +(text[end] === ")");
  const given = argumentsOf(text.slice(call.index, end));
  const value = /^var/i.test(call[0]) ? given.slice(1).join() : given[+isDark];
  return value ? withoutPage(text.slice(0, call.index) + value + text.slice(end), isDark) : text;
}
