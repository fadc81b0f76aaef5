// Everything is built as nodes, never as markup, so a name is always text.

const ROWS_SHOWN = 10;
const MOST_ROWS = 1000;

function element(tagAndClasses, ...children) {
  const [tag, ...classes] = tagAndClasses.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

const lead = (...text) => element("p.lead", text);
const note = (...text) => element("p.note", text);
const caution = (...text) => element("p.caution", text);
const badge = (text, tone = "") => element(`span.badge.${tone}`, text);
const amount = (cents) => element(cents < 0n ? "span.negative" : "span", money(cents));
const amountOf = (column) => (row) => row[column] !== null && amount(units(row[column]));
const withId = (id, node) => Object.assign(node, { id });

// After a drawing, the focus goes back to whatever has the same key.
function keyed(key, node) {
  node.dataset.key = key;
  return node;
}

const button = (key, text, onclick) => keyed(key, Object.assign(element("button", text), { onclick }));

// `options` are pairs of a value and its label.
function picker(label, name, options, chosen, change = {}) {
  const select = keyed(name, element("select", options.map(([value, text]) => new Option(text, value))));
  select.value = chosen;
  select.onchange = () => go({ ...change, [name]: select.value });
  return element("label.picker", label, select);
}

const tiles = (pairs) =>
  element("div.tiles", pairs.filter(Boolean).map(([name, value]) => element("div.tile", element("span", name), element("strong", value))));

// An entry has a colour, and may have a `mark` or the class of a `line` as well.
function legend(entries) {
  return element("div.legend", entries.map(({ name, colour, mark, line }) => {
    const swatch = element(line ? `i.line.${line}` : "i", mark);
    swatch.style[line ? "borderColor" : "background"] = colour;
    return element("span", swatch, name);
  }));
}

// A column is [heading, the name of a field or a function of the row, classes].
function table(columns, rows, rowClass = () => "") {
  const cell = (row, [heading, value, classes = ""]) => {
    const node = element(`td.${classes}`, typeof value === "string" ? row[value] : value(row));
    node.dataset.heading = [heading].flat()[0];
    return node;
  };
  const headingOf = ([heading, , classes = ""]) => Object.assign(element(`th.${classes}`, heading), { scope: "col" });
  return element("div.scroller", element("table",
    element("thead", element("tr", columns.map(headingOf))),
    element("tbody", rows.map((row, place) => element(`tr.${rowClass(row, place)}`, columns.map((column) => cell(row, column))))),
  ));
}

const isUnfolded = (name) => listIn(view.more).includes(name);

// `name` starts with its section's.
function unfolder(name, text) {
  const node = button(name, isUnfolded(name) ? "Show fewer" : text, () => go({ more: toggled(view.more, name) }, { isNewEntry: false }));
  node.setAttribute("aria-expanded", isUnfolded(name));
  return node;
}

// A table of any length, of which a screen shows the start. `source` is where to find all of it.
function listing(name, columns, rows, { source, leftOut = 0, shown = isNarrow() ? ROWS_SHOWN / 2 : ROWS_SHOWN, rowClass, onPaper = MOST_ROWS } = {}) {
  const most = Math.min(rows.length, MOST_ROWS);
  const count = isUnfolded(name) ? most : Math.min(most, isPaper() ? onPaper : shown);
  return element("div.listing",
    table(columns, rows.slice(0, count), rowClass),
    most > shown && unfolder(name, `Show ${counted(most - shown, "more row")}`),
    rows.length > count && (isPaper() || isUnfolded(name))
      && note(`These are the first ${count.toLocaleString("en-CA")} of ${counted(rows.length, "row")}. Narrow the page to see others.`),
    leftOut > 0 && note(`This page had no room for ${counted(leftOut, "more row")} of ${source}.`));
}

// A date that rests on a guess, or that has gone by, must not look like one to work to.
function dueDate(date, isAssumed) {
  if (!date) return "Not known";
  const days = daysUntil(date);
  return [
    element(days < 0 ? "s" : "span", date),
    element("small",
      days < 0 ? badge(`Passed ${counted(-days, "day")} ago`) : badge(days ? `In ${counted(days, "day")}` : "Today", days <= 7 && !isAssumed ? "bad" : ""),
      isAssumed && [" ", badge("Assumed", "warning")]),
  ];
}
