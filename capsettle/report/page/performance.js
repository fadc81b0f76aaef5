// Activations and capacity tests.

const CARDS_SHOWN = 6;
const LACKS = { schedule: "No schedule", bid: "No real-time bid", price: "No energy price" };

const eventKey = (resource, date) => `${date} ${resource}`;
const byEvent = (rows, date = "trading_date") => grouped(rows, (row) => eventKey(row.resource_id, row[date]));
const [hoursOf, testsOf] = [byEvent(data.event_hours), byEvent(data.tests, "test_date")];

// The words, the badge's tone, and how soon a reader should see it.
function outcome(event) {
  if (event.test?.is_failed) return ["Failed its test", "bad", 0];
  if (event.is_excused) return ["Excused", "", 5];
  if (event.missing_hours) return [`Gaps in ${counted(event.missing_hours, "hour")}`, "warning", 2];
  if (event.kind === "capacity_test") return event.test ? ["Passed its test", "good", 4] : ["No result yet", "warning", 3];
  const failed = event.hourly.filter((hour) => hour.is_failed).length;
  if (failed) return [`Short in ${counted(failed, "hour")}`, "bad", 1];
  const lack = event.hourly.find((hour) => hour.lacks)?.lacks;
  if (lack) return [LACKS[lack], "warning", 3];
  return event.is_judged ? ["Followed", "good", 4] : ["Measured", "", 5];
}

const outcomeBadge = (event) => badge(...outcome(event));

// An earlier release has no rows of event_hours. A test is judged on its mean, so its hours are only marked.
function asEvent(activation) {
  const key = eventKey(activation.resource_id, activation.trading_date);
  const test = activation.kind === "capacity_test" ? testsOf.get(key)?.[0] : undefined;
  const hourly = activation.hours.map((hour, place) => {
    const judged = hoursOf.get(key)?.[place] ?? { is_failed: activation.are_failed[place], delivered_mwh: null, asked_mw: null, amount: null };
    const isUnder = Boolean(test) && judged.delivered_mwh !== null && units(judged.delivered_mwh) < units(test.needed_mw);
    const isMissing = activation.is_missing[place];
    return {
      ...judged, hour, is_missing: isMissing, is_marked: Boolean(judged.is_failed || isUnder || isMissing),
      baseline_mwh: activation.baseline_mwh[place], consumption_mwh: activation.consumption_mwh[place],
    };
  });
  return { ...activation, key, test, hourly };
}

const eventLink = (event, content) => link({ section: "sites", event: event.key, site: "" }, content, { scrollsTo: "sites" });
const eventsInView = () => inView(data.activations).map(asEvent).sort((one, other) => outcome(one)[2] - outcome(other)[2]);

function activationsSection() {
  const events = eventsInView();
  if (!events.length) return null;
  const shown = Number(view.charts) || CARDS_SHOWN;
  return [
    lead(`${counted(events.length, "activation")} of demand response, the worst first. The gap under the baseline is what was curtailed.`),
    legend([
      { name: "Baseline", colour: COLOURS.navy, line: "solid" },
      { name: "Consumption", colour: COLOURS.blue },
      ...(events.some((each) => each.missing_hours) ? [{ name: "Readings missing", colour: COLOURS.amber, mark: "?" }] : []),
      { name: "Short of what was required", colour: "transparent", mark: "✕" },
    ]),
    element("div", element("div.cards", events.slice(0, shown).map(activationCard)),
      events.length > shown && button("charts", "Show more charts", () => go({ charts: shown + 2 * CARDS_SHOWN }, { isNewEntry: false }))),
    element("h3", "Each activation"),
    listing("activations", [
      ["Resource", (event) => eventLink(event, event.resource_id)], ["Date", "trading_date"], ["Kind", (row) => sentence(row.kind)],
      ["Hours ending", ({ hours }) => hourSpan(hours)],
      ["Curtailed (MWh)", (row) => quantity(row.curtailed_mwh), "number"], ["Result", outcomeBadge],
    ], events),
  ];
}

const hourMark = (hour) => (hour.is_missing ? "?" : hour.is_marked ? "✕" : "");

function baselineChart(hours, baselines, consumptions, height) {
  const known = (values) => values.flatMap((mwh, place) => (mwh === null ? [] : [[place, Number(mwh)]]));
  const title = (name, mwh) => `${name}: ${quantity(mwh)} MWh`;
  return chart("Baseline and consumption by hour", height, [
    ...known(consumptions).map(([place, mwh]) => ({
      box: [place - 0.3, place + 0.3, 0, mwh], colour: hours[place].is_missing ? COLOURS.amber : COLOURS.blue, title: title("Consumption", consumptions[place]),
    })),
    ...(known(baselines).length > 1 ? [{ line: known(baselines), colour: COLOURS.navy }] : []),
    ...known(baselines).map((dot) => ({ dot, colour: COLOURS.navy, title: title("Baseline", baselines[dot[0]]) })),
  ], { x: { ...across(hours), ticks: hours.map((hour, place) => [place, `HE ${hour.hour}`, hourMark(hour)]) }, y: axisIn("MWh") });
}

const activationCard = (event) => element("figure",
  element("figcaption", element("strong", eventLink(event, event.resource_id)),
    element("small", outcomeBadge(event), `${event.trading_date} · ${sentence(event.kind)}`)),
  baselineChart(event.hourly, event.baseline_mwh, event.consumption_mwh, isPaper() ? 110 : 160));

function testsSection() {
  const tests = inView(data.tests);
  if (!tests.length) return null;
  const mw = (heading, column) => [`${heading} (MW)`, (row) => quantity(row[column]), "number"];
  const events = new Set(inView(data.activations).map((each) => eventKey(each.resource_id, each.trading_date)));
  const name = ({ resource_id, test_date }, key = eventKey(resource_id, test_date)) => (events.has(key) ? eventLink({ key }, resource_id) : resource_id);
  return [
    lead(`${tests.filter((test) => !test.is_failed).length} of ${counted(tests.length, "test")} passed. The IESO's verdict, where there is one, outranks the measurement.`),
    listing("tests", [
      ["Resource", (row) => name(row)], ["Date", "test_date"],
      ["Result", (row) => [row.is_failed ? badge("Failed", "bad") : badge("Passed", "good"), row.is_disputed && [" ", badge("Disputed")]]],
      mw("Delivered", "delivered_mw"), mw("Needed", "needed_mw"), mw("Obligation", "cco_mw"),
      ["UCAP adjustment", "ucap_adjustment", "number"],
    ], tests),
  ];
}
