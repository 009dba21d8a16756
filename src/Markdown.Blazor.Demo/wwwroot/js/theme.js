// Runs before the first paint. With no stored choice, the page follows the system.
(() => {
  const apply = () => {
    if (localStorage.theme) document.documentElement.dataset.mdTheme = localStorage.theme;
  };
  apply();

  // Enhanced navigation resets the root element's attributes.
  addEventListener("DOMContentLoaded", () => Blazor.addEventListener("enhancedload", apply));

  addEventListener("click", event => {
    if (!event.target.closest?.("button#theme")) return;
    const current = localStorage.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    localStorage.theme = current === "dark" ? "light" : "dark";
    apply();
  });
})();
