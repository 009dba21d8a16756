// Keeps an Editor component's copy of a textarea up to date by sending only what changed.

export const maxLength = 1_000_000;

export function attach(textarea, component, pastesHtml) {
  if (!textarea) return; // The reader has already left the page.
  let sent = "";
  let sending = false;

  // One edit is under way at a time, so fast typing is joined instead of queued.
  async function send() {
    if (sending) return;
    sending = true;
    try {
      while (textarea.isConnected && sent !== textarea.value) {
        const text = textarea.value;
        const json = new TextEncoder().encode(JSON.stringify(difference(sent, text)));
        await component.invokeMethodAsync("Apply", DotNet.createJSStreamReference(json));
        sent = text;
      }
    } finally {
      sending = false;
    }
  }

  textarea.maxLength = maxLength;
  textarea.addEventListener("input", send);
  if (pastesHtml) textarea.addEventListener("paste", pasteHtml);
  return send();
}

export function setText(textarea, text) {
  textarea.value = text;
  textarea.dispatchEvent(new Event("input"));
}

function difference(before, after) {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let end = 0;
  while (end < shortest - start && before.at(-1 - end) === after.at(-1 - end)) end++;

  // JSON cannot carry half of a surrogate pair.
  if (/[\ud800-\udbff]/.test(after.charAt(start - 1))) start--;
  if (/[\udc00-\udfff]/.test(after.charAt(after.length - end))) end--;
  return { keptStart: start, inserted: after.slice(start, after.length - end).toWellFormed(), keptEnd: end };
}

function pasteHtml(event) {
  const html = event.clipboardData.getData("text/html");

  // Code editors also offer their coloured text as HTML, but there the plain text is the HTML that is meant.
  if (!html || /^\s*<[!a-z]/i.test(event.clipboardData.getData("text/plain"))) return;
  event.preventDefault();
  setText(event.target, html.slice(0, maxLength));
}
