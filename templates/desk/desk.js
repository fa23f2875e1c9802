// The desk's pages come whole from the server. This adds uploads, the progress bar, the live preview and the keys.
"use strict";
const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const filled = (text, values) => text.replace(/\{(\w+)}/g, (_, name) => values[name]);

function complain(text) {
  Object.assign(one("#refusal"), { textContent: text, hidden: !text });
}

/** Gives the answer's text, or throws the server's own words. */
async function ask(address, options) {
  const answer = await fetch(address, options).catch(() => {
    throw new Error(document.body.dataset.offline);
  });
  const text = await answer.text();
  if (!answer.ok) throw new Error(text);
  return text;
}

function showProgress(kind, done, total) {
  const card = one("#progress");
  card.hidden = false;
  one("[role=status]", card).textContent = filled(card.dataset[kind], { done, total });
  Object.assign(one("progress", card), { max: total, value: done });
}

async function followRun() {
  const { running, done, total } = JSON.parse(await ask("progress"));
  if (!running) return location.reload();
  if (total > 0) showProgress(done < total ? "marking" : "writing", done, total);
  setTimeout(() => followRun().catch((error) => complain(error.message)), 250);
}

/** A late "homework.xlsx" would become a student called "homework", so a name that is nobody's is asked about. */
function isWanted(name) {
  const list = one("#owner");
  if (!list || /\.(zip|csv)$|\//i.test(name)) return true;
  const stem = name.replace(/\.\w+$/, "");
  const known = [...list.options].some((option) => option.value === stem || option.text.startsWith(stem + " ("));
  return known || confirm(filled(list.dataset.stranger, { name }));
}

/** Sends [name, file] pairs one by one, and then has them graded. */
async function upload(files, as) {
  const drops = one("#drops");
  if (files.length === 0) return complain(drops.dataset.empty);
  const owner = (as === "work" && one("#owner")?.value) || "";
  if (!owner && as === "work" && files.length === 1 && !isWanted(files[0][0])) return one("#owner").focus();
  const drop = crypto.randomUUID();
  complain("");
  drops.hidden = true;
  try {
    for (const [index, [name, file]] of files.entries()) {
      showProgress("sending", index, files.length);
      await ask("upload?" + new URLSearchParams({ drop, name, as }), { method: "POST", body: file });
    }
    await ask("grade?" + new URLSearchParams({ drop, owner, files: files.length }), { method: "POST" });
    await followRun();
  } catch (error) {
    complain(error.message);
    one("#progress").hidden = true;
    drops.hidden = false;
  }
}

/** A folder gives its entries in portions, until an empty one. */
async function filesOf(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((done, fail) => entry.file(done, fail))]];
  const reader = entry.createReader();
  const files = [];
  for (let portion; (portion = await new Promise((done, fail) => reader.readEntries(done, fail))).length > 0; ) {
    for (const child of portion) files.push(...(await filesOf(child)));
  }
  return files;
}

function setUpDrops(drops) {
  const zoneOf = (event) => event.target.closest?.(".drop") ?? one(".drop");
  const light = (zone) => all(".drop").forEach((each) => each.classList.toggle("over", each === zone));
  document.addEventListener("dragover", (event) => light(zoneOf(event)));
  document.addEventListener("dragleave", () => light(null));
  document.addEventListener("drop", async (event) => {
    light(null);
    if (drops.hidden) return;
    // The items are gone after the first await.
    const found = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesOf(entry) : [[item.getAsFile().name, item.getAsFile()]];
    });
    try {
      const files = (await Promise.all(found)).flat();
      await upload(files, files.length === 1 ? zoneOf(event).dataset.as : "work");
    } catch (error) {
      complain(error.message);
    }
  });
  drops.addEventListener("change", (event) => {
    if (!event.target.files) return;
    const files = [...event.target.files].map((file) => [file.webkitRelativePath || file.name, file]);
    event.target.value = "";
    upload(files, zoneOf(event).dataset.as);
  });
}

/** Moves the preview's remarks to their fields, and tints their lines. */
function placeRemarks(form) {
  all(".remark.placed", form).forEach((old) => old.remove());
  all("[aria-invalid]", form).forEach((field) => field.removeAttribute("aria-invalid"));
  const tints = new Map(all("textarea", form).map((area) => [area, []]));
  let free = 0;
  for (const remark of all("#preview .remark")) {
    const { field: name, problem, line } = remark.dataset;
    const field = all("[name=" + name + "]", form)[problem];
    if (!field) continue;
    const top = (line - 1) * 1.5;
    remark.classList.add("placed");
    field.parentElement.append(remark);
    if (remark.matches(".mistake")) field.setAttribute("aria-invalid", "true");
    tints.get(field)?.push("linear-gradient(#e5484d26 0 0) 0 " + top + "rem / 100% 1.5rem no-repeat content-box");
    if (name === "constraints" || name === "yaml") remark.prepend(filled(form.dataset.atLine, { line }) + " ");
    if (name === "yaml") {
      remark.style.top = "max(" + (top + 0.7) + "rem, " + free + "px)";
      free = remark.offsetTop + remark.offsetHeight + 2;
    }
  }
  tints.forEach((layers, area) => (area.style.background = layers.join()));
}

function setUpEditor(form) {
  let timer;
  let asked = 0;
  let unsaved = false;
  const fit = () => all("textarea", form).forEach((area) => {
    const lines = area.value.split("\n");
    area.rows = Math.max(3, lines.length + 1);
    if (area.name === "yaml") one(".gutter").textContent = lines.map((_, index) => index + 1).join("\n");
  });
  const preview = async () => {
    const turn = ++asked;
    const html = await ask("preview", { method: "POST", body: new URLSearchParams(new FormData(form)) });
    if (turn !== asked) return;
    one("#preview").innerHTML = html;
    placeRemarks(form);
  };
  const changed = () => {
    unsaved = true;
    fit();
    clearTimeout(timer);
    timer = setTimeout(() => preview().catch((error) => complain(error.message)), 300);
  };
  form.addEventListener("input", changed);
  form.addEventListener("click", (event) => {
    if (event.target.matches(".remove")) {
      event.target.closest(".problem").remove();
      changed();
    } else if (event.target.matches("#add-problem")) {
      const last = all(".problem").pop();
      const added = last.cloneNode(true);
      const taken = all("[name=name]").map((field) => field.value);
      let number = taken.length + 1;
      while (taken.includes("p" + number)) number++;
      one("[name=name]", added).value = "p" + number;
      all(".formula", added).forEach((field) => (field.value = ""));
      last.after(added);
      one("[name=objective]", added).focus();
      changed();
    }
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches("input")) event.preventDefault();
  });
  form.addEventListener("submit", () => (unsaved = false));
  one(".heading a", form).addEventListener("click", () => (unsaved = false));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  fit();
  placeRemarks(form);
}

function setUpDecision(form) {
  const { score, comment } = form.elements;
  const number = (text) => parseFloat(text.replace(",", "."));
  const relabel = () => {
    const kept = form.elements.then.value === "next" && number(score.value) === number(form.dataset.computed);
    one("#submit span").textContent = kept ? form.dataset.accept : form.dataset.save;
  };
  score.addEventListener("input", relabel);
  score.addEventListener("beforeinput", (event) => /\p{L}/u.test(event.data ?? "") && event.preventDefault());
  score.addEventListener("focus", () => score.select());
  form.addEventListener("click", (event) => {
    const { comment: text, score: picked } = event.target.closest("button")?.dataset ?? {};
    if (text) Object.assign(comment, { value: text }).focus();
    if (picked) {
      score.value = picked;
      form.requestSubmit(one("#submit"));
    }
  });
  // A second press would be refused as a decision on a case that has changed.
  let sent = false;
  form.addEventListener("submit", (event) => (sent ? event.preventDefault() : (sent = true)));
  addEventListener("pageshow", () => (sent = false));
  relabel();
  // On a tablet the focus would raise a keyboard over the work.
  if (!matchMedia("(pointer: coarse)").matches) score.focus();

  const paper = one("#paper");
  const cell = one("#focus")?.getBoundingClientRect();
  const view = paper.getBoundingClientRect();
  if (cell) {
    const left = cell.left - view.left;
    paper.scrollTo(left < view.width / 2 ? 0 : left - view.width / 4, cell.top - view.top - view.height / 3);
  }
  score.addEventListener("keydown", (event) => {
    const rows = { ArrowDown: 3, ArrowUp: -3, PageDown: 15, PageUp: -15 }[event.key];
    if (rows) {
      event.preventDefault();
      paper.scrollBy(0, rows * 22);
    }
  });
}

// Keys go by their place, so they work in a Russian layout too. A score has no letters, so its field lets them through.
document.addEventListener("keydown", (event) => {
  if (event.repeat && event.key === "Enter" && one("#decision")) return event.preventDefault();
  if (event.key === "Escape") return one("#score")?.focus();
  const typing = event.target.matches("textarea, select, input:not(#score, [type=checkbox], [type=radio])");
  const target = event.code && one("[data-key=" + event.code + "]");
  if (!target || typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  if (target.matches("#score, #comment")) target.focus();
  else target.click();
});

// A file that misses its mark must not replace the page.
for (const type of ["dragover", "drop"]) {
  document.addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
all("[data-submits]").forEach((input) => {
  input.addEventListener("change", () => input.form.submit());
  document.addEventListener("drop", (event) => {
    input.files = event.dataTransfer.files;
    if (input.files.length > 0) input.form.submit();
  });
});
one("#filter")?.addEventListener("input", (event) => {
  const wanted = event.target.value.trim().toLowerCase();
  all(".marks tbody tr").forEach((row) => (row.hidden = !row.textContent.toLowerCase().includes(wanted)));
});
if (one("#drops")) setUpDrops(one("#drops"));
if (one("#editor")) setUpEditor(one("#editor"));
if (one("#decision")) setUpDecision(one("#decision"));
if (one("#progress[data-running]")) followRun().catch((error) => complain(error.message));
