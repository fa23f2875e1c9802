// Sorts and filters the table of marks. The rows are read once, so a thousand of them stay quick.
(() => {
  const section = document.getElementById("marks");
  const body = section.querySelector("tbody");
  const headings = [...section.querySelectorAll("thead th")];
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const plain = text => text.toLowerCase().replaceAll("ё", "е");
  const rows = [...body.rows].map(element => {
    const cells = [...element.cells].map(cell => cell.textContent.trim());
    return { element, cells, text: plain(cells.join(" ")) };
  });

  // No score sorts below zero.
  const score = text => (/^\d/.test(text) ? parseFloat(text.replace(",", ".")) : -1);

  headings.forEach((heading, column) => heading.addEventListener("click", () => {
    const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    const compare = heading.classList.contains("number") ? (a, b) => score(a) - score(b) : collator.compare;
    rows.sort((a, b) => direction * compare(a.cells[column], b.cells[column]));
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    body.replaceChildren();
    rows.forEach(row => body.append(row.element));
  }));

  section.querySelector(".tools").hidden = false;
  section.querySelector("input").addEventListener("input", event => {
    const words = plain(event.target.value).split(/\s+/).filter(Boolean);
    rows.forEach(row => { row.element.hidden = !words.every(word => row.text.includes(word)); });
    const shown = rows.filter(row => !row.element.hidden).length;
    section.querySelector("output").value = words.length ? `${shown} / ${rows.length}` : "";
  });
})();
