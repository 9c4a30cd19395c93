/**
 * Ramify translation file
 * Locale: en
 * Language: English
 * Author: (optional)
 *
 * This is also the template: copy it to `language_COUNTRY.ts`, fill in this header, and translate
 * the values. Leave out, or set to "", whatever stays as in English. `null` shows nothing.
 */
export default {
  // Patterns are always written with "." and ",". These are what they print.
  _decimalSeparator: ".",
  _thousandSeparator: ",",

  // Suffixes for number code `a`, by power of ten. Put any space before one inside it.
  _big_number_suffix_3: "K",
  _big_number_suffix_6: "M",
  _big_number_suffix_9: "B",
  _big_number_suffix_12: "T",
  _small_number_suffix_3: "m",
  _small_number_suffix_6: "μ",
  _small_number_suffix_9: "n",
  _small_number_suffix_12: "p",

  // Suffixes for number code `b`.
  _byte_suffix_B: "B",
  _byte_suffix_KB: "KB",
  _byte_suffix_MB: "MB",
  _byte_suffix_GB: "GB",
  _byte_suffix_TB: "TB",
  _byte_suffix_PB: "PB",

  // Date patterns: a single day, and the default `dateFormat`, which is the same unless it is set.
  _date_day: "yyyy-MM-dd",
  _date: "",

  // The ending of an ordinal day, for date code `t`. Plain text serves where it never varies.
  _dateOrd: (day: number): string =>
    (Math.floor((day % 100) / 10) !== 1 && ["th", "st", "nd", "rd"][day % 10]) || "th",

  // Duration patterns, as `_duration_<base unit>_<unit of the value>`. The short key is for values
  // in the base unit itself. Translate only the text in single quotes.
  _duration_millisecond: "S",
  _duration_millisecond_second: "s.SSS",
  _duration_millisecond_minute: "m:ss.SSS",
  _duration_millisecond_hour: "h:mm:ss.SSS",
  _duration_millisecond_day: "d'd' hh:mm",
  _duration_millisecond_week: "d'd' hh:mm",
  _duration_millisecond_month: "M'm' dd'd'",
  _duration_millisecond_year: "y'y' MM'm' dd'd'",
  _duration_second: "s",
  _duration_second_minute: "m:ss",
  _duration_second_hour: "h:mm:ss",
  _duration_second_day: "d'd' hh:mm",
  _duration_second_week: "d'd' hh:mm",
  _duration_second_month: "M'm' dd'd'",
  _duration_second_year: "y'y' MM'm' dd'd'",
  _duration_minute: "m",
  _duration_minute_hour: "h:mm",
  _duration_minute_day: "d'd' hh:mm",
  _duration_minute_week: "d'd' hh:mm",
  _duration_minute_month: "M'm' dd'd'",
  _duration_minute_year: "y'y' MM'm' dd'd'",
  _duration_hour: "hh'h'",
  _duration_hour_day: "d'd' hh'h'",
  _duration_hour_week: "d'd' hh'h'",
  _duration_hour_month: "M'm' dd'd' hh'h'",
  _duration_hour_year: "y'y' MM'm' dd'd' hh'h'",
  _duration_day: "d'd'",
  _duration_day_week: "d'd'",
  _duration_day_month: "M'm' dd'd'",
  _duration_day_year: "y'y' MM'm' dd'd'",
  _duration_week: "w'w'",
  _duration_week_month: "w'w'",
  _duration_week_year: "w'w'",
  _duration_month: "M'm'",
  _duration_month_year: "y'y' MM'm'",
  _duration_year: "y'y'",

  // Calendar names. Give a month the form that it has beside a day's number.
  "May(short)": "May",
};
