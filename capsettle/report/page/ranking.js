// Who was charged most, and on which days they were short.

const isShort = (day) => units(day.shortfall_mwh) > 0n;
const shortHours = (day) => day.available_mw.flatMap((mw, place) => (units(mw) < units(day.cco_mw) ? [day.first_hour + place] : []));

function rankingSection() {
  const shortDays = inView(data.days).filter(isShort);
  const daysOf = grouped(shortDays, "resource_id");
  const amounts = inView(data.amounts).filter((row) => !chargeOf.get(row.charge).is_uplift);
  const ranked = [...grouped(amounts, holdingOf).values()]
    .map((rows) => ({ ...rows[0], all: chargeTotals(rows), days: daysOf.get(rows[0].resource_id) ?? [] }))
    .map((each) => ({ ...each, charged: each.all.filter(({ cents }) => cents < 0n), paid: each.all.filter(({ cents }) => cents >= 0n) }))
    .filter(({ charged, days }) => charged.length || days.length)
    .sort((one, other) => Number(centsOf(one.charged) - centsOf(other.charged)) || other.days.length - one.days.length);
  if (!ranked.length && !shortDays.length) return null;
  const opensAll = (row, charges) => charges.length > 0 && opens(centsOf(charges), { by: row.participant_id, of: row.resource_id, ...chargesIn(charges) });
  const daysLink = ({ resource_id, days }) => days.length > 0 && link({ days: resource_id }, counted(days.length, "day"), { scrollsTo: "short-days" });
  return [
    lead("Resources by what they were charged, before any true-up gave it back. Uplifts are left out."),
    listing("charged", [
      ["Resource", party],
      ["Charged ($)", (row) => opensAll(row, row.charged), "number"],
      ["Paid ($)", (row) => opensAll(row, row.paid), "number"],
      ["Net ($)", (row) => opensAll(row, row.all), "number"],
      ["Charged for", (row) => [...row.charged].sort((one, other) => Number(one.cents - other.cents)).map((each) => each.charge_name).join(", "), "prose"],
      ["Short on", daysLink, "number"],
    ], ranked),
    shortDays.length > 0 && shortDaysTable(daysOf, ranked),
  ];
}

function shortDaysTable(daysOf, ranked) {
  const names = [...new Set([...ranked.map((row) => row.resource_id), ...daysOf.keys()])].filter((name) => daysOf.has(name));
  const chosen = daysOf.has(view.days) ? view.days : "";
  const days = (chosen ? [chosen] : names).flatMap((name) => daysOf.get(name))
    .sort((one, other) => (units(other.caac_amount) !== 0n) - (units(one.caac_amount) !== 0n));
  const charge = (day) => (day.is_assessed
    ? opens(units(day.caac_amount), { ...whoseAndWhen(day), open: "CAAC", on: day.trading_date }) : badge("Not assessed"));
  return withId("short-days", element("div",
    element("h3", "Short days"),
    names.length > 1 && picker("Of", "days", [["", "All these resources"], ...names.map((name) => [name, name])], chosen),
    listing("charged-days", [
      ["Resource", "resource_id"], ["Date", "trading_date"], ["Hours ending", (day) => hourSpan(shortHours(day)), "wraps"],
      ["Obligation (MW)", (day) => quantity(day.cco_mw), "number"], ["Worst hour (MW)", (day) => quantity(day.least_available_mw), "number"],
      ["Short (MWh)", (day) => quantity(day.shortfall_mwh), "number"], ["Charge ($)", charge, "number"],
    ], days, { onPaper: 60 }),
    days.some((day) => !day.is_assessed) && note("A day is not assessed when the resource was not on standby. It costs nothing.")));
}
