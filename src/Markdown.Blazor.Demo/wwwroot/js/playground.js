// What the playground needs from the browser: the caret, files, the address bar and the clipboard.
import { maxLength, setText } from "./editor.js";
import { syncScrolling } from "./scroll-sync.js";
import { isLink, readLink, writeLink } from "./share-link.js";

// Opening a shared link in this very tab changes only the fragment, which loads nothing.
addEventListener("hashchange", () => isLink(location.hash) && location.reload());

export function start(editor, preview, settings) {
  const scrolling = syncScrolling(editor, preview);
  const draft = `draft${location.search}`; // Following a link and coming back must not lose the text.
  const saveDraft = () => (sessionStorage[draft] = JSON.stringify({ text: editor.value, settings }));

  function load(text) {
    setText(editor, text);
    editor.setSelectionRange(0, 0);
    editor.scrollTop = preview.scrollTop = 0;
  }

  function select(line, column, lastLine) {
    const lines = editor.value.split("\n");
    const startOf = number => lines.slice(0, number - 1).reduce((offset, text) => offset + text.length + 1, 0);
    editor.setSelectionRange(startOf(line) + column - 1, startOf(lastLine + 1) - 1);
    editor.focus();
    scrolling.reveal(line);
  }

  editor.addEventListener("input", () => {
    saveDraft();

    // The link in the address bar no longer describes the text.
    if (isLink(location.hash) && editor === document.activeElement) setFragment("");
  });

  // A heading's edit link selects its section.
  preview.addEventListener("click", event => {
    const lines = event.target.closest("a.md-edit-link")?.hash.match(/^#lines-(\d+)-(\d+)$/);
    if (!lines) return;
    event.preventDefault();
    select(+lines[1], 1, +lines[2]);
  });

  return {
    load,
    replace: text => setText(editor, text),
    jump: (line, column) => select(Math.max(line, 1), Math.max(column, 1), Math.max(line, 1)),

    setSettings(value) {
      settings = value;
      saveDraft();
    },

    async restore() {
      try {
        const shared = await readLink(location.hash, maxLength);
        const state = shared ?? JSON.parse(sessionStorage[draft] ?? "null");
        if (state) load(state.text);
        return { settings: state?.settings, isFromLink: !!shared };
      } catch {
        return { problem: "This link is damaged or cut short." };
      }
    },

    async open(input) {
      const [file] = input.files;
      if (!file) return "";
      const text = file.size > 4 * maxLength ? null : decode(new Uint8Array(await file.arrayBuffer()));
      input.value = ""; // Lets the same file be opened again.
      if (text === null || text.length > maxLength) return `${file.name} is too long: the playground takes a million characters.`;
      if (text.includes("\0")) return `${file.name} is not a text file.`;
      load(text);
      return `Opened ${file.name}`;
    },

    async share() {
      setFragment(await writeLink({ text: editor.value, settings }));
      try {
        await navigator.clipboard.writeText(location.href);
        return "Link copied";
      } catch {
        return "The link is in the address bar";
      }
    },
  };
}

function setFragment(fragment) {
  history.replaceState(history.state, "", location.pathname + location.search + fragment);
}

function decode(bytes) {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
