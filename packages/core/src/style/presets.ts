/** Values by the name of their setting. */
export type Values = Readonly<Record<string, unknown>>;

/** The settings of a label that is fitted to a node's shape. */
export const FITTED_LABEL = {
  text: "{name}",
  wrap: true,
  truncate: true,
  hideOversized: true,
  interactionsEnabled: false,
} as const;

/** Breadcrumbs: the room around them, each entry, and the mark between two. */
export const CRUMBS = {
  padding: { top: 2, side: 2, bottom: 6 },
  entry: { truncate: true, maxWidth: 220, valign: "middle", marginTop: 2, marginBottom: 2 },
  link: { cursor: "pointer", role: "link", fontWeight: undefined },
  current: { cursor: undefined, role: undefined, fontWeight: 600 },
  separator: { text: "›", marginLeft: 7, marginRight: 7, fillOpacity: 0.7 },
} as const;

/** The control that goes up one level: its line drawing, and the pixels around that and around itself. */
export const BACK_BUTTON = { icon: "M5,0L0,5L5,10M0,5H10", size: 10, padding: 5, margin: 3 };
/** The same for the one that resets a zoom. */
export const RESET_BUTTON = {
  icon: "M0,4V0H4M8,0H12V4M12,8V12H8M4,12H0V8",
  size: 12,
  padding: 6,
  margin: 3,
};

/** A tooltip, and the message in the middle of a plot: their greatest width, and their padding down and across. */
export const TOOLTIP = { maxWidth: 320, padding: [6, 9] } as const;
export const STATUS = { maxWidth: 460, padding: [8, 12], margin: 8 } as const;

/** The label along a link of a flow. */
export const LINK_LABEL = { text: "{value}", fontSize: 11 } as const;

/** The control that undoes the toggles and the drags of a flow. */
export const UNDO_BUTTON = {
  ...RESET_BUTTON,
  icon: "M0,0V4H4M0,4C1,1.5 3.5,0 6,0C9.3,0 12,2.7 12,6S9.3,12 6,12C3.7,12 1.6,10.6 0.6,8.6",
};
