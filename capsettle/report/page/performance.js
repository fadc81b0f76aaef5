// Activations and capacity tests.

const CARDS_SHOWN = 6;

// The words, the badge's tone, and how soon a reader should see it.
function outcome(activation) {
  if (activation.is_excused) return ["Excused", "", 3];
  if (activation.missing_hours) return [`Gaps in ${counted(activation.missing_hours, "hour")}`, "warning", 1];
  if (activation.kind === "capacity_test") return ["Judged as a test", "", 3];
  if (activation.failed_hours) return [`Short in ${counted(activation.failed_hours, "hour")}`, "bad", 0];
  return activation.is_judged ? ["Followed", "good", 2] : ["Measured", "", 3];
}

const outcomeBadge = (activation) => badge(...outcome(activation));

function activationsSection() {
  const activations = inView(data.activations).sort((one, other) => outcome(one)[2] - outcome(other)[2]);
  if (!activations.length) return null;
  const cards = element("div.cards", activations.slice(0, CARDS_SHOWN).map(activationCard));
  const more = button("Show more charts", () => {
    const shown = cards.children.length;
    cards.append(...activations.slice(shown, shown + 2 * CARDS_SHOWN).map(activationCard));
    more.hidden = cards.children.length === activations.length;
    drawCharts();
  });
  return [
    lead(`${counted(activations.length, "activation")} of demand response, with any that fell short first. The gap under the baseline is what was curtailed.`),
    legend([
      { name: "Baseline", colour: COLOURS.navy },
      { name: "Consumption", colour: COLOURS.blue },
      ...(activations.some((each) => each.missing_hours) ? [{ name: "Readings missing", colour: COLOURS.amber }] : []),
    ]),
    element("div", cards, activations.length > CARDS_SHOWN && more),
    element("h3", "Each activation"),
    listing([
      ["Resource", "resource_id"], ["Date", "trading_date"], ["Kind", (row) => sentence(row.kind)],
      ["Hours ending", ({ hours }) => (hours.length > 1 ? `${hours[0]}–${hours.at(-1)}` : hours[0])],
      ["Curtailed (MWh)", (row) => quantity(row.curtailed_mwh), "number"], ["Dispatch", outcomeBadge],
    ], activations),
  ];
}

function activationCard(activation) {
  const series = (name, column) => ({
    x: activation.hours, y: activation[column].map((mwh) => mwh && Number(mwh)), hovertemplate: `${name}: %{y:,.3f} MWh<extra></extra>`,
  });
  const colours = activation.is_missing.map((isMissing) => (isMissing ? COLOURS.amber : COLOURS.blue));
  return element("figure",
    element("figcaption", element("strong", activation.resource_id),
      element("small", outcomeBadge(activation), `${activation.trading_date} · ${sentence(activation.kind)}`)),
    chart("Baseline and consumption by hour", isPaper() ? 110 : 160, [
      { type: "bar", width: 0.6, marker: { color: colours }, ...series("Consumption", "consumption_mwh") },
      { mode: "lines+markers", line: { color: COLOURS.navy }, ...series("Baseline", "baseline_mwh") },
    ], {
      hovermode: "x", margin: { t: 14 },
      xaxis: { tickvals: activation.hours, tickprefix: "HE ", showgrid: false },
      yaxis: { rangemode: "tozero", nticks: 4, ticksuffix: " MWh" },
    }));
}

function testsSection() {
  const tests = inView(data.tests);
  if (!tests.length) return null;
  const mw = (heading, column) => [`${heading} (MW)`, (row) => quantity(row[column]), "number"];
  return [
    lead(`${tests.filter((test) => !test.is_failed).length} of ${counted(tests.length, "test")} passed. The IESO's verdict, where there is one, outranks the measurement.`),
    listing([
      ["Resource", "resource_id"], ["Date", "test_date"],
      ["Result", (row) => [row.is_failed ? badge("Failed", "bad") : badge("Passed", "good"), row.is_disputed && [" ", badge("Disputed")]]],
      mw("Delivered", "delivered_mw"), mw("Needed", "needed_mw"), mw("Obligation", "cco_mw"),
      ["UCAP adjustment", "ucap_adjustment", "number"],
    ], tests),
  ];
}
