// An opened amount: a total as its parts, down to its lines.

const MOST_LINES_TOGETHER = 40;
const CLOSED = blank(OPENING);

const pagesLines = () => ({ ...CLOSED, open: "all", by: view.participant, of: view.resource, months: chosenMonth(), season: chosenSeason() });

// `asked` says how the lines that make up the amount differ from those that the page is narrowed to.
function opener(asked, content) {
  const node = link({ ...pagesLines(), ...asked }, content);
  node.classList.add("opens");
  node.setAttribute("aria-haspopup", "dialog");
  return node;
}

const opens = (cents, asked) => opener(asked, amount(cents));
const opensDollars = (cents, asked) => opener(asked, dollars(cents));
const chargesIn = (rows) => ({ open: distinct(rows, "charge").join() });
const whoseAndWhen = (row) => ({ by: row.participant_id, of: row.resource_id, months: row.billing_period });
const holdingOf = (row) => JSON.stringify([row.resource_id, row.participant_id]);
const chargeName = (charge) => chargeOf.get(charge)?.charge_name ?? charge;
const causeName = (cause) => cause.split(" + ").map((each) => (each === "unknown" ? "Cause not known" : sentence(each))).join(" + ");
const timeOf = (line) => [line.trading_date ?? monthName(line.billing_period), line.hour_ending && `hour ${line.hour_ending}`].filter(Boolean).join(" ");

function totalsAsked(asked) {
  const [charges, months] = [listIn(asked.open), listIn(asked.months)];
  const wanted = { participant_id: asked.by, resource_id: asked.of, cause: asked.cause, obligation_period: asked.season };
  return book(asked.book || "today").filter((row) =>
    (asked.open === "all" || charges.includes(row.charge)) && (!months.length || months.includes(row.billing_period))
    && Object.entries(wanted).every(([column, value]) => !value || row[column] === value));
}

// A dispute may date a monthly line on its month's last day.
const lastDayOf = (month) => new Date(Date.UTC(month.slice(0, 4), month.slice(5), 0)).toISOString().slice(0, 10);
const idsOfItem = (item) => new Set(data.differences.find((row) => row.item === item)?.line_ids);

function linesAsked(asked, lines) {
  const ids = asked.item && idsOfItem(asked.item);
  return lines.filter((line) => (!ids || ids.has(line.id)) && (!asked.line || line.id === asked.line)
    && (!asked.on || (line.trading_date ?? lastDayOf(line.billing_period)) === asked.on) && (!asked.hour || String(line.hour_ending) === asked.hour));
}

// Null if the page had no room for some of them.
async function linesOf(totals) {
  if (totals.some((row) => row.first_line === null)) return null;
  const lines = await Promise.all(totals.flatMap((row) => Array.from({ length: row.line_count }, async (_, place) => {
    const line = await lineAt(row.first_line + place);
    return line && { ...row, ...line, line_count: 1 };
  })));
  return lines.every(Boolean) ? lines : null;
}

async function openedAmount(asked) {
  const totals = totalsAsked(asked);
  const isNarrower = Boolean(asked.on || asked.hour || asked.line || asked.item);
  const split = (rows) => SPLITS.find(({ key, isNeeded = () => true }) => new Set(rows.map(key)).size > 1 && isNeeded(lineCount(rows)));
  const listed = isNarrower || !split(totals) ? await linesOf(totals) : null;
  const lines = listed && linesAsked(asked, listed);
  const rows = lines ?? totals;
  const isKnown = Boolean(lines) || !isNarrower;
  const heading = [trail(asked), withId("opened-title", element("h2", titleOf(asked, rows)))];
  if (!rows.length) return [heading, lead("This page has no such line.")];
  const cents = total(rows, "amount");
  return [
    heading,
    isKnown && element(cents < 0n ? "p.figure.negative" : "p.figure", dollars(cents)),
    lead([isKnown && counted(lineCount(rows), "line"), ...aboutAll(asked, rows)].filter(Boolean).join(" · ")),
    isKnown && split(rows) ? parts(asked, rows, split(rows))
      : !lines ? noRoom("This page had no room for these lines.", totals.map((row) => ({ ...row, trading_date: asked.on, hour_ending: asked.hour })))
        : lines.length > 1 ? lineListing(asked, lines)
          : lines[0].book === "moved" ? movedLine(lines[0]) : await explanation(lines[0], asked),
  ];
}

// A total opens by the first of these in which its lines differ.
const SPLITS = [
  { heading: "Charge", key: (row) => row.charge, label: (row) => chargeLabel(chargeOf.get(row.charge) ?? { charge_name: row.charge }),
    asked: (row) => ({ open: row.charge }), order: (one, other) => chargePlace(one.row) - chargePlace(other.row) },
  { heading: "Resource", key: holdingOf, label: (row) => party(row),
    asked: (row) => ({ by: row.participant_id, of: row.resource_id }), order: (one, other) => Number(size(other.cents) - size(one.cents)) },
  { heading: "Month", key: (row) => row.billing_period, label: (row) => monthName(row.billing_period), isNeeded: (lines) => lines > MOST_LINES_TOGETHER,
    asked: (row) => ({ months: row.billing_period }), order: (one, other) => one.row.billing_period.localeCompare(other.row.billing_period) },
];
const size = (cents) => (cents < 0n ? -cents : cents);
const chargePlace = (row) => data.charges.findIndex(({ charge }) => charge === row.charge);

const narrower = (asked, more) => ({ ...Object.fromEntries(OPENING.map((name) => [name, asked[name]])), steps: "", ...more });

function parts(asked, rows, { heading, key, label, asked: askedOf, order }) {
  const groups = [...grouped(rows, key).values()]
    .map((some) => ({ row: some[0], cents: total(some, "amount"), count: lineCount(some) }));
  return listing("opened", [
    [heading, ({ row }) => label(row), "wraps"],
    ["Lines", ({ count }) => count.toLocaleString("en-CA"), "number"],
    ["Amount ($)", ({ row, cents }) => opens(cents, narrower(asked, askedOf(row))), "number"],
  ], groups.sort(order), { shown: MOST_LINES_TOGETHER });
}

function lineListing(asked, lines) {
  const isMoved = lines[0].book === "moved";
  return listing("opened", [
    ["For", (line) => [timeOf(line), element("small", [line.source_id, line.component && `part ${line.component}`].filter(Boolean).join(", "))], "wraps"],
    ...(isMoved ? [["Issued", amountOf("previous_amount"), "number"], ["Today", amountOf("new_amount"), "number"]] : []),
    [isMoved ? "Change ($)" : "Amount ($)", (line) => opens(units(line.amount), narrower(asked, { months: line.billing_period, line: line.id })), "number"],
  ], lines.sort((one, other) => one.billing_period.localeCompare(other.billing_period)), { shown: MOST_LINES_TOGETHER });
}

function movedLine(line) {
  const side = (name, cents) => (cents ? opensDollars(cents, { ...whoseAndWhen(line), book: name, open: line.charge, line: line.id }) : "No line");
  return [
    tiles([
      [`Issued in version ${statementOf.get(line.billing_period).version}`, side("issued", units(line.previous_amount))],
      ["Today", side("", units(line.new_amount))],
    ]),
    note(units(line.amount) ? `Why it moved: ${causeName(line.cause).toLowerCase()}.` : "Only its charge type has changed.", " Open either amount for its steps."),
  ];
}

function titleOf(asked, rows) {
  const charges = rows.length ? distinct(rows, "charge") : listIn(asked.open);
  const what = charges.length === 1 && charges[0] !== "all" ? chargeName(charges[0]) : asked.open === "all" ? "Net amount" : `Total of ${counted(charges.length, "charge type")}`;
  return { issued: `${what}, as issued`, moved: `${what}: the change since issue` }[asked.book] ?? what;
}

function aboutAll(asked, rows) {
  const only = (column) => (distinct(rows, column).length === 1 ? rows[0][column] : null);
  const months = distinct(rows, "billing_period");
  const time = only("trading_date") ? timeOf({ ...rows[0], hour_ending: only("hour_ending") }) : asked.on || monthSpan(months);
  const version = asked.book && months.length === 1 && `version ${statementOf.get(months[0]).version}`;
  const season = asked.season && !asked.line && `lines for ${periodName(asked.season)}`;
  return [only("resource_id"), only("participant_id"), time, season, asked.cause && causeName(asked.cause), version];
}

// The way back up. Each link sets the choices after it back to the page's own.
function trail(asked) {
  const [charges, months, page] = [listIn(asked.open), listIn(asked.months), pagesLines()];
  const levels = [
    { names: ["item", "open"], label: charges.length > 1 ? counted(charges.length, "charge type") : asked.open },
    { names: ["by", "of"], label: asked.of || asked.by || "Everybody" },
    { names: ["months"], label: months.length ? monthSpan(months) : "All months" },
    { names: ["on", "hour"], label: asked.on },
    { names: ["line"], label: "Line" },
  ].filter(({ names }) => names.some((name) => (asked[name] || "") !== (page[name] || "")));
  // An item's lines are those of its own month and parties alone.
  const upTo = (place) => narrower(asked, Object.fromEntries(levels.slice(place).flatMap(({ names }) =>
    [...names, ...(names[0] === "line" ? [] : ["item"])].map((name) => [name, page[name]]))));
  const crumbs = [asked.cause ? causeName(asked.cause) : "All charges", ...levels.map(({ label }) => label)]
    .map((label, place) => element("li", place < levels.length ? link(upTo(place), label) : label));
  return levels.length > 0 && element("ol.trail", crumbs);
}

const QUOTED = new Map(data.quoted.map(([name, posix, windows]) => [name, navigator.platform.startsWith("Win") ? windows : posix]));

function commandFor(row) {
  const options = {
    resource: QUOTED.get(row.resource_id), charge: row.charge, period: row.billing_period, date: row.trading_date, hour: row.hour_ending,
    participant: data.participant && QUOTED.get(row.participant_id),
    version: row.book === "issued" && statementOf.get(row.billing_period).version,
    warehouse: data.warehouse !== "warehouse.duckdb" && QUOTED.get(data.warehouse),
  };
  const words = (names) => names.filter((name) => options[name]).map((name) => `--${name} ${options[name]}`).join(" ");
  return row.book === "moved" ? `capsettle diff ${row.billing_period} --json ${words(["warehouse"])}`.trim()
    : `capsettle explain ${words(Object.keys(options))} --full`;
}

const noRoom = (text, rows) =>
  element("div.caution", `${text} Whoever has the warehouse can see them with:`, element("pre", [...new Set(rows.map(commandFor))].join("\n")));
