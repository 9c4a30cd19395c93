/** Maps elapsed time to progress, both from 0 to 1. Any d3-ease function will do. */
export type Easing = (time: number) => number;

export const cubicOut: Easing = (time) => 1 - (1 - time) ** 3;

export const cubicInOut: Easing = (time) => (time < 0.5 ? 4 * time ** 3 : 1 - 4 * (1 - time) ** 3);
