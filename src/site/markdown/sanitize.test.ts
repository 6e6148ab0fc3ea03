import { expect, it } from "vitest";
import { sanitize } from "./sanitize";

it.each([
  ["</B>", "</b>"],
  ['<TD colspan=2 rowspan="x" title="a > b" onclick=go()>1 < 2 &amp; 3', '<td colspan="2">1 &lt; 2 &amp; 3'],
  ["<a/href='https://example.org/?a=1&amp;b=2'>", '<a href="https://example.org/?a=1&amp;b=2" rel="noreferrer">'],
  ['<a href="javascript:go()" href="https://example.org">', "<a>"],
  ["<h2>Door</h2><br/><form>", '<p class="heading">Door</p><br>'],
  ["a<!-- <b>b</b> --><!doctype html><?xml?>c", "ac"],
  ['a<b title="never closed', "a"],
])("writes %j anew as %j", (html, expected) => {
  expect(sanitize(html)).toBe(expected);
});
