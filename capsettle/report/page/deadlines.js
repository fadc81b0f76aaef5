// The deadlines that are next on the day when the page is read.

const DOUBTS = { draft: "Draft", assumed: "Assumed" };

function deadlinesSection() {
  if (!data.deadlines.length) return null;
  if (data.deadlines.at(-1).due_date < today()) {
    return lead(data.left_out.deadlines ? "Those that this page holds have passed. Write it again for the next."
      : `All have passed. The last was on ${data.deadlines.at(-1).due_date}.`);
  }
  const rows = inView(data.deadlines).filter((row) => row.due_date >= today());
  if (!rows.length) return lead("None is still to come for this choice.");
  const eventOf = (row) => JSON.stringify([row.due_date, row.title, row.occasion, row.obligation_period, row.method]);
  const groups = grouped(rows, eventOf);
  return [
    lead(`Those from ${today()} on. Some rest on the IESO's draft design or are assumed, and its own notices prevail.`),
    listing("deadlines", [
      ["Date", ([row]) => [row.due_date, DOUBTS[row.basis] && element("small", badge(DOUBTS[row.basis], "warning"))]],
      ["What", ([row]) => [row.title, element("small", `${sentence(row.billing_period ? monthName(row.billing_period) : row.occasion ?? periodName(row.obligation_period))}. ${row.method} ${row.section}`)], "prose"],
      ["For", whose],
      ["Falls on", ([row]) => (row.falls_on === "IESO" ? "The IESO" : "The participant")],
    ], [...groups.values()], { source: "marts.deadlines", leftOut: data.left_out.deadlines, onPaper: 30 }),
  ];
}

function whose(rows) {
  const named = (column, noun) => {
    const names = distinct(rows, column);
    return names.length > 1 ? counted(names.length, noun) : names[0];
  };
  return [named("participant_id", "participant") ?? "Everybody", element("small", named("resource_id", "resource"))];
}
