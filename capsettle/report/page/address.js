// The view is all that the reader has chosen, and it lives in the address: #section?name=value&...

const NARROWING = ["period", "participant", "resource"];
// Which lines are open, whatever the page is narrowed to, and which of their steps. `open` lists charges, `by` is a
// participant, `of` a resource and `on` a date. An `item` is one of the reconciliation's, which names its lines.
const OPENING = ["book", "cause", "item", "season", "open", "by", "of", "months", "on", "hour", "line", "steps"];
const view = {};

const blank = (names) => Object.fromEntries(names.map((name) => [name, ""]));
const listIn = (text) => (text ? text.split(",") : []);
const toggled = (text, item) => (listIn(text).includes(item) ? listIn(text).filter((each) => each !== item) : [...listIn(text), item]).join();

function readAddress() {
  const [section, query] = location.hash.slice(1).split(/\?(.*)/s);
  for (const name of Object.keys(view)) delete view[name];
  Object.assign(view, Object.fromEntries(new URLSearchParams(query)), { section });
}

function addressOf({ section, ...choices }) {
  const query = String(new URLSearchParams(Object.entries(choices).filter(([, value]) => value))).replaceAll("%2C", ",");
  return `#${section ?? ""}${query && "?"}${query}`;
}

// A mail program's preview may forbid this, and the page must work all the same.
function writeAddress(isNewEntry) {
  try {
    history[isNewEntry ? "pushState" : "replaceState"]({ scrollY }, "", addressOf(view));
  } catch {}
  for (const node of document.querySelectorAll("a")) if (node.change) node.href = addressOf({ ...view, ...node.change });
}

// Back undoes a choice. It passes over unfolding, which is no new entry.
function go(change, { isNewEntry = true, scrollsTo = null } = {}) {
  writeAddress(false);
  // As text, just as a reload would read it.
  for (const [name, value] of Object.entries(change)) view[name] = String(value ?? "");
  draw();
  if (scrollsTo) showPlace(scrollsTo);
  writeAddress(isNewEntry);
}

// A real link, so that it can be copied, opened in a tab and reached by keyboard.
function link(change, content, options = {}) {
  const node = Object.assign(element("a", content), { change, href: addressOf({ ...view, ...change }) });
  node.dataset.key = JSON.stringify(change);
  node.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(change, options);
  };
  return node;
}

// As in `export`, a row that names no period is in all of them.
function isInPeriod(row, period = view.period) {
  if (!period || !(row.billing_period || row.obligation_period)) return true;
  if (!seasonOf.has(period)) return (row.obligation_period ?? seasonOf.get(row.billing_period)) === period;
  return row.billing_period ? row.billing_period === period : row.obligation_period === seasonOf.get(period);
}

// A finding that names nobody may bear on anybody, and a participant's own row on each of its resources.
function isChosenParty(row) {
  const participant = row.participant_id ?? holderOf.get(row.resource_id);
  if (!row.resource_id) return !participant || [view.participant, holderOf.get(view.resource)].every((chosen) => !chosen || chosen === participant);
  // An intertie has several participants.
  const isTheirs = participant ? participant === view.participant : resourcesOf.get(view.participant)?.has(row.resource_id);
  return (!view.resource || row.resource_id === view.resource) && (!view.participant || isTheirs);
}

const chosenMonth = () => [view.period, data.period].find((period) => seasonOf.has(period)) ?? "";
const chosenSeason = () => (!seasonOf.has(view.period) && view.period) || (!seasonOf.has(data.period) && data.period) || "";
// A month's statement may also have a buy-out for another season.
const forSeason = () => (chosenSeason() ? ` for ${periodName(chosenSeason())}` : "");

const inView = (rows) => rows.filter((row) => isInPeriod(row) && isChosenParty(row));
