// Availability against the obligation: every resource by day, and one of them by hour.

const MOST_RESOURCES = 30;
// The same for the two charts of one resource, so that their days line up.
const DAY_MARGIN = 66;
const GRADES = [
  { name: "Met", colour: "#cfe8e0" },
  { name: "Up to 10% short", colour: "#f7d58c", mark: "·" },
  { name: "Up to half short", colour: "#e8903d", mark: "/" },
  { name: "More than half short", colour: "#d0503c", mark: "×" },
  { name: "Short, but not assessed", colour: "#b9c4cf", mark: "–" },
];

function grade(short, owed, isAssessed) {
  if (short <= 0n) return 0;
  if (!isAssessed) return 4;
  return short * 10n <= owed ? 1 : short * 2n <= owed ? 2 : 3;
}

// `cells` has a row of [grade, title] or nothing for each label. Days in a row that were met are one box.
function grid(description, labels, dates, cells, rowHeight, choose = null) {
  const marks = cells.flatMap((row, y) => row.flatMap((cell, x) => {
    if (!cell || (!cell[0] && row[x - 1]?.[0] === 0)) return [];
    let last = x;
    while (!cell[0] && row[last + 1]?.[0] === 0) last++;
    const { colour, mark: sign } = GRADES[cell[0]];
    return [{ box: [x - 0.5, last + 0.5, y - 0.44, y + 0.44], colour, sign, title: cell[0] ? cell[1] : "Met", onclick: choose && (() => choose(y)) }];
  }));
  return chart(description, labels.length * rowHeight + 36, marks, { x: dateAxis(dates), y: down(labels), left: DAY_MARGIN });
}

function dateAxis(dates) {
  const months = dates.flatMap((date, place) => (date.slice(0, 7) === dates[place - 1]?.slice(0, 7) ? [] : [[place, monthName(date)]]));
  const days = across(dates.map((date) => `${monthName(date).slice(0, 3)} ${Number(date.slice(8))}`));
  return months.length > 2 ? { ...days, ticks: months } : days;
}

function availabilitySection() {
  const days = inView(data.days);
  if (!days.length) return null;
  const resources = [...grouped(days, "resource_id")]
    .map(([name, own]) => ({ name, days: own, charged: total(own, "caac_amount"), short: total(own, "shortfall_mwh") }))
    .sort((one, other) => Number(one.charged - other.charged) || Number(other.short - one.short));
  const chosen = resources.find(({ name }) => name === view.hourly) ?? resources[0];
  const pick = (place) => go({ hourly: resources[place].name }, { scrollsTo: "hourly" });
  return [
    lead("What was offered or bid in each business day's availability window, against the obligation.",
      days.some(isShort) && [" The figures are in the table of ", link({ section: "charged", days: "" }, "short days", { scrollsTo: "short-days" }), "."]),
    legend(GRADES),
    ...(resources.length === 1 ? [] : [
      dailyAvailability(resources.slice(0, MOST_RESOURCES), distinct(days, "trading_date"), pick),
      resources.length > MOST_RESOURCES && note(`These are the ${MOST_RESOURCES} of ${resources.length} resources that were charged most for availability.`),
      picker("Hour by hour", "hourly", resources.map(({ name }) => [name, name]), chosen.name),
    ]),
    withId("hourly", element("div.whole", hourlyAvailability(chosen))),
  ];
}

function dailyAvailability(resources, dates, pick) {
  const cells = resources.map(({ name, days }) => {
    const byDate = grouped(days, "trading_date");
    return dates.map((date) => byDate.get(date)?.map((day) => [
      grade(units(day.shortfall_mwh), units(day.obligation_mwh), day.is_assessed),
      `${name}, ${date}\n${quantity(day.shortfall_mwh)} of ${quantity(day.obligation_mwh)} MWh short`
        + `\nCharge: ${dollars(units(day.caac_amount))}`,
    ])[0]);
  });
  const names = resources.map(({ name }) => name);
  return grid("Each resource's shortfall by day", names, dates, cells, isNarrow() || isPaper() ? 13 : 18, pick);
}

// Only an assessed day's shortfall is charged for.
function shortfallInWords(name, days) {
  const [assessed, free] = [true, false].map((isAssessed) => days.filter((day) => isShort(day) && day.is_assessed === isAssessed));
  const mwh = (some) => `${decimal(total(some, "shortfall_mwh"), 3)} MWh`;
  if (!assessed.length && !free.length) return `It met its obligation in every hour of ${counted(days.length, "day")}.`;
  return [
    assessed.length > 0 && [
      `Short by ${mwh(assessed)} on ${assessed.length} of ${counted(days.length, "day")}, for which it was charged `,
      opensDollars(-total(assessed, "caac_amount"), { open: "CAAC", of: name }), ". "],
    free.length > 0 && `${assessed.length ? "Also short" : "Short"} by ${mwh(free)} on ${counted(free.length, "day")} that ${free.length === 1 ? "was" : "were"} not assessed, at no charge.`,
  ];
}

function hourlyAvailability({ name, days }) {
  const dates = days.map((day) => day.trading_date);
  const first = Math.min(...days.map((day) => day.first_hour));
  const end = Math.max(...days.map((day) => day.first_hour + day.available_mw.length));
  const hours = Array.from({ length: end - first }, (_, place) => first + place);
  const cells = hours.map((hour) => days.map((day) => {
    const available = day.available_mw[hour - day.first_hour];
    return available && [
      grade(units(day.cco_mw) - units(available), units(day.cco_mw), day.is_assessed),
      `${day.trading_date}, hour ending ${hour}\n${quantity(available)} MW available of ${quantity(day.cco_mw)} owed`,
    ];
  }));
  const byHour = grid("The shortfall by day and hour", hours.map((hour) => `HE ${hour}`), dates, cells, isPaper() ? 13 : 20);
  const line = (column) => days.flatMap((day, place) => [-0.5, 0.5].map((side) => [place + side, Number(day[column])]));
  return [
    element("h3", name),
    lead(shortfallInWords(name, days)),
    byHour,
    legend([{ name: "Available in the day's worst hour", colour: COLOURS.blue }, { name: "Obligation", colour: COLOURS.navy, line: "solid" }]),
    chart("Available MW and the obligation by day", isPaper() ? 120 : 170, [
      { line: line("least_available_mw"), colour: COLOURS.blue, width: 1, isFilled: true }, { line: line("cco_mw"), colour: COLOURS.navy },
    ], { x: dateAxis(dates), y: axisIn("MW"), left: DAY_MARGIN }),
  ];
}
