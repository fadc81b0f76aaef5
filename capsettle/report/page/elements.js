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

const lead = (text) => element("p.lead", text);
const note = (text) => element("p.note", text);
const badge = (text, tone = "") => element(`span.badge.${tone}`, text);
const amount = (cents) => element(cents < 0n ? "span.negative" : "span", money(cents));
const amountOf = (column) => (row) => row[column] !== null && amount(units(row[column]));
const button = (text, onclick) => Object.assign(element("button", text), { onclick });

const tiles = (pairs) =>
  element("div.tiles", pairs.filter(Boolean).map(([name, value]) => element("div.tile", element("span", name), element("strong", value))));

function legend(entries) {
  return element("div.legend", entries.map(({ name, colour }) => {
    const swatch = element("i");
    swatch.style.background = colour;
    return element("span", swatch, name);
  }));
}

// A column is [heading, the name of a field or a function of the row, classes].
function table(columns, rows, rowClass = () => "") {
  const cell = (row, [heading, value, classes = ""]) => {
    const node = element(`td.${classes}`, typeof value === "string" ? row[value] : value(row));
    if (typeof heading === "string") node.dataset.heading = heading;
    return node;
  };
  return element("div.scroller", element("table",
    element("thead", element("tr", columns.map(([heading, , classes = ""]) => element(`th.${classes}`, heading)))),
    element("tbody", rows.map((row, place) => element(`tr.${rowClass(row, place)}`, columns.map((column) => cell(row, column))))),
  ));
}

// A table of any length, of which a screen shows the start. `source` is where to find all of it.
function listing(columns, rows, source, leftOut = 0) {
  const listed = rows.slice(0, MOST_ROWS);
  const box = element("div.listing.folded", table(columns, listed, (_, place) => (place < ROWS_SHOWN ? "" : "extra")));
  if (listed.length > ROWS_SHOWN) {
    const unfold = `Show ${counted(listed.length - ROWS_SHOWN, "more row")}`;
    box.append(button(unfold, ({ target }) => (target.textContent = box.classList.toggle("folded") ? unfold : "Show fewer")));
  }
  if (rows.length > MOST_ROWS) box.append(note(`These are the first of ${counted(rows.length, "row")}. Narrow the page to see others.`));
  if (leftOut) box.append(note(`This page had no room for ${counted(leftOut, "more row")} of ${source}.`));
  return box;
}
