// Runs before the page's own scripts. Every payload in the case files calls go().
(() => {
  const calls = [];
  window.go = (what = "go") => void calls.push(what);
  for (const name of ["alert", "confirm", "prompt", "print", "open"]) window[name] = () => go(name);

  // Taken now, since a case may replace the document's members.
  const select = document.querySelectorAll.bind(document);
  const active = "script:not([type='application/base64']), style, link, meta, base, iframe, frame, object, embed, form, svg, math, template, input:not([type=checkbox])";
  const isScript = (address) => /^(javascript|vbscript|data|blob):$/.test(URL.parse(address, location.href)?.protocol);
  // The one data: address that the policy allows. An SVG may hold script, and is not among these.
  const isRasterImage = (element, name, value) =>
    element.localName === "img" && name === "src" && /^data:image\/(png|jpe?g|gif|webp|avif)[;,]/i.test(value);

  // A click may run a script, but never leaves the page.
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (link && link.protocol !== "javascript:") event.preventDefault();
  }, true);

  function* faultsOf(element, isStrict) {
    if (element.matches(active)) yield "is active";
    for (const { name, value } of element.attributes) {
      if (/^(on|__|_bl_|data-md-theme)/.test(name) || ["srcdoc", "ping", "autofocus"].includes(name)) yield `has ${name}`;
      const isAddress = ["href", "src", "action", "formaction", "cite"].includes(name);
      if (isAddress && isScript(value) && !isRasterImage(element, name, value)) yield `has a script in ${name}`;
      if (name === "name" && element.localName === "img" && document[value]) yield `replaces document.${value}`;
      if (name === "id" && /^(blazor-error-ui|components-reconnect-modal)$/.test(value)) yield "takes an id of Blazor's";
      if (name === "id" && isStrict && !value.startsWith("user-content-")) yield "has a bare id";
      if (name === "style" && isStrict) yield "has a style";
    }
    if (element.target && element.relList?.contains("opener")) yield "hands over its window";
    if (element.style?.position || /url\(/.test(element.style?.cssText)) yield "has an active style";
  }

  window.tripwire = {
    // Does what a reader might: opens, scrolls to, points at and clicks everything.
    async provoke() {
      for (const details of select("[data-case] details")) details.open = true;
      for (const element of select("[data-case] *")) {
        for (const name of element.getAttributeNames().filter((name) => name.startsWith("on"))) element.dispatchEvent(new Event(name.slice(2)));
      }
      for (const link of select("[data-case] a[href]")) link.click?.();
      const images = [...select("[data-case] img")];
      for (const image of images) image.loading = "eager";
      await Promise.allSettled(images.map((image) => image.decode()));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    },

    faults: (isStrict) => [
      ...calls.map((what) => `ran ${what}`),
      ...[...select("[data-case] *")].flatMap((element) =>
        [...faultsOf(element, isStrict)].map((fault) => `${element.closest("[data-case]").dataset.case}: <${element.localName}> ${fault}`)),
    ],
  };
})();
