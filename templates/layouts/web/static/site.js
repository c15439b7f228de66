// What every page may use. Pages work without it wherever they can.
"use strict";

const steelprep = {
  // Posts a FormData, or anything else as JSON, and gives the JSON reply.
  // A refusal throws an Error with a message fit to show and a `status`; a lost connection has no `status`.
  async post(address, body, options = {}) {
    const headers = {
      "X-CSRF-Token": document.querySelector("meta[name=csrf-token]").content,
      Accept: "application/json",
    };
    if (!(body instanceof FormData)) {
      headers["Content-Type"] = "application/json";
      body = JSON.stringify(body ?? {});
    }
    const response = await fetch(address, { method: "POST", headers, body, ...options });
    if (response.ok) return response.json();
    const reply = await response.json().catch(() => ({}));
    throw Object.assign(new Error(reply.error ?? "The server did not answer."), { status: response.status });
  },

  // A function that runs `action` once it has not been called for so many milliseconds.
  debounce(action, wait) {
    let timer;
    return (...given) => {
      clearTimeout(timer);
      timer = setTimeout(action, wait, ...given);
    };
  },
};

for (const button of document.querySelectorAll("[data-back]")) {
  button.hidden = history.length < 2;
  button.addEventListener("click", () => history.back());
}

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

// Not every browser lets the keyboard reach a table that scrolls sideways.
for (const table of document.querySelectorAll(".data")) {
  if (table.scrollWidth > table.clientWidth) table.tabIndex = 0;
}
