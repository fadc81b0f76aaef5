// One event hour by hour and site by site, and the meters that cannot be trusted.

const EVENT_CHARGES = "CADC,CATAP,CAEOP";
const TEST_CHARGES = "CACC,CAIPA";
const EXCEPTIONS = { gap: ["Gap", "bad"], spike: ["Spike", "warning"], dead: ["Dead", "warning"], estimated: ["Estimated", ""] };
const USES = { activation: "In the event's hours", adjustment: "In its adjustment hours", baseline: "On a baseline day" };

const sitesOf = byEvent(data.sites);

function sitesSection() {
  const events = eventsInView();
  if (!events.length) return null;
  const event = events.find(({ key }) => key === view.event) ?? events[0];
  const label = (each) => `${each.resource_id}, ${each.trading_date}: ${outcome(each)[0].toLowerCase()}`;
  return [
    lead("One activation: what was required in each hour, and what each site did against a baseline of its own."),
    events.length > 1 && picker("Event", "event", events.map((each) => [each.key, label(each)]), event.key, { site: "" }),
    element("h3", `${event.resource_id}, ${event.kind === "market" ? "activation" : sentence(event.kind).toLowerCase()} on ${event.trading_date} `, outcomeBadge(event)),
    event.test && testVerdict(event),
    eventHours(event),
    eventSites(event),
  ];
}

function testVerdict({ test, resource_id, obligation_period }) {
  const asked = { open: TEST_CHARGES, by: "", of: resource_id, months: "", season: obligation_period };
  const charges = book("today").filter((row) => row.resource_id === resource_id && row.obligation_period === obligation_period && listIn(TEST_CHARGES).includes(row.charge));
  return lead(`It counts as ${quantity(test.delivered_mw)} MW over the whole test, and needed ${quantity(test.needed_mw)} MW to pass.`,
    test.verdict && ` The IESO's verdict is ${test.verdict}.`,
    charges.length > 0 && [
      ` Its capacity and UCAP adjustment charges in ${data.period && seasonOf.has(data.period) ? "this month" : "the season"} are `,
      opensDollars(total(charges, "amount"), asked), "."]);
}

function eventHours(event) {
  const result = (hour) => {
    if (hour.is_missing) return badge("? Readings missing", "warning");
    if (hour.is_marked) return badge(event.test ? "✕ Under the pass mark" : "✕ Failed", "bad");
    if (hour.lacks) return badge(LACKS[hour.lacks], "warning");
    return event.test ? "At or over the pass mark" : hour.is_failed === false ? "Followed" : "Not judged";
  };
  const dollarsOf = (hour) => hour.amount !== null && (units(hour.amount)
    ? opens(units(hour.amount), { ...whoseAndWhen(event), open: EVENT_CHARGES, on: event.trading_date, hour: hour.hour }) : "0.00");
  const figure = (heading, column) => [heading, (hour) => quantity(hour[column]), "number"];
  return [
    listing("sites-hours", [
      ["Hour ending", (hour) => `HE ${hour.hour}`],
      event.test ? ["To pass (MW)", () => quantity(event.test.needed_mw), "number"] : figure("Required (MW)", "asked_mw"),
      figure("Baseline (MWh)", "baseline_mwh"), figure("Used (MWh)", "consumption_mwh"), figure("Delivered (MWh)", "delivered_mwh"),
      ["Result", result], ...(event.kind === "capacity_test" ? [] : [["Amount ($)", dollarsOf, "number"]]),
    ], event.hourly, { shown: 24, rowClass: (hour) => (hour.is_marked ? "marked" : "") }),
    event.is_judged && event.kind !== "capacity_test" && note("An hour fails if, in any five minutes, delivery is under what was required less a dead band. So it can pass with less, or fail on one interval."),
  ];
}

function siteFlags(site) {
  return [
    site.unmeasured_hours > 0 && badge(`Not measured in ${counted(site.unmeasured_hours, "hour")}`, "bad"),
    site.is_doubtful && badge("Doubtful readings", "warning"),
  ].filter(Boolean);
}

const siteHour = (site, place) => (site.curtailments[place] === null ? "?"
  : site.are_short[place] ? element("span.short", `▾ ${quantity(site.curtailments[place])}`) : quantity(site.curtailments[place]));

function eventSites(event) {
  const sites = sitesOf.get(event.key) ?? [];
  const leftOut = data.left_out.sites && (!sites.length || sites.length < sites[0].site_count);
  const command = leftOut && note("This page had no room for all of this event's sites. They are in marts.site_records.");
  if (!sites.length) return command || note("It has no sites with baselines of their own. Only commercial and industrial resources do.");
  const site = sites.find(({ meter_id }) => meter_id === view.site);
  const hourColumn = (hour, place) => [`HE ${hour.hour} ${hourMark(hour)}`.trim(), (each) => siteHour(each, place), hour.is_marked ? "number.marked" : "number"];
  return [
    element("h3", `${counted(sites[0].site_count, "site")}, the worst first`),
    listing("sites", [
      ["Site", (each) => [link({ site: each.meter_id, event: event.key }, each.meter_id, { scrollsTo: "site" }), siteFlags(each).map((flag) => element("small", flag))]],
      ["Nominated (MW)", (each) => quantity(each.nominated_mw), "number"], ["Baseline (MW)", (each) => quantity(each.baseline_mw), "number"],
      ["Delivered (MW)", (each) => quantity(each.delivered_mw), "number"],
      ["Of nomination", (each) => each.delivered_percent !== null && `${each.delivered_percent.replace("-", "−")}%`, "number"],
      ...event.hourly.map(hourColumn),
    ], sites, { onPaper: 60, rowClass: (each) => (each === site ? "chosen" : "") }),
    note("Each hour has the MWh that the site curtailed: ▾ is under its nomination, and ? was not measured. ",
      "A site's own baseline is capsettle's method and not the IESO's, so the sites need not add up to the resource. One on outage is not listed."),
    command,
    site && siteDetail(event, site),
  ];
}

function siteDetail(event, site) {
  const hours = event.hourly.map(({ hour }, place) => ({ hour, place, is_missing: site.consumptions[place] === null, is_marked: site.are_short[place] }));
  const figure = (heading, column) => [heading, ({ place }) => quantity(site[column][place]) || "?", "number"];
  const isOwn = (row) => row.meter_id === site.meter_id && row.resource_id === site.resource_id;
  const others = data.sites.filter((row) => isOwn(row) && row.trading_date !== site.trading_date).reverse();
  const exceptions = data.exceptions.filter((row) => isOwn(row) && row.event_date === site.trading_date);
  return withId("site", element("div.whole",
    element("h3", `${site.meter_id} on ${site.trading_date}`),
    element("div.pair",
      element("div", table([
        ["Hour ending", ({ hour }) => `HE ${hour}`], figure("Own baseline (MWh)", "baselines"), figure("Used (MWh)", "consumptions"),
        ["Curtailed (MWh)", ({ place }) => siteHour(site, place), "number"],
      ], hours),
      others.length > 0 && note(`In its other events it delivered ${others.map((row) =>
        `${row.delivered_mw === null ? "an unknown amount" : `${quantity(row.delivered_mw)} MW`} on ${row.trading_date}`).join(", ")}.`)),
      baselineChart(hours, site.baselines, site.consumptions, isPaper() ? 120 : 190)),
    exceptions.length > 0 && exceptionListing("sites-exceptions", exceptions)));
}

function exceptionListing(name, rows, options) {
  const meter = (row) => (sitesOf.get(eventKey(row.resource_id, row.event_date))?.some(({ meter_id }) => meter_id === row.meter_id)
    ? link({ section: "sites", event: eventKey(row.resource_id, row.event_date), site: row.meter_id }, row.meter_id, { scrollsTo: "site" }) : row.meter_id);
  return listing(name, [
    ["Meter", (row) => [meter(row), element("small", row.resource_id)]],
    ["Kind", (row) => badge(...EXCEPTIONS[row.kind])],
    ["When", (row) => [row.trading_date, element("small", `HE ${hourSpan(row.hours)}`)]],
    ["Event", (row) => [row.event_date, element("small", USES[row.used_for])]],
    ["Read (kWh)", (row) => quantity(row.kwh) || "Nothing", "number"], ["Typical (kWh)", (row) => quantity(row.typical_kwh), "number"],
    ["Input", (row) => placeOf(row.source_file, row.source_line), "wraps.full"],
  ], rows, options);
}

function exceptionsSection() {
  const rows = inView(data.exceptions);
  if (!rows.length && !data.left_out.exceptions) return null;
  return [
    lead("Gaps, spikes, dead meters and estimates in the hours that events use. The amounts rest on these readings as they stand."),
    exceptionListing("exceptions", rows, { source: "marts.meter_exceptions", leftOut: data.left_out.exceptions }),
  ];
}
