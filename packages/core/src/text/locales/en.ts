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
  // A tag such as "ja-JP" leaves compact numbers to `Intl`, for a language that does not count in thousands.
  _tag: "",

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
  January: "January",
  February: "February",
  March: "March",
  April: "April",
  May: "May",
  June: "June",
  July: "July",
  August: "August",
  September: "September",
  October: "October",
  November: "November",
  December: "December",
  Jan: "Jan",
  Feb: "Feb",
  Mar: "Mar",
  Apr: "Apr",
  "May(short)": "May",
  Jun: "Jun",
  Jul: "Jul",
  Aug: "Aug",
  Sep: "Sep",
  Oct: "Oct",
  Nov: "Nov",
  Dec: "Dec",
  Monday: "Monday",
  Tuesday: "Tuesday",
  Wednesday: "Wednesday",
  Thursday: "Thursday",
  Friday: "Friday",
  Saturday: "Saturday",
  Sunday: "Sunday",
  Mon: "Mon",
  Tue: "Tue",
  Wed: "Wed",
  Thu: "Thu",
  Fri: "Fri",
  Sat: "Sat",
  Sun: "Sun",
  AM: "AM",
  PM: "PM",
  "A.M.": "A.M.",
  "P.M.": "P.M.",

  // Controls and messages. Keep every %1 and %2, in any order.
  Home: "Home",
  "Zoom Out": "Zoom Out",
  Reset: "Reset",
  "Drop-off": "Drop-off",
  Play: "Play",
  Stop: "Stop",
  Export: "Export",
  Close: "Close",
  Chart: "Chart",
  Legend: "Legend",
  "No data": "No data",
  "Negative values": "Negative values",
  Period: "Period",
  new: "new",
  "Gone: %1": "Gone: %1",
  "Total: %1": "Total: %1",
  "Self: %1": "Self: %1",
  "%1% of samples match": "%1% of samples match",
  "Change from %1": "Change from %1",
  "Not to scale": "Not to scale",
  "Loading…": "Loading…",
  "Loading %1…": "Loading %1…",
  "Could not load %1. Select it to try again.": "Could not load %1. Select it to try again.",

  // The headings and the pager of a data table.
  Name: "Name",
  From: "From",
  To: "To",
  Value: "Value",
  "Share of total": "Share of total",
  "%1 to %2 of %3": "%1 to %2 of %3",
  Previous: "Previous",
  Next: "Next",

  // Names of nodes that Ramify makes, and of links.
  Other: "Other",
  "(blank)": "(blank)",
  "To %1": "To %1",
  "From %1": "From %1",
  "From %1 to %2": "From %1 to %2",
  "Into %1": "Into %1",
  "Out of %1": "Out of %1",
  "In %1, out %2": "In %1, out %2",

  // For screen readers. A node is told as its name, its value and its share.
  "%1: %2, %3%": "%1: %2, %3%",
  "%1: %2, %3%. Links: %4": "%1: %2, %3%. Links: %4",
  "Hierarchy chart. Items: %1. Total: %2. Largest: %3.":
    "Hierarchy chart. Items: %1. Total: %2. Largest: %3.",
  "Sankey diagram. Nodes: %1. Links: %2. Largest: %3.":
    "Sankey diagram. Nodes: %1. Links: %2. Largest: %3.",
  "Chord diagram. Nodes: %1. Links: %2. Largest: %3.":
    "Chord diagram. Nodes: %1. Links: %2. Largest: %3.",
  "Network chart. Nodes: %1. Links: %2. Largest: %3.":
    "Network chart. Nodes: %1. Links: %2. Largest: %3.",
  "Colour scale from %1 to %2": "Colour scale from %1 to %2",
  "Showing %1": "Showing %1",
  "%1 hidden": "%1 hidden",
  "%1 shown": "%1 shown",
  "Collapsed %1": "Collapsed %1",
  "Expanded %1": "Expanded %1",
};
