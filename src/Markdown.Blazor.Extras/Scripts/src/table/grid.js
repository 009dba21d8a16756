const mostCells = 500_000;

/** The rows as lists of equal length. A cell that spans others stands in the first of their places, and the rest are null. */
export function gridOf(table) {
  const rows = [...table.rows].map(() => []);
  let spanned = 0;
  for (const [y, row] of [...table.rows].entries()) {
    let x = 0;
    for (const cell of row.cells) {
      while (rows[y][x] !== undefined) x++;
      for (const covered of spanned < mostCells ? rows.slice(y, y + cell.rowSpan) : []) {
        for (let i = 0; i < cell.colSpan; i++) covered[x + i] = null;
        spanned += cell.colSpan;
      }
      rows[y][x] = cell;
    }
  }

  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const isTooLarge = width * rows.length > mostCells;
  return rows.map((row) => Array.from({ length: isTooLarge ? row.length : width }, (_, x) => row[x] ?? null));
}

/** Whether a node is no part of what the cell says, as a citation's preview is not. */
export function isAside(node) {
  return node.nodeType !== Node.ELEMENT_NODE || node.matches("[hidden], [aria-hidden=true], script, style, template");
}
