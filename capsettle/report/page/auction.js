// Each season's supply and demand curves, with its prices and awards.

function auctionSection() {
  const seasons = distinct(data.demand.filter((row) => isInPeriod(row)), "obligation_period");
  const isNarrowed = Boolean(view.participant || view.resource || data.participant);
  if (!seasons.length || (isNarrowed && !data.entrants.some(isChosenParty))) return null;
  return [
    lead("Offers in order of price, against the demand curve. Prices are in dollars per MW-day, and quantities are unforced capacity (UCAP)."),
    ...seasons.flatMap((season) => auctionSeason(season, isNarrowed)),
  ];
}

function auctionSeason(season, isNarrowed) {
  const ofSeason = (rows) => rows.filter((row) => row.obligation_period === season);
  const [result] = ofSeason(data.auctions);
  const awards = ofSeason(data.awards).filter(isChosenParty);
  const [offers, offersName] = [ofSeason(data.supply).filter(isChosenParty), `auction-offers-${season}`];
  const price = ["Price", amountOf("price"), "number"];
  const cleared = (column) => ["Cleared (MW)", (row) => quantity(row[column]), "number"];
  return [
    element("div.whole",
      element("h3", periodName(season)),
      result ? tiles([
        ["Ontario price", dollars(units(result.price))],
        ...["cleared", "target", "offered"].map((name) => [sentence(name), `${quantity(result[`${name}_mw`])} MW`]),
      ]) : note("This season has not been cleared."),
      result?.set_by === "assumed_price" && note("A what-if: the price is assumed, and the MW are those of the offers given."),
      result?.rest_of_market_mw && note(`A what-if: ${quantity(result.rest_of_market_mw)} MW of what cleared is an assumed supply curve's.`),
      result?.is_what_if && result.set_by !== "assumed_price" && !result.rest_of_market_mw && note("A what-if, since the other season is one."),
      curves(ofSeason(data.demand), ofSeason(data.supply), result, isNarrowed)),
    result && listing(`auction-zones-${season}`, [["Zone", "zone"], cleared("cleared_mw"), price, ["What set the price", "reason", "prose"]], ofSeason(data.zones)),
    awards.length > 0 && listing(`auction-awards-${season}`, [
      ["Awarded to", "resource_id"], ["Participant", "participant_id"], ["Zone", "zone"], cleared("cleared_ucap_mw"), price,
    ], awards),
    offers.length > 0 && [
      isUnfolded(offersName) && element("div.listing", table([
        ["Offered by", "resource_id"], price, ["Offered (MW)", (row) => quantity(row.offered_mw), "number"], cleared("cleared_mw"),
      ], offers)),
      unfolder(offersName, `Show the curve's ${counted(offers.length, "offer")}`),
    ],
  ];
}

function curves(demand, supply, result, isNarrowed) {
  // Each lamination is a step.
  const step = (row) => [units(row.cumulative_mw) - units(row.offered_mw), units(row.cumulative_mw)].map((mw) => [Number(mw) / 1000, Number(row.price)]);
  const title = (row) => `${row.resource_id}: ${quantity(row.offered_mw)} MW at $${row.price}, of which ${quantity(row.cleared_mw)} MW cleared`;
  const series = [
    { name: "Demand", colour: COLOURS.navy, line: "dashed", marks: [{ line: demand.map((row) => [Number(row.mw), Number(row.price)]), isDashed: true }] },
    !data.participant && supply.length > 0 && { name: "Supply", colour: COLOURS.teal, line: "solid", marks: [{ line: supply.flatMap(step) }] },
    isNarrowed && { name: "Own offers", colour: COLOURS.amber, marks: supply.filter(isChosenParty).map((row) => ({ line: step(row), width: 8, title: title(row) })) },
    result && result.set_by !== "assumed_price" && { name: "Cleared", colour: COLOURS.red, marks: [{ dot: [Number(result.cleared_mw), Number(result.price)], width: 4 }] },
  ].filter((each) => each && each.marks.length);
  const marks = series.flatMap(({ name, colour, marks: own }) => own.map((mark) => ({ title: name, colour, ...mark })));
  return [legend(series), chart("The supply and demand curves", isPaper() ? 220 : 340, marks, { x: axisIn("MW"), y: MONEY_AXIS })];
}
