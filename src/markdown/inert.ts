// A property cannot hold Markdown's escapes, yet other plugins run what they find there: Templater a `<% … %>` anywhere
// in a new file, and Dataview an inline query in any value that it shows.

/** It has no width, so the text reads as before. */
const WORD_JOINER = "\u2060";
const LIVE = /<(?=%)|`(?=\s*\$?=)|```(?=\s*dataview)/g;

/** A property's value, which came from outside, in a form that no plugin takes for code. */
export function inertValue<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(inertValue) as Value;
  return typeof value === "string" ? (value.replace(LIVE, `$&${WORD_JOINER}`) as Value) : value;
}
