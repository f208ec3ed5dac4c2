// A link's password leaves the device only as a bcrypt hash sealed to the server's key.
import { Aes128Gcm, CipherSuite, DhkemP256HkdfSha256, HkdfSha256 } from "@hpke/core";
import { fromBase64, toBase64 } from "lib0/buffer";

const ACCEPTED_HASH = /^\$2[aby]\$1[0-2]\$[./A-Za-z0-9]{53}$/;
const suite = new CipherSuite({
  kem: new DhkemP256HkdfSha256(),
  kdf: new HkdfSha256(),
  aead: new Aes128Gcm(),
});
const info = bytesOf("reelpass.v1 link password");

function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}

function encode(buffer: ArrayBuffer): string {
  return toBase64(new Uint8Array(buffer));
}

function decode(text: string): ArrayBuffer {
  return new Uint8Array(fromBase64(text)).buffer;
}

/** Hashes a password with SHA-256 before bcrypt, which reads only 72 bytes. */
export async function prehash(password: string): Promise<string> {
  return encode(await crypto.subtle.digest("SHA-256", bytesOf(password.normalize("NFC"))));
}

export interface SealingKeys {
  publicKey: string;
  privateKey: string;
}

export async function newSealingKeys(): Promise<SealingKeys> {
  const pair = await suite.kem.generateKeyPair();
  return {
    publicKey: encode(await suite.kem.serializePublicKey(pair.publicKey)),
    privateKey: encode(await suite.kem.serializePrivateKey(pair.privateKey)),
  };
}

export async function sealHash(hash: string, linkId: string, publicKey: string): Promise<string> {
  const recipientPublicKey = await suite.kem.deserializePublicKey(decode(publicKey));
  const { enc, ct } = await suite.seal({ recipientPublicKey, info }, bytesOf(hash), bytesOf(linkId));
  return `v1.${encode(enc)}.${encode(ct)}`;
}

/** Decrypts a sealed hash. Returns null unless it was sealed for this link and holds bcrypt at cost 10 to 12. */
export type HashOpener = (sealed: string, linkId: string) => Promise<string | null>;

export async function createHashOpener(keys: SealingKeys): Promise<HashOpener> {
  const recipientKey = {
    publicKey: await suite.kem.deserializePublicKey(decode(keys.publicKey)),
    privateKey: await suite.kem.deserializePrivateKey(decode(keys.privateKey)),
  };
  return async (sealed, linkId) => {
    const [version, enc, ciphertext] = sealed.split(".");
    if (version !== "v1" || !enc || !ciphertext) {
      return null;
    }
    try {
      const opened = await suite.open(
        { recipientKey, enc: decode(enc), info },
        decode(ciphertext),
        bytesOf(linkId),
      );
      const hash = new TextDecoder().decode(opened);
      return ACCEPTED_HASH.test(hash) ? hash : null;
    } catch {
      // It is damaged, or was sealed for another link or server. Null keeps the link closed.
      return null;
    }
  };
}
