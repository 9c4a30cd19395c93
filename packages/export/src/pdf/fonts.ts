import bold from "@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?inline";
import regular from "@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?inline";
import { create, type Font } from "fontkit";
import { woff2Decode } from "woff-lib/woff2/decode";

/** A font to embed. What it does not state is read from the file. */
export interface FontFile {
  bytes: Uint8Array;
  family?: string;
  weight?: number;
}

export interface TextFont {
  family: string;
  weight: number;
  isItalic: boolean;
}

interface Face {
  font: Font;
  family: string;
  weight: number;
}

const nameOf = (family: string): string => family.replace(/["']/g, "").trim().toLowerCase();

function bytesOf(dataURL: string): Uint8Array {
  return Uint8Array.from(atob(dataURL.split(",")[1]!), (char) => char.charCodeAt(0));
}

/** Opens a font, or the first of a collection. It throws if the bytes are neither. */
export async function openFace({ bytes, family, weight }: FontFile): Promise<Face> {
  // fontkit reads WOFF2, but makes an empty subset of it.
  const isWOFF2 = String.fromCharCode(...bytes.subarray(0, 4)) === "wOF2";
  const opened = create(isWOFF2 ? await woff2Decode(bytes) : bytes);
  const font = "fonts" in opened ? opened.fonts[0]! : opened;
  return {
    font,
    family: nameOf(family ?? font.familyName ?? ""),
    weight: weight ?? font["OS/2"]?.usWeightClass ?? 400,
  };
}

/** Arimo has the widths of Arial, in which a chart with no page is measured. */
export function spareFaces(): Promise<Face[]> {
  return Promise.all([regular, bold].map((url) => openFace({ bytes: bytesOf(url) })));
}

/** Gives the fonts to try for a text, best first: those that it names, the spare one, and then any other. */
export function fontChooser(given: Face[], spare: Face[]): (wanted: TextFont) => Font[] {
  const known = new Map<string, Font[]>();
  const choose = ({ family, weight, isItalic }: TextFont): Font[] => {
    const names = family.split(",").map(nameOf);
    const rank = (face: Face): number =>
      spare.includes(face)
        ? names.length
        : names.includes(face.family)
          ? names.indexOf(face.family)
          : names.length + 1;
    const distance = (face: Face): number =>
      (!!face.font.italicAngle === isItalic ? 0 : 1000) + Math.abs(face.weight - weight);
    return [...given, ...spare]
      .sort((a, b) => rank(a) - rank(b) || distance(a) - distance(b))
      .map(({ font }) => atWeight(font, weight));
  };
  return (wanted) => {
    const key = JSON.stringify(wanted);
    if (!known.has(key)) known.set(key, choose(wanted));
    return known.get(key)!;
  };
}

function atWeight(font: Font, weight: number): Font {
  if (!font.variationAxes.wght) return font;
  // PDFKit takes fonts of one name for the same font.
  const name = `${font.postscriptName}-${weight}`;
  return Object.defineProperty(font.getVariation({ wght: weight }), "postscriptName", {
    value: name,
  });
}
