// The form works without this. It adds dropping a file on the page, and spares an upload that would be refused.
"use strict";
const form = document.querySelector("form.upload");
if (form) {
  const input = form.elements.file;
  const status = form.querySelector("[role=status]");
  const dragging = (on) => document.body.classList.toggle("dragging", on);
  form.querySelector(".drop-hint").hidden = false;

  form.addEventListener("submit", (event) => {
    const tooLarge = input.files[0].size > form.dataset.megabytes * 2 ** 20;
    status.textContent = tooLarge ? form.dataset.tooLarge : form.dataset.checking;
    if (tooLarge) event.preventDefault();
  });
  // A browser refuses to send a file that was saved again after it was chosen, so going back must forget it.
  window.addEventListener("pageshow", () => {
    form.reset();
    status.textContent = "";
  });
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    dragging(true);
  });
  document.addEventListener("dragleave", () => dragging(false));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    dragging(false);
    if (event.dataTransfer.files.length > 0) {
      input.files = event.dataTransfer.files;
      form.requestSubmit();
    }
  });
}
