// Draws the view: the sections that have something to show, and an opened amount over them.

const NARROW_PIXELS = 860;
// With the names of the view that only it depends on.
const SECTIONS = [
  ["net", "Net amount", netSection],
  ["months", "Months", monthsSection],
  ["charged", "Who was charged", rankingSection, ["days"]],
  ["availability", "Availability", availabilitySection, ["hourly"]],
  ["activations", "Activations", activationsSection, ["charts"]],
  ["sites", "Sites", sitesSection, ["event", "site"]],
  ["exceptions", "Meter exceptions", exceptionsSection],
  ["tests", "Capacity tests", testsSection],
  ["customers", "Customers", customersSection, ["customer"]],
  ["findings", "Findings", findingsSection],
  ["moves", "What moved", movesSection],
  ["adjustments", "Pending adjustments", adjustmentsSection],
  ["reconciliation", "Reconciliation", reconciliationSection],
  ["disputes", "Disputes", disputesSection],
  ["deadlines", "Next deadlines", deadlinesSection],
  ["auction", "Auction", auctionSection],
  ["rules", "Rules", rulesSection],
].map(([id, title, content, names = []]) => ({ id, title, content, names }));

const [main, nav, dialog] = ["main", "nav", "dialog"].map((tag) => document.querySelector(tag));

// Returns the label of what is chosen. An address may ask for what another file had.
function offer(name, everything, values, label = (value) => value) {
  const select = document.getElementById(name);
  if (view[name] && !values.includes(view[name])) {
    if (view[name] !== data[name]) unoffered.push(`${name} ${view[name]}`);
    view[name] = "";
  }
  const options = [["", everything], ...values.map((value) => [value, label(value)])];
  // An open list is left alone, so that the arrow keys can walk it.
  if (select.offered !== JSON.stringify(options)) select.replaceChildren(...options.map(([value, text]) => new Option(text, value)));
  Object.assign(select, { offered: JSON.stringify(options), value: view[name] ?? "", disabled: !values.length });
  select.onchange = () => {
    const keepsResource = name !== "participant" || heldBy(select.value).includes(view.resource);
    go({ [name]: select.value, ...(!keepsResource && { resource: "" }) });
  };
  return select.selectedOptions[0].textContent;
}

const heldBy = (participant) => (participant ? [...resourcesOf.get(participant)] : distinct(holdings, "resource_id"));
let unoffered = [];

function offerChoices() {
  const months = distinct(data.months, "billing_period");
  const periods = distinct([...data.months, ...data.amounts, ...data.demand], "obligation_period")
    .flatMap((season) => [season, ...months.filter((month) => seasonOf.get(month) === season)])
    .filter((period) => !data.period || (period !== data.period && !seasonOf.has(data.period)));
  const whole = data.period ? periodName(data.period)
    : months.length ? monthSpan(months) : "All seasons";
  const period = offer("period", whole, periods, periodName);
  const participant = offer("participant", data.participant ?? "All participants", data.participant ? [] : distinct(holdings, "participant_id"));
  const resource = offer("resource", "All resources", heldBy(view.participant));
  const holder = (!view.participant && holderOf.get(view.resource)) || participant;
  document.getElementById("showing").textContent = [period, holder, resource].join(" · ");
}

// A section is drawn again only if something that it depends on has changed.
function drawSections() {
  for (const section of SECTIONS) {
    const unfolded = listIn(view.more).filter((name) => name.split("-")[0] === section.id);
    const choices = [...NARROWING, ...section.names].map((name) => view[name] || "");
    const basis = JSON.stringify([document.documentElement.className, innerWidth, today(), unfolded, choices]);
    if (basis === section.basis) continue;
    const parts = section.content();
    const node = parts && withId(section.id, element("section", element("h2", section.title), parts));
    section.node?.remove();
    Object.assign(section, { basis, node });
    if (node) main.insertBefore(node, SECTIONS.slice(SECTIONS.indexOf(section) + 1).find((later) => later.node)?.node ?? null);
    node?.querySelectorAll(".scroller:has(th.chosen)").forEach(showChosenColumn);
  }
  const shown = SECTIONS.filter(({ node }) => node);
  document.getElementById("nothing").replaceChildren(...[
    unoffered.length > 0 && caution(`The link asked for ${unoffered.join(" and ")}, which this page does not have. It shows ${document.getElementById("showing").textContent}.`),
    !shown.length && element("p.empty", "There is nothing to show for this choice."),
  ].filter(Boolean));
  nav.replaceChildren(...shown.map(({ id, title }) => link({ ...CLOSED, section: id }, title, { scrollsTo: id })));
  drawCharts();
}

function showChosenColumn(scroller) {
  scroller.scrollLeft = scroller.querySelector("th.chosen").getBoundingClientRect().right - scroller.getBoundingClientRect().right;
}

let openedBasis;

async function drawOpened() {
  const basis = view.open && JSON.stringify([isNarrow(), ...[...OPENING, "more"].map((name) => view[name] || "")]);
  if (basis === openedBasis) return;
  openedBasis = basis;
  if (!view.open) {
    // Printing draws the page again, and with it the link that the dialog would give the focus back to.
    const wasOpen = dialog.open;
    dialog.close();
    if (wasOpen) focusKeyed(main, dialog.openerKey);
    return;
  }
  if (!dialog.open) dialog.openerKey = document.activeElement?.dataset.key;
  const asked = { ...view };
  const content = element("div", await openedAmount(asked));
  if (basis !== openedBasis) return;
  const amountKey = addressOf({ ...asked, steps: "", more: "", section: "" });
  const body = dialog.querySelector(".opened");
  const isSame = dialog.open && dialog.amountKey === amountKey;
  keepingFocus(() => body.replaceChildren(...content.childNodes));
  dialog.amountKey = amountKey;
  if (!dialog.open) dialog.showModal();
  if (!isSame || !dialog.contains(document.activeElement)) focusOn(body.querySelector("h2"));
  if (!isSame) dialog.scrollTop = 0;
}

function draw(forPaper = isPaper()) {
  keepingPlace(() => keepingFocus(() => {
    document.documentElement.className = forPaper ? "paper" : innerWidth < NARROW_PIXELS ? "narrow" : "";
    offerChoices();
    drawSections();
  }));
  unoffered = [];
  markSection();
  if (!forPaper) drawOpened();
}

function arrive() {
  const place = history.state?.scrollY;
  readAddress();
  const { section } = view;
  draw();
  if (place !== undefined) scrollTo(0, place);
  else if (section) showPlace(view.site && section === "sites" ? "site" : section);
  markSection();
}

let placeOnScreen = 0;

// On paper an opened amount stands alone, and the top layer of a modal dialog would not run over pages.
function setPaper(isForPaper) {
  if (isForPaper && !isPaper()) placeOnScreen = scrollY;
  if (dialog.open) {
    dialog.close();
    dialog[isForPaper ? "show" : "showModal"]();
  }
  draw(isForPaper);
  if (!isForPaper) scrollTo(0, placeOnScreen);
  markSection();
}

let resizing;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(draw, 200);
});
addEventListener("beforeprint", () => setPaper(true));
addEventListener("afterprint", () => setPaper(false));
addEventListener("popstate", arrive);
dialog.querySelector("button").onclick = () => go(CLOSED);
dialog.onclick = ({ target }) => target === dialog && go(CLOSED);
dialog.oncancel = (event) => {
  event.preventDefault();
  go(CLOSED);
};
history.scrollRestoration = "manual";
document.getElementById("undrawn").remove();
arrive();
followScrolling();
