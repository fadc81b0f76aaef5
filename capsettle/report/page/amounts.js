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

const KINDS = [
  { name: "Availability payments", colour: COLOURS.navy, has: (each) => each.charge === "CAAP" },
  { name: "Other payments", colour: COLOURS.teal, has: (each) => isResourceCharge(each) && each.charge !== "CAAP" && each.cents > 0n },
  { name: "Charges", colour: COLOURS.red, has: (each) => isResourceCharge(each) && each.charge !== "CAAP" && each.cents < 0n },
  { name: "Capacity uplift", colour: COLOURS.grey, has: (each) => each.subject === "capacity" && each.is_uplift },
  { name: "Day-ahead amounts", colour: COLOURS.amber, has: (each) => each.subject !== "capacity" },
];

// In a whole market the uplift recovers what resources are paid, so their own net is worth a row too.
function withTotals(charges) {
  const sumOf = (name, some) => ({ charge_name: name, rows: some.flatMap((each) => each.rows), cents: centsOf(some) });
  const own = charges.filter(isResourceCharge);
  const others = charges.filter((each) => !isResourceCharge(each));
  const subtotal = own.length > 0 && others.length > 0 && sumOf("Net to capacity resources", own);
  const net = sumOf(subtotal ? "Net of all lines" : "Net amount", charges);
  return { steps: [...own, subtotal, ...others, net].filter(Boolean), subtotal, net };
}

function netSection() {
  const charges = chargeTotals(inView(data.amounts));
  if (!charges.length) return null;
  const { steps, subtotal, net } = withTotals(charges);
  const tileOf = (step) => [step.charge_name, dollars(step.cents)];
  const parts = (subtotal ? KINDS.slice(0, 3) : KINDS).filter(({ has }) => charges.some(has));
  const incomplete = data.months.filter((month) => isInPeriod(month) && !month.is_complete);
  return [
    lead(charges[0].charge === "CAAP" ? "From the gross payment, through each charge." : "What each charge came to."),
    data.is_outdated && element("p.caution", "An earlier capsettle settled these amounts, and its rules have since been corrected. Run it again."),
    incomplete.length > 0 && element("p.caution",
      `Data seems to be missing in ${incomplete.map((month) => monthName(month.billing_period)).join(", ")}, so amounts may change.`),
    tiles([
      tileOf(subtotal || net),
      ...parts.map(({ name, has }) => [name, dollars(centsOf(charges.filter(has)))]),
      subtotal && tileOf(net),
    ]),
    element("div.pair",
      element("div.steps", table([["Charge", chargeLabel], ["Amount ($)", (step) => amount(step.cents), "number"]], steps, (step) => (step.charge ? "" : "total"))),
      waterfall(steps)),
    rulesNote(),
  ];
}

// Its bars line up with the rows of the table beside it.
function waterfall(steps) {
  const rowHeight = isPaper() || isNarrow() ? 22 : 32;
  const bars = (color) => ({ marker: { color } });
  return chart("A waterfall of the charges in the table", rowHeight * (steps.length + 1), [{
    type: "waterfall", orientation: "h", width: 0.62,
    y: steps.map((_, place) => place),
    x: steps.map((step) => plotted(step.cents)),
    measure: steps.map((step) => (step.charge ? "relative" : "total")),
    hovertext: steps.map((step) => `${step.charge_name}<br>${dollars(step.cents)}`), hoverinfo: "text",
    increasing: bars(COLOURS.teal), decreasing: bars(COLOURS.red), totals: bars(COLOURS.navy),
    connector: { line: { color: COLOURS.grey, width: 1 } },
  }], {
    margin: { t: rowHeight, b: 0, r: 20, l: 20 },
    xaxis: { ...MONEY_AXIS, side: "top", nticks: isNarrow() ? 4 : 6, tickangle: 0, automargin: false },
    yaxis: {
      ...labelled(steps.map((step) => step.charge_name)), showticklabels: isNarrow(), tickfont: { size: 10 },
      range: [steps.length - 0.5, -0.5],
    },
  });
}

// A chosen month is shown among the others of its season.
function monthsSection() {
  const season = seasonOf.get(view.period) ?? view.period;
  const rows = data.amounts.filter((row) => isChosenParty(row) && (!season || isInPeriod(row, season) || row.billing_period === view.period));
  const byMonth = grouped(rows, "billing_period");
  // A file of one season may have a buy-out that was billed in a month before it.
  const earlier = (name) => ({ billing_period: name, obligation_period: data.period, is_complete: true });
  const months = distinct([...rows, ...data.months.filter((month) => isInPeriod(month, season))], "billing_period").map((name) => ({
    ...(data.months.find((month) => month.billing_period === name) ?? earlier(name)),
    charges: chargeTotals(byMonth.get(name) ?? []),
  }));
  if (!rows.length || months.length < 2) return null;
  const kinds = KINDS.filter(({ has }) => months.some((month) => month.charges.some(has)));
  const series = (name, cents) => ({
    x: months.map((_, place) => place), y: cents.map(plotted), hoverinfo: "text",
    hovertext: cents.map((each, place) => `${monthName(months[place].billing_period)}<br>${name}: ${dollars(each)}`),
  });
  const bars = kinds.map(({ name, colour, has }) => ({
    type: "bar", marker: { color: colour }, ...series(name, months.map((month) => centsOf(month.charges.filter(has)))),
  }));
  const nets = {
    mode: "markers", marker: { color: "white", size: 9, symbol: "diamond", line: { color: "#1b2733", width: 1.5 } },
    ...series("Net", months.map((month) => centsOf(month.charges))),
  };
  return [
    lead("Payments stand above the line and collections below it. The diamond is the month's net."),
    legend(kinds),
    chart("Each month's payments and charges", isPaper() ? 200 : 300, [...bars, nets], {
      barmode: "relative", bargap: 0.4, yaxis: MONEY_AXIS,
      xaxis: { ...labelled(months.map((month) => monthName(month.billing_period))), ...(isNarrow() && { tickfont: { size: 10 }, tickangle: -60 }) },
    }),
    ...[...grouped(months, "obligation_period")].map(([name, own]) => seasonTable(name, own)),
  ];
}

function seasonTable(season, months) {
  const charges = chargeTotals(months.flatMap((month) => month.charges.flatMap((each) => each.rows)));
  const monthColumn = ({ billing_period: month, last_version: version, is_complete: isComplete }) => [
    [monthName(month), version && element("small", `Issued v${version}`), !isComplete && element("small", "Incomplete")],
    (charge) => {
      const rows = charge.rows.filter((row) => row.billing_period === month);
      return rows.length > 0 && amount(total(rows, "amount"));
    },
    month === view.period ? "number.chosen" : "number",
  ];
  const columns = [
    ["Charge", "charge_name", "wraps"],
    ...months.map(monthColumn),
    ["Total", (row) => amount(row.cents), "number"],
  ];
  return charges.length > 0 && element("div.whole",
    element("h3", periodName(season)), table(columns, withTotals(charges).steps, (row) => (row.charge ? "" : "total")));
}
