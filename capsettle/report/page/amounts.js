// The net, and the months side by side.

const isResourceCharge = (charge) => charge.subject === "capacity" && !charge.is_uplift;

// Each charge that these rows have, in the catalogue's order, with its rows and their total.
function chargeTotals(rows) {
  const byCharge = grouped(rows, "charge");
  return data.charges
    .filter(({ charge }) => byCharge.has(charge))
    .map((charge) => ({ ...charge, rows: byCharge.get(charge.charge), cents: total(byCharge.get(charge.charge), "amount") }));
}

const centsOf = (charges) => charges.reduce((sum, { cents }) => sum + cents, 0n);
const chargeLabel = (row) => [row.charge_name, row.charge && !isNarrow() && element("span.code", row.charge)];
const sumOf = (name, charges) => ({ charge_name: name, rows: charges.flatMap((each) => each.rows), cents: centsOf(charges) });
const chargesOf = (step) => (step.isNet ? {} : chargesIn(step.rows));

const KINDS = [
  { name: "Availability payments", colour: COLOURS.navy, has: (each) => each.charge === "CAAP" },
  { name: "Other payments", colour: COLOURS.teal, has: (each) => isResourceCharge(each) && each.charge !== "CAAP" && each.cents > 0n },
  { name: "Charges", colour: COLOURS.red, has: (each) => isResourceCharge(each) && each.charge !== "CAAP" && each.cents < 0n },
  { name: "Capacity uplift", colour: COLOURS.grey, has: (each) => each.subject === "capacity" && each.is_uplift },
  { name: "Day-ahead amounts", colour: COLOURS.amber, has: (each) => each.subject !== "capacity" },
];

// Beside an uplift or a day-ahead amount, the capacity resources' own net is worth a row too.
function withTotals(charges) {
  const own = charges.filter(isResourceCharge);
  const others = charges.filter((each) => !isResourceCharge(each));
  const subtotal = own.length > 0 && others.length > 0 && sumOf("Net to capacity resources", own);
  const net = { ...sumOf(subtotal ? "Net of all lines" : "Net amount", charges), isNet: true };
  return { steps: [...own, subtotal, ...others, net].filter(Boolean), subtotal, net };
}

function netSection() {
  const rows = inView(data.amounts);
  const charges = chargeTotals(rows);
  if (!charges.length) return null;
  const { steps, subtotal, net } = withTotals(charges);
  // The whole market's net tells nothing, since the uplift recovers all that resources are paid.
  const isWholeMarket = subtotal && distinct(rows, "participant_id").length > 1 && centsOf(charges.filter((each) => each.subject === "capacity")) === 0n;
  const parts = (isWholeMarket ? KINDS.slice(0, 3) : KINDS).filter(({ has }) => charges.some(has)).map(({ name, has }) => sumOf(name, charges.filter(has)));
  const incomplete = data.months.filter((month) => isInPeriod(month) && !month.is_complete);
  return [
    lead(charges[0].charge === "CAAP" ? "From the gross payment, through each charge." : "What each charge came to.",
      element("span.hint", " Open any underlined amount to see how it came about.")),
    data.is_outdated && caution("An earlier capsettle settled these amounts, and its rules have since been corrected. Run it again."),
    incomplete.length > 0 && caution(`Data seems to be missing in ${incomplete.map((month) => monthName(month.billing_period)).join(", ")}, so amounts may change.`),
    tiles((isWholeMarket ? [subtotal, ...parts, net] : [net, ...parts]).map((step) => [step.charge_name, opensDollars(step.cents, chargesOf(step))])),
    element("div.pair",
      element("div.steps", table(
        [["Charge", chargeLabel], ["Amount ($)", (step) => opens(step.cents, chargesOf(step)), "number"]], steps, (step) => (step.charge ? "" : "total"))),
      waterfall("A waterfall of the charges in the table", steps.map((step) => ({ name: step.charge_name, cents: step.cents, isTotal: !step.charge })))),
    chosenMonth() && note(`${monthName(chosenMonth())} as last settled: ${standing(chosenMonth(), inView(book("moved"))).toLowerCase()}.`),
    rulesNote(),
    roomNote(),
  ];
}

function roomNote() {
  const unlisted = lineCount(inView(book("today")).filter((row) => row.first_line === null));
  const lacks = [
    unlisted > 0 && `${counted(unlisted, "line")} of its largest totals`,
    wholeLevels && (Number(wholeLevels) ? `some steps below the first ${counted(Number(wholeLevels), "level")} of a line` : "many lines' steps"),
  ].filter(Boolean);
  return lacks.length > 0 && note(`To stay small enough to mail, this page leaves out ${lacks.join(" and ")}. Where they would be, it gives the `,
    element("code", "capsettle explain"), " command for them. Every total is whole.");
}

// A chosen month is shown among the others of its season, each with all that was billed in it.
function monthsSection() {
  const isShown = (row) => (seasonOf.has(view.period) ? seasonOf.get(row.billing_period) === seasonOf.get(view.period) : isInPeriod(row));
  const [rows, issued, moved] = [data.amounts, book("issued"), book("moved")].map((some) => some.filter((row) => isChosenParty(row) && isShown(row)));
  const [byMonth, issuedIn, movedIn] = [rows, issued, moved].map((some) => grouped(some, "billing_period"));
  // A file of one season may have a buy-out that was billed in a month before it.
  const earlier = (name) => ({ billing_period: name, obligation_period: data.period, is_complete: true });
  const months = distinct([...rows, ...data.months.filter(isShown)], "billing_period").map((name) => ({
    ...(data.months.find((month) => month.billing_period === name) ?? earlier(name)),
    charges: chargeTotals(byMonth.get(name) ?? []), issued: issuedIn.get(name) ?? [], moved: movedIn.get(name) ?? [],
  }));
  if (!rows.length || months.length < 2) return null;
  const kinds = KINDS.filter(({ has }) => months.some((month) => month.charges.some(has)));
  const marks = months.flatMap((month, place) => {
    const titled = (name, cents) => ({ title: `${monthName(month.billing_period)}, ${name.toLowerCase()}: ${dollars(cents)}` });
    const ends = { above: 0n, below: 0n };
    const bars = kinds.map((kind) => ({ ...kind, cents: centsOf(month.charges.filter(kind.has)) })).filter(({ cents }) => cents).map(({ name, colour, cents }) => {
      const side = cents < 0n ? "below" : "above";
      return { box: [place - 0.3, place + 0.3, plotted(ends[side]), plotted((ends[side] += cents))], colour, ...titled(name, cents) };
    });
    const net = centsOf(month.charges);
    return [...bars, { dot: [place, plotted(net)], isDiamond: true, colour: COLOURS.navy, ...titled("Net", net) }];
  });
  return [
    lead("The amounts as last settled, which may differ from those issued. Payments stand above the line and collections below it. The diamond is the month's net."),
    legend(kinds),
    chart("Each month's payments and charges, as in the tables below", isPaper() ? 200 : 300, marks,
      { x: across(months.map((month) => monthName(month.billing_period))), y: MONEY_AXIS }),
    ...[...grouped(months, "obligation_period")].map(([name, own]) => seasonTable(name, own)),
  ];
}

function standing(month, moved) {
  const statement = statementOf.get(month);
  if (!statement) return "Not issued";
  return !statement.is_whole ? `v${statement.version} unreadable` : moved.length ? `Changed since v${statement.version}` : `Same as v${statement.version}`;
}

function seasonTable(season, months) {
  const charges = chargeTotals(months.flatMap((month) => month.charges.flatMap((each) => each.rows)));
  const within = (some) => ({ months: some.map((month) => month.billing_period).join() });
  const isChosen = (month) => month.billing_period === view.period;
  const hasMoved = months.some((month) => month.moved.length);
  const issuedRows = hasMoved ? [{ charge_name: `Net as last issued${forSeason()}`, book: "issued" }, { charge_name: "Change since", book: "moved" }] : [];
  const monthColumn = (month) => [
    [monthName(month.billing_period), data.statements.length > 0 && element("small", standing(month.billing_period, month.moved)), !month.is_complete && element("small", "Incomplete")],
    (step) => {
      const rows = step.book ? month[step.book] : step.rows.filter((row) => row.billing_period === month.billing_period);
      return rows.length > 0 && opens(total(rows, "amount"), { ...within([month]), ...(step.book ? { book: step.book } : chargesOf(step)) });
    },
    isChosen(month) ? "number.chosen" : "number",
  ];
  const columns = [
    ["Charge", "charge_name", "wraps"],
    // A phone has room for two months, and one scrolled half under the names would be misread.
    ...[...months].sort((one, other) => (isNarrow() ? isChosen(other) - isChosen(one) : 0)).map(monthColumn),
    ["Total", (step) => !step.book && opens(step.cents, { ...within(months), ...chargesOf(step) }), "number"],
  ];
  return charges.length > 0 && element("div.whole.wide",
    element("h3", periodName(season)),
    table(columns, [...withTotals(charges).steps, ...issuedRows], (step) => (step.book ? "aside" : step.charge ? "" : "total")));
}
