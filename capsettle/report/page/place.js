// Keeping the reader's place: the section in sight, and the focus.

const barBottom = () => document.querySelector(".bar").getBoundingClientRect().bottom;
const sectionInSight = () => SECTIONS.find(({ node }) => node && node.getBoundingClientRect().bottom > barBottom() + 40);

function focusOn(node) {
  node.tabIndex = -1;
  node.focus({ preventScroll: true });
}

function showPlace(id) {
  const node = document.getElementById(id);
  if (!node) return;
  scrollBy(0, node.getBoundingClientRect().top - document.querySelector(".bar").offsetHeight - 8);
  if (!view.open) focusOn(node.querySelector("h2, h3") ?? node);
  markSection(node.closest("section")?.id);
}

// The same section stays in sight, or the next that is still there.
function keepingPlace(redraw) {
  const section = scrollY > 0 && !isPaper() && sectionInSight();
  const top = section && section.node.getBoundingClientRect().top;
  redraw();
  const kept = section && !isPaper() && SECTIONS.slice(SECTIONS.indexOf(section)).find(({ node }) => node);
  if (!kept) return;
  const { top: now, height } = kept.node.getBoundingClientRect();
  const isStillInSight = kept === section && top + height > barBottom() + 120;
  scrollBy(0, now - (isStillInSight ? top : barBottom() + 8));
}

function focusKeyed(area, key) {
  if (!key || !area || area.contains(document.activeElement)) return;
  [...area.querySelectorAll("[data-key]")].find((node) => node.dataset.key === key)?.focus({ preventScroll: true });
}

function keepingFocus(redraw) {
  const { key } = document.activeElement?.dataset ?? {};
  const within = document.activeElement?.closest("dialog, nav, section");
  redraw();
  focusKeyed(within?.id ? document.getElementById(within.id) : within, key);
}

// A section near the end may never reach the top, so one that was asked for is marked as it is.
function markSection(id = scrollY > 0 ? sectionInSight()?.id : "") {
  if (isPaper()) return;
  const asked = document.getElementById(view.section)?.getBoundingClientRect();
  const isAtEnd = innerHeight + scrollY >= document.documentElement.scrollHeight - 2;
  if (!(isAtEnd && asked && asked.top >= barBottom() && asked.top < innerHeight)) view.section = id ?? "";
  for (const item of nav.children) {
    if (item.change.section !== view.section) item.removeAttribute("aria-current");
    else {
      item.setAttribute("aria-current", "location");
      nav.scrollLeft = item.offsetLeft - (nav.clientWidth - item.offsetWidth) / 2;
    }
  }
}

// So that a reload, Back or a copied address comes to the same place.
function followScrolling() {
  let waiting;
  addEventListener("scroll", () => {
    clearTimeout(waiting);
    waiting = setTimeout(() => {
      if (isPaper()) return;
      markSection();
      writeAddress(false);
    }, 150);
  });
}
