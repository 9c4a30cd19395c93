/** What stands around an amount's digits: a currency sign before, or `" kg"` after. */
export interface Unit {
  prefix?: string | undefined;
  suffix?: string | undefined;
}
