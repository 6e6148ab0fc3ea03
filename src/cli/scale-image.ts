// Scales images where there is no browser, with the codecs of libwebp, MozJPEG and Rust's png as WebAssembly.
import jpegDecoder from "@jsquash/jpeg/codec/dec/mozjpeg_dec.js";
import JPEG_DECODER from "@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm?inline";
import PNG_DECODER from "@jsquash/png/codec/pkg/squoosh_png_bg.wasm?inline";
import decodePng, { init as initPng } from "@jsquash/png/decode.js";
import webpDecoder from "@jsquash/webp/codec/dec/webp_dec.js";
import WEBP_DECODER from "@jsquash/webp/codec/dec/webp_dec.wasm?inline";
import webpEncoder from "@jsquash/webp/codec/enc/webp_enc_simd.js";
import WEBP_ENCODER from "@jsquash/webp/codec/enc/webp_enc_simd.wasm?inline";
import { defaultOptions } from "@jsquash/webp/meta.js";
import { initEmscriptenModule } from "@jsquash/webp/utils.js";
import { IMAGE_QUALITY, type PixelSize } from "../commands/host";
import { shrink, type Pixels } from "./shrink";

function compile(dataUrl: string): WebAssembly.Module {
  return new WebAssembly.Module(Buffer.from(dataUrl.slice(dataUrl.indexOf(",") + 1), "base64"));
}

async function loadCodecs() {
  // The codecs would print their own complaints about a damaged file.
  const quiet = { locateFile: (name: string) => name, print: () => undefined, printErr: () => undefined };
  await initPng(compile(PNG_DECODER));
  return {
    jpeg: await initEmscriptenModule(jpegDecoder, compile(JPEG_DECODER), quiet),
    webp: await initEmscriptenModule(webpDecoder, compile(WEBP_DECODER), quiet),
    encoder: await initEmscriptenModule(webpEncoder, compile(WEBP_ENCODER), quiet),
  };
}

let codecs: ReturnType<typeof loadCodecs> | undefined;

async function decode(bytes: Uint8Array): Promise<Pixels | null> {
  const { jpeg, webp } = await (codecs ??= loadCodecs());
  const { buffer } = new Uint8Array(bytes);
  if (bytes[0] === 0x89) return decodePng(buffer);
  return bytes[0] === 0xff ? jpeg.decode(buffer, true) : webp.decode(buffer);
}

export async function scaleImage(bytes: Uint8Array, size: PixelSize): Promise<Uint8Array | undefined> {
  try {
    const pixels = await decode(bytes);
    if (!pixels) return undefined;
    const { encoder } = await (codecs ??= loadCodecs());
    const options = { ...defaultOptions, quality: IMAGE_QUALITY * 100, method: 2 };
    return encoder.encode(shrink(pixels, size), size.width, size.height, options) ?? undefined;
  } catch {
    // A codec that has met a damaged file is of no further use.
    codecs = undefined;
    return undefined;
  }
}
