import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readFrontmatter } from "./frontmatter";
import { composeNote, setProperties } from "./properties";

const set = (text, updates) => setProperties("Note.md", text, updates);

const VALUES = [
  " plain",
  ' "quoted # not a comment"',
  " 'single'",
  " 12:30",
  " 1492-02-30",
  " [a,  b]",
  "",
  " [[Bob]]",
  "\n  - one\n  - two",
  "\n- flush\n- list",
  " |\n  a\n\n  # b",
  "\n  nested: 1\n  more: [x]",
  " long\n  folded",
];
const entries = fc.array(
  fc.record({ value: fc.constantFrom(...VALUES), after: fc.constantFrom("", "\n", "# a comment\n") }),
  { minLength: 1, maxLength: 6 },
);
const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.constantFrom("[[Link]]", "a: b", "---", "one\n---\ntwo\n", "null", "007", "# x", "$&", " "),
);
const value = fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null), fc.array(text, { maxLength: 3 }));

describe("setProperties", () => {
  it("changes the one property and no other byte", () => {
    const layout = fc.record({
      eol: fc.constantFrom("\n", "\r\n"),
      bom: fc.constantFrom("", "\ufeff"),
      body: fc.constantFrom("", "---\nx: 1\n", "Text"),
    });
    fc.assert(
      fc.property(entries, fc.nat(), value, layout, (list, pick, wanted, { eol, bom, body }) => {
        const index = pick % list.length;
        const lines = list.map(({ value, after }, i) => `key${i}:${value}\n${after}`);
        const crlf = (part) => part.replaceAll("\n", eol);
        const head = crlf(`${bom}---\n${lines.slice(0, index).join("")}key${index}:`);
        const tail = crlf(`${list[index].after}${lines.slice(index + 1).join("")}---\n${body}`);
        const before = head + crlf(`${list[index].value}\n`) + tail;

        const after = set(before, { [`key${index}`]: wanted });
        expect(after.startsWith(head) && after.endsWith(tail)).toBe(true);
        expect(readFrontmatter(after).data).toEqual({ ...readFrontmatter(before).data, [`key${index}`]: wanted });
        if (eol === "\r\n") expect(after).not.toMatch(/[^\r]\n/);
        expect(set(set(before, { added: wanted }), { added: undefined })).toBe(before);
      }),
      { seed: 1, numRuns: 600 },
    );
  });

  it("keeps the comments and the inline style of the value that it replaces", () => {
    expect(set('---\nage: "6 # 2"  # roughly\n---\n', { age: 63 })).toBe("---\nage: 63  # roughly\n---\n");
    expect(set("---\ntags: [a] # mine\n---\n", { tags: ["a", "b"] })).toBe("---\ntags: [a, b] # mine\n---\n");
    expect(set("---\ntags:\n  # why\n  - a\n---\n", { tags: ["b"] })).toBe("---\ntags:\n  - b\n  # why\n---\n");
  });

  it("gives properties to a note without any, after its byte-order mark", () => {
    expect(set("\ufeffText\r\n", { type: "npc" })).toBe("\ufeff---\r\ntype: npc\r\n---\r\nText\r\n");
  });

  it.each(["---\na: 1\na: 2\n---\n", "---\nimage: ![[x.png]]\n---\n", "---\na: 1\nbody", "---js\n{a: 1}\n---\n"])(
    "refuses %j",
    (bad) => {
      expect(() => set(bad, { b: 1 })).toThrow(/^Note\.md, line \d/);
    },
  );

  it("refuses an edit that would change another property through an anchor", () => {
    expect(() => set("---\na: &x 1\nb: *x\n---\n", { a: 2 })).toThrow("Set it by hand");
  });
});

describe("reading properties", () => {
  it("keeps dates and times as typed", () => {
    expect(readFrontmatter(composeNote({ a: "1492-02-30", b: "12:30" })).data).toEqual({ a: "1492-02-30", b: "12:30" });
  });

  it("names the line of a mistake, every time", () => {
    for (let i = 0; i < 2; i++) expect(readFrontmatter("---\na: 1\nb: 2\nb: 3\n---\n").problem.line).toBe(4);
  });
});
