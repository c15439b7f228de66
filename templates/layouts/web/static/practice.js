// Shows how each answer is being read, as it is typed.
"use strict";

const answers = document.querySelector("form[data-reading]");
const boxes = [...answers.querySelectorAll("input[type=text]")];
let asked = 0;

async function showReadings() {
  const turn = ++asked;
  // If the server cannot be reached, an old reading must not stand beside new text.
  const readings = await steelprep.post(answers.dataset.reading, new FormData(answers)).catch(() => ({}));
  if (turn !== asked) return;
  for (const box of boxes) {
    const [readable, text] = readings[box.name] ?? [true, ""];
    const line = document.getElementById(`${box.id}-reading`);
    // A screen reader speaks whatever is written here, changed or not.
    if (line.textContent !== text) line.textContent = text;
    box.setAttribute("aria-invalid", !readable);
  }
}

const soon = steelprep.debounce(showReadings, 300);
for (const [n, box] of boxes.entries()) {
  box.addEventListener("input", soon);
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && boxes[n + 1]) {
      event.preventDefault();
      boxes[n + 1].focus();
    }
  });
}
