// Ties each edge and triangle of a graph to its matrix column. Without it, the links still lead there.
"use strict";

for (const complex of document.querySelectorAll(".complex")) {
  const linkOf = (column) => complex.querySelector(`.graph a[href="#${column.id}"]`);
  const columnAt = (target) => {
    const link = target.closest(".graph a");
    if (link) return document.getElementById(link.getAttribute("href").slice(1));
    const cell = target.closest(".matrix :is(td, th):not(.bracket)");
    if (!cell) return target.closest(".columns tr");
    // The brackets are cells of the first two rows only.
    const before = cell.parentNode.rowIndex < 2 ? 2 : 1;
    return cell.closest("table").querySelectorAll("col[id]")[cell.cellIndex - before];
  };

  // reveal scrolls only the part's own box, so nothing moves under the pointer.
  const reveal = (part) => {
    const box = part.closest(".scroll"), outer = box.getBoundingClientRect(), inner = part.getBoundingClientRect();
    if (part.matches("tr")) {
      const top = Math.max(outer.top, 0), bottom = Math.min(outer.bottom, innerHeight);
      if (inner.top < top || inner.bottom > bottom) box.scrollBy(0, inner.top - top);
      box.scrollLeft = 0;
    } else {
      const left = outer.left + (box.querySelector("tbody th")?.offsetWidth ?? 0);
      box.scrollBy(inner.left < left ? inner.left - left : Math.max(inner.right - outer.right, 0), 0);
    }
  };

  // peek repeats, at the foot of the window, a column that is out of sight.
  const peek = Object.assign(document.createElement("div"), { className: "peek", hidden: true });
  peek.setAttribute("aria-hidden", "true");
  const term = (label, ...formulas) => {
    const span = document.createElement("span");
    span.append(Object.assign(document.createElement("small"), { textContent: label }), ...formulas.map((math) => math.cloneNode(true)));
    return span;
  };
  const terms = (column) => {
    if (column.matches("tr")) return [term(column.cells[0].textContent, column.querySelector("math"))];
    const table = column.closest("table"), cells = [...table.querySelectorAll("th, td")].filter((cell) => columnAt(cell) === column);
    const entries = cells.filter((cell) => cell.querySelector("math"));
    return [term(cells[0].textContent + " ↦"), ...entries.map((cell) => term(cell.parentNode.cells[0].textContent, cell.firstChild))];
  };
  const inSight = (part) => {
    const { top, bottom } = part.getBoundingClientRect();
    return top >= -1 && bottom <= innerHeight + 1;
  };
  const showPeek = () => {
    const column = complex.querySelector(".lit:is(col, tr)");
    peek.hidden = !column || inSight(column) || !inSight(linkOf(column));
    if (!peek.hidden) peek.replaceChildren(...terms(column));
  };

  // One column is lit: the one last pointed at or focused, and otherwise the one that was followed.
  let followed = null;
  const light = (column) => {
    for (const lit of complex.querySelectorAll(".lit")) lit.classList.remove("lit");
    for (const part of column ? [column, linkOf(column)] : []) part.classList.add("lit");
    showPeek();
  };
  const attend = ({ target }) => {
    const column = columnAt(target);
    if (column) reveal(target.closest(".graph") ? column : linkOf(column));
    light(column ?? followed);
  };
  const follow = () => {
    followed = [...complex.querySelectorAll("col[id], tr[id]")].find((column) => "#" + column.id === location.hash);
    light(followed);
  };

  complex.classList.add("scripted");
  complex.append(peek);
  // A page that scrolls under a resting pointer sends mouseover, but no mousemove.
  for (const type of ["mousemove", "focusin"]) complex.addEventListener(type, attend);
  for (const type of ["mouseleave", "focusout"]) complex.addEventListener(type, () => light(followed));
  // Following the link as the browser does would take the focus from the graph.
  complex.addEventListener("click", (event) => {
    const link = event.target.closest(".graph a");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.replaceState(null, "", link.getAttribute("href"));
    const column = columnAt(link);
    reveal(column);
    const { top, bottom } = column.getBoundingClientRect();
    scrollBy(0, Math.min(top, Math.max(bottom + 12 - innerHeight, 0)));
    dispatchEvent(new Event("hashchange"));
  });
  addEventListener("hashchange", follow);
  addEventListener("scroll", showPeek, { passive: true });
  follow();
}
