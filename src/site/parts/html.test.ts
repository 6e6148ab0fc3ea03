import { Fragment, h } from "preact";
import { expect, it } from "vitest";
import { htmlOf } from "./html";

it("keeps text as text, in content and in attributes", () => {
  const hostile = '"><script>&';
  const safe = "&quot;&gt;&lt;script&gt;&amp;";
  expect(htmlOf(h("a", { title: hostile }, hostile))).toBe(`<a title="${safe}">${safe}</a>`);
});

it("calls components, and leaves out what is absent", () => {
  const Picture = ({ size }) => h("img", { alt: "", width: size, hidden: true, id: undefined, open: false });
  expect(htmlOf(h(Fragment, null, [0, false, null, [h(Picture, { size: 0 })]]))).toBe('0<img alt width="0" hidden/>');
});
