// Keeps the same block level in the editor and in the preview, using the preview's data-md-line attributes.

export function syncScrolling(editor, preview) {
  const lineTop = measureLines(editor);
  const editorSide = { pane: editor, top: block => lineTop(+block.dataset.mdLine) };
  const previewSide = { pane: preview, top: block => block.getBoundingClientRect().top - preview.getBoundingClientRect().top + preview.scrollTop };
  let echo = null;

  function follow(from, to) {
    if (preview.hidden) return;
    const before = to.pane.scrollTop;
    const inSourceOrder = preview.querySelectorAll("[data-md-line]:not(.md-footnotes, .md-footnotes *)");
    to.pane.scrollTop = matchingTop(from, to, [...inSourceOrder].filter(block => block.checkVisibility()));

    // Our own scrolling raises an event too, which must not be followed back.
    if (to.pane.scrollTop !== before) echo = to.pane;
  }

  for (const [from, to] of [[editorSide, previewSide], [previewSide, editorSide]]) {
    from.pane.addEventListener("scroll", () => (echo === from.pane ? (echo = null) : follow(from, to)));
  }

  return { reveal: line => (editor.scrollTop = lineTop(line) - editor.clientHeight / 3) };
}

function matchingTop(from, to, blocks) {
  // The point that is matched slides from the top of the pane to its bottom, so that both ends line up.
  const progress = from.pane.scrollTop / Math.max(1, from.pane.scrollHeight - from.pane.clientHeight);
  const point = from.pane.scrollTop + progress * from.pane.clientHeight;

  let [above, below] = [-1, blocks.length];
  while (below - above > 1) {
    const middle = (above + below) >> 1;
    if (from.top(blocks[middle]) <= point) above = middle;
    else below = middle;
  }

  const top = (side, index) => (index < 0 ? 0 : index < blocks.length ? side.top(blocks[index]) : side.pane.scrollHeight);
  const share = (point - top(from, above)) / Math.max(1, top(from, below) - top(from, above));
  return top(to, above) + share * (top(to, below) - top(to, above)) - progress * to.pane.clientHeight;
}

// A textarea does not tell where its wrapped lines are, so a hidden twin is laid out whenever the text or the width has changed.
function measureLines(editor) {
  let measured = {};
  return line => {
    if (measured.text !== editor.value || measured.width !== editor.clientWidth) {
      const twin = document.createElement("div");
      const style = getComputedStyle(editor);
      twin.style.cssText = "position: fixed; visibility: hidden; white-space: pre-wrap; overflow-wrap: break-word";
      twin.style.width = `${editor.clientWidth}px`;
      for (const name of ["fontFamily", "fontSize", "lineHeight", "padding", "tabSize"]) twin.style[name] = style[name];
      for (const text of editor.value.split("\n")) twin.appendChild(document.createElement("div")).textContent = text || " ";
      document.body.append(twin);
      measured = { text: editor.value, width: editor.clientWidth, tops: Array.from(twin.children, row => row.offsetTop) };
      twin.remove();
    }
    return measured.tops[Math.min(line, measured.tops.length) - 1];
  };
}
