import { describe, expect, it } from "vitest";
import { cleanImage } from "./images";

const cleaned = (path, text) =>
  Buffer.from(cleanImage(path, Buffer.from(text, "latin1")) ?? "refused").toString("latin1");

describe("an exported image", () => {
  it("is an SVG without scripts, notes, hidden layers or outside addresses", () => {
    const svg = `<?xml version="1.0"?><svg onload="a()" sodipodi:docname="traitor.svg" viewBox="0 0 1 1"><!-- note -->
      <script>a()</script><g style="display:none"><text>Trap</text></g><image href="https://example.org/a.png"/><text x="1">A &amp; B</text></svg>`;
    expect(cleaned("a.svg", svg).replace(/\n */, "")).toBe(
      '<svg viewBox="0 0 1 1" xmlns="http://www.w3.org/2000/svg"><image></image><text x="1">A &amp; B</text></svg>',
    );
  });

  it("is a PNG or WebP without its text", () => {
    expect(cleaned("a.png", "\x89PNG\r\n\x1a\n\0\0\0\x03tEXtspyCCCC\0\0\0\0IENDCCCCthe cropped part")).toBe(
      "\x89PNG\r\n\x1a\n\0\0\0\0IENDCCCC",
    );
    expect(cleaned("a.webp", "RIFF\x1a\0\0\0WEBPVP8 \x02\0\0\0abXMP \x03\0\0\0spy\0")).toBe(
      "RIFF\x0e\0\0\0WEBPVP8 \x02\0\0\0ab",
    );
  });

  it("is a JPEG that keeps only its orientation", () => {
    const exif = "Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0spy";
    const jpeg = cleaned(
      "a.jpg",
      `\xff\xd8\xff\xe1\0${String.fromCharCode(exif.length + 2)}${exif}\xff\xfe\0\x05spy\xff\xdapixels`,
    );
    expect(jpeg).toBe(
      "\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0\xff\xdapixels",
    );
  });

  it("is refused if it is cut short", () => {
    expect(cleaned("a.png", "\x89PNG\r\n\x1a\n\0\0")).toBe("refused");
  });
});
