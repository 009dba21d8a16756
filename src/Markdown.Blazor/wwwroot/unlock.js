// Opens an encrypted block with a private key file. The key is imported as not extractable, and is sent nowhere.

const algorithm = { name: "RSA-OAEP", hash: "SHA-1" };
const largestKeyFile = 64 * 1024;
const chunksAtOnce = 64;

// What PKCS#8 has before a PKCS#1 key: version 0, and the algorithm rsaEncryption.
const pkcs8Head = [0x02, 0x01, 0x00, 0x30, 0x0d, 0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x01, 0x01, 0x05, 0x00];

class Refusal extends Error {}

/** Returns a line that names the outcome. After "opened" comes the text. */
export async function unlock(input, integrity) {
  const [file] = input.files;

  // This also lets the reader choose the same file again.
  input.value = "";
  try {
    if (!file) throw new Refusal("no-file");
    if (!crypto.subtle) throw new Refusal("insecure");
    const key = await readKey(file);
    return new Blob(["opened\n", ...(await decrypt(await readBlock(integrity), key))]);
  } catch (error) {
    if (error instanceof Refusal) return new Blob([error.message]);
    throw error;
  }
}

async function readKey(file) {
  const pem = file.size <= largestKeyFile ? await file.text() : "";
  if (/BEGIN ENCRYPTED PRIVATE KEY|Proc-Type: *4,ENCRYPTED/.test(pem)) throw new Refusal("passphrase");
  try {
    const [, isPkcs1, base64] = /-----BEGIN (RSA )?PRIVATE KEY-----([^-]+)-----END/.exec(pem);
    const der = fromBase64(base64);
    const pkcs8 = isPkcs1 ? Uint8Array.from(derValue(0x30, [...pkcs8Head, ...derValue(0x04, der)])) : der;
    return await crypto.subtle.importKey("pkcs8", pkcs8, algorithm, false, ["decrypt"]);
  } catch {
    throw new Refusal("no-key");
  }
}

async function readBlock(integrity) {
  const blocks = document.querySelectorAll('script[type="application/base64"]');
  const base64 = [...blocks].find((block) => block.getAttribute("integrity") === integrity)?.textContent ?? "";
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(base64)));
  if (`sha256-${btoa(String.fromCharCode(...digest))}` !== integrity) throw new Refusal("damaged");
  return fromBase64(base64);
}

async function decrypt(block, key) {
  const size = Math.ceil(key.algorithm.modulusLength / 8);
  const parts = [];
  try {
    for (let at = 0; at < block.length; ) {
      const batch = [];
      for (; at < block.length && batch.length < chunksAtOnce; at += size) {
        batch.push(crypto.subtle.decrypt(algorithm, key, block.subarray(at, at + size)));
      }
      parts.push(...(await Promise.all(batch)));
    }
  } catch {
    throw new Refusal("wrong-key");
  }
  return parts;
}

// Every RSA key is between 256 and 65,535 bytes long, so its length takes two bytes.
function derValue(tag, content) {
  return [tag, 0x82, content.length >> 8, content.length & 0xff, ...content];
}

function fromBase64(text) {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
