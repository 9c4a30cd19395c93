import * as kinds from "../../base/kinds";

/** The texts around a figure. They are plain text, and start at its edge. */
export interface Captions {
  title: string | undefined;
  subtitle: string | undefined;
  source: string | undefined;
}

export type CaptionKey = keyof Captions;

export const CAPTION_OPTION = [kinds.text, undefined, "paint"] as const;

/** The settings of each one's label. */
export const CAPTIONS = {
  title: { className: "ramify-title", fontSize: 18, fontWeight: 700, wrap: true },
  subtitle: { className: "ramify-subtitle", fontSize: 13, fillOpacity: 0.75, wrap: true },
  source: { className: "ramify-source", fontSize: 11, fillOpacity: 0.7, wrap: true },
};

/** Pixels above and below one. A subtitle belongs to its title, and stands close to it. */
export function marginsOf(key: CaptionKey, { subtitle }: Captions): [top: number, bottom: number] {
  return key === "source" ? [8, 0] : [0, key === "title" && subtitle ? 3 : 10];
}
