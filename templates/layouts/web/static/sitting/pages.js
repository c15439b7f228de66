// The pages round a test: printing slips, waiting for the start, and the teacher's view of progress.
"use strict";

document.querySelector("[data-print]")?.addEventListener("click", () => print());

const waiting = document.querySelector("[data-reload-in]");
// A little scatter, so that a whole hall does not ask in the same instant.
if (waiting) setTimeout(() => location.reload(), 1000 * waiting.dataset.reloadIn + 3000 * Math.random());

async function refresh() {
  try {
    const response = await fetch(location.pathname);
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const old of document.querySelectorAll("[data-refresh]")) {
      const now = fresh.getElementById(old.id);
      if (now && !now.isEqualNode(old) && !old.contains(document.activeElement)) old.replaceWith(now);
    }
  } catch {
    // The server is out of reach. The next try may find it.
  }
  setTimeout(refresh, 5000);
}
if (document.querySelector("[data-refresh]")) setTimeout(refresh, 5000);
