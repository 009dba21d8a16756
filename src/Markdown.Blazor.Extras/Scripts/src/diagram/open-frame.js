import { element } from "../shared/dom.js";

const script = new URL("diagram-frame.js", import.meta.url);
const greetingTime = 5_000;
const idleTime = 9_000;

// A sandboxed frame sends no cookies. If the app wants them for its scripts, the frame has to share the page's origin.
let sandboxed = true;

/**
 * A runner for a JobQueue. Mermaid measures text, so it needs a document: in one of its own it cannot touch the page,
 * and browsers that give a sandboxed frame its own process keep the page responsive meanwhile.
 */
export function openFrame(receive) {
  const nonce = document.querySelector("script[nonce]")?.nonce ?? "";
  const frame = element("iframe", { "aria-hidden": "true", inert: "", ...sandboxed && { sandbox: "allow-scripts" } });
  frame.srcdoc = `<!DOCTYPE html><body>${element("script", { src: script, nonce }).outerHTML}`;
  frame.style.cssText = "position:fixed;top:0;left:0;width:800px;height:600px;max-width:none;border:0;visibility:hidden";

  const { port1: port, port2: framePort } = new MessageChannel();
  let timer;
  frame.onload = () => {
    frame.onload = null;
    frame.contentWindow.postMessage(null, "*", [framePort]);
    timer = setTimeout(() => {
      const retry = sandboxed;
      sandboxed = !sandboxed;
      receive({ lost: true, unavailable: true, retry });
    }, greetingTime);
  };
  port.onmessage = ({ data }) => {
    clearTimeout(timer);
    // Mermaid takes much memory, and most pages need it once.
    if (!data.started) timer = setTimeout(() => receive({ lost: true, retry: true }), idleTime);
    receive(data);
  };

  // Outside the body, since the place of a diagram may be hidden. Enhanced navigation removes what it does not know.
  const observer = new MutationObserver(() => frame.isConnected || receive({ lost: true, retry: true }));
  observer.observe(document.documentElement, { childList: true });
  document.documentElement.append(frame);

  return {
    post(job) {
      clearTimeout(timer);
      port.postMessage(job);
    },
    close() {
      clearTimeout(timer);
      observer.disconnect();
      port.close();
      frame.remove();
    },
  };
}
