// Seals a file with AES-256-GCM, through WebCrypto. `assets/unlock.js` does the same steps backwards.
import { fromBase64, toBase64, toBytes } from "../../text/bytes";

export interface Cipher {
  /** The name under which a file is sealed. Without the key it tells neither what the file is nor whose. */
  nameOf(address: string): Promise<string>;
  /** A script, since a page that was opened from disk may fetch nothing. Its content fills `room` bytes or a multiple. */
  seal(name: string, content: Uint8Array, room: number): Promise<Uint8Array>;
}

export const ROUNDS = 600_000;
const NAME_BYTES = 16;
const NONCE_BYTES = 12;
const LENGTH_BYTES = 4;

const buffer = (content: string | Uint8Array): Uint8Array<ArrayBuffer> => new Uint8Array(toBytes(content));

export const sealedAddress = (name: string): string => `sealed/${name}.js`;

export function randomKey(): string {
  return toBase64(crypto.getRandomValues(new Uint8Array(32)));
}

/** Slow on purpose, so the result is stored. Only the letters count, in any case. */
export async function keyFromPassphrase(passphrase: string, salt: string): Promise<string> {
  const letters = buffer(passphrase.toLowerCase().replace(/[^a-z]/g, ""));
  const material = await crypto.subtle.importKey("raw", letters, "PBKDF2", false, ["deriveBits"]);
  const method = { name: "PBKDF2", hash: "SHA-256", salt: buffer(salt), iterations: ROUNDS };
  return toBase64(new Uint8Array(await crypto.subtle.deriveBits(method, material, 256)));
}

/** The compressed content, after its length and before as many zeros as it takes to fill the room. */
async function padded(content: Uint8Array, room: number): Promise<Uint8Array<ArrayBuffer>> {
  const stream = new Blob([buffer(content)]).stream().pipeThrough(new CompressionStream("deflate"));
  const packed = new Uint8Array(await new Response(stream).arrayBuffer());
  const plain = new Uint8Array(Math.ceil((LENGTH_BYTES + packed.length) / room) * room);
  new DataView(plain.buffer).setUint32(0, packed.length);
  plain.set(packed, LENGTH_BYTES);
  return plain;
}

export async function cipherFor(key: string): Promise<Cipher> {
  const material = await crypto.subtle.importKey("raw", buffer(fromBase64(key)), "HKDF", false, ["deriveKey"]);
  const derive = (purpose: string, kind: AesKeyGenParams | HmacKeyGenParams, use: KeyUsage): Promise<CryptoKey> => {
    const method = { name: "HKDF", hash: "SHA-256", salt: new Uint8Array(), info: buffer(purpose) };
    return crypto.subtle.deriveKey(method, material, kind, false, [use]);
  };
  const hmac = { name: "HMAC", hash: "SHA-256" };
  const forContent = await derive("content", { name: "AES-GCM", length: 256 }, "encrypt");
  const [forNames, forNonces] = [await derive("names", hmac, "sign"), await derive("nonces", hmac, "sign")];

  return {
    async nameOf(address) {
      const name = new Uint8Array(await crypto.subtle.sign("HMAC", forNames, buffer(address)), 0, NAME_BYTES);
      return Array.from(name, (byte) => byte.toString(16).padStart(2, "0")).join("");
    },
    async seal(name, content, room) {
      const plain = await padded(content, room);
      // The nonce is a keyed hash of all that is sealed. So equal content gives equal bytes, and no two share a nonce.
      const signed = await new Blob([name, plain]).arrayBuffer();
      const iv = new Uint8Array(await crypto.subtle.sign("HMAC", forNonces, signed), 0, NONCE_BYTES);
      const sealed = await crypto.subtle.encrypt(
        { name: "AES-GCM", iv, additionalData: buffer(name) },
        forContent,
        plain,
      );
      return toBytes(`unseal("${name}","${toBase64(iv)}","${toBase64(new Uint8Array(sealed))}")\n`);
    },
  };
}
