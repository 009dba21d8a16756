import { sheet } from "./dom.js";

export const style = sheet(`
  :host {
    display: block;
    --accent: var(--md-link, light-dark(#0a5cc7, #6cb0ff));
    --border: var(--md-border, light-dark(#d3d9e0, #39414c));
    --muted: var(--md-muted, light-dark(#545d68, #a0aab7));
    --surface: var(--md-surface, light-dark(rgb(110 130 155 / 7%), rgb(140 160 190 / 9%)));
  }
  *, ::before { box-sizing: border-box; }
  button, input, kbd { border: 0; background: none; color: inherit; font: inherit; }
  button { cursor: pointer; }
  button:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

  .opener {
    display: flex; align-items: center; inline-size: 100%; block-size: 2.25rem; padding-inline: 0.65rem;
    border: 1px solid var(--border); border-radius: 0.5rem; background: var(--surface); color: var(--muted); font-size: 0.875rem;
  }
  .opener:hover { border-color: var(--accent); }
  kbd, .closer {
    margin-inline-start: auto; padding: 0.1em 0.45em; border: 1px solid var(--border); border-radius: 0.3rem; font-size: 0.75rem;
  }
  .opener span { margin-inline: 0.6em 0.2em; font-size: var(--_md-site-search-label, 1em); }
  .opener kbd { display: var(--_md-site-shortcut, block); }

  /* A lens and its handle. */
  .opener::before, .bar::before {
    content: ""; flex: none; inline-size: 1em; block-size: 1em;
    background:
      radial-gradient(circle at 42% 42%, transparent 0.27em, currentColor 0.29em 0.38em, transparent 0.41em),
      linear-gradient(45deg, transparent 38%, currentColor 42% 58%, transparent 62%) 100% 100% / 0.35em 0.35em no-repeat;
  }

  dialog {
    inline-size: min(40rem, 100vw - 1.5rem); max-inline-size: none; max-block-size: min(36rem, 80dvh); margin-block: min(12dvh, 8vw) auto;
    padding: 0; border: 1px solid var(--border); border-radius: 0.75rem; box-shadow: 0 1.5rem 4rem rgb(0 0 0 / 30%);
    background: var(--md-site-background, Canvas); color: var(--md-text, CanvasText); font-size: 1rem;
  }
  dialog[open] { display: flex; flex-direction: column; }
  dialog::backdrop { background: rgb(15 18 25 / 55%); }
  .bar { display: flex; align-items: center; gap: 0.75rem; padding-inline: 1rem; }
  .bar::before { color: var(--accent); font-size: 1.15rem; }
  input { flex: 1; min-inline-size: 0; block-size: 3.25rem; outline: 0; }
  input::placeholder, .closer { color: var(--muted); }
  .closer { padding: 0.3em 0.6em; }

  [role="listbox"] { padding: 0.5rem; border-block-start: 1px solid var(--border); overflow: auto; overscroll-behavior: contain; }
  a { display: block; padding: 0.55rem 0.75rem; border-radius: 0.5rem; color: inherit; line-height: 1.45; text-decoration: none; }
  a[aria-selected="true"] {
    background: color-mix(in srgb, var(--accent) 9%, transparent); outline: 1px solid var(--accent); outline-offset: -1px;
  }
  strong, small { font-size: 0.9375rem; font-weight: 600; }
  small { color: var(--muted); font-weight: 400; }
  small::after { content: " ›" / ""; }
  .excerpt { display: block; color: var(--muted); font-size: 0.8125rem; overflow-wrap: anywhere; }
  mark { background: none; color: var(--accent); font-weight: 600; }
  [role="status"] { margin: 0; color: var(--muted); font-size: 0.8125rem; }
  [role="status"]:not(:empty) { padding: 0.6rem 1rem; border-block-start: 1px solid var(--border); }`);
