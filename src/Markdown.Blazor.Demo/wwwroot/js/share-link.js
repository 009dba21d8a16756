// A shared text lives in the link's fragment, compressed, so no server stores it.
const prefix = "#share=";

export const isLink = fragment => fragment.startsWith(prefix);

export async function writeLink(state) {
  const compressed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(compressed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

// Gives null for any other fragment, and throws for a damaged link.
export async function readLink(fragment, maxLength) {
  if (!isLink(fragment)) return null;
  const bytes = Uint8Array.from(atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/")), c => c.charCodeAt(0));
  const state = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  if (typeof state.text !== "string" || state.text.length > maxLength) throw new RangeError("The link holds no usable text.");
  const { preset, level, features } = state.settings;
  return { text: state.text, settings: { preset: preset | 0, level: level | 0, features: features.map(String) } };
}
