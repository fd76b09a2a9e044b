// Comforts for the pages of ideals and families, and for the map. Nothing depends on them.
"use strict";

// A button with data-fetch copies what that address gives. Browsers offer a clipboard to secure origins only.
for (const button of window.ClipboardItem ? document.querySelectorAll("button[data-fetch]") : []) {
  button.hidden = false;
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", async () => {
    const text = fetch(button.dataset.fetch).then(async (response) => {
      if (!response.ok) throw new Error(response.statusText);
      return new Blob([await response.text()], { type: "text/plain" });
    });
    try {
      // Safari allows the write only if it starts within the click, so it is given the promise.
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Not copied";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
}

// The map is one stop for the tab key, the arrow keys move within it, and the caption reads out the cell.
const grid = document.querySelector(".grid");
if (grid) {
  const cells = [...grid.querySelectorAll("a")], rows = Number(grid.dataset.rows);
  const readout = document.getElementById("readout");
  readout.textContent = "Point at a cell, or move with the arrow keys, for its label and value.";
  cells.forEach((cell, k) => (cell.tabIndex = k === 0 ? 0 : -1));
  let stop = cells[0];
  for (const type of ["mouseover", "focusin"]) {
    // A listener for focus on an SVG element would make that element a stop too.
    grid.parentNode.addEventListener(type, ({ target }) => {
      const cell = target.closest("a");
      if (!cell) return;
      readout.textContent = cell.querySelector("title").textContent;
      if (type !== "focusin") return;
      stop.tabIndex = -1;
      (stop = cell).tabIndex = 0;
    });
  }
  grid.addEventListener("keydown", (event) => {
    const [right, up] = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key] ?? [];
    if (right === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const k = cells.indexOf(event.target), row = (k % rows) + up;
    if (row >= 0 && row < rows) cells[k + right * rows + up]?.focus();
  });
}
