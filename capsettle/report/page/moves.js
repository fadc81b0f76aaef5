// What has changed since each month's last statement: by cause, and by resource and charge.

function movesSection() {
  const moved = grouped(inView(book("moved")).filter((row) => units(row.amount) || row.cause !== "unknown"), "billing_period");
  const statements = data.statements.filter((each) => moved.has(each.billing_period) || (each.fault && isInPeriod(each)));
  if (!statements.length) return null;
  return [
    lead("From each month's last statement to the amounts as last settled, by what was changed in between."),
    statements.map((statement) => element("div.bridge",
      element("h3", `${monthName(statement.billing_period)}, since version ${statement.version} (${statement.kind}) of ${statement.issued_on}`),
      statement.fault && caution(`${statement.is_whole ? "Its causes cannot be told" : "It cannot be compared"}: ${statement.fault}`),
      moved.has(statement.billing_period) && bridge(statement, moved.get(statement.billing_period)))),
  ];
}

// An uplift's part stands apart, because in a whole market it cancels the rest.
function bridge(statement, rows) {
  const month = { months: statement.billing_period };
  const end = (name, bookName) => {
    const own = inView(book(bookName)).filter((row) => row.billing_period === statement.billing_period);
    return { name: name + forSeason(), rows: own, cents: total(own, "amount"), asked: { book: bookName }, isEnd: true };
  };
  // Such as when a resource changes hands.
  const cancelling = ({ rows: own, cents, isEnd, isTotal }) => !cents && !isEnd && !isTotal
    && element("span.code", `${money(total(own.filter((row) => units(row.amount) > 0n), "amount"))} each way`);
  const causes = [...grouped(rows, "cause")].flatMap(([cause, own]) => [false, true]
    .map((isUplift) => ({ isUplift, rows: own.filter((row) => Boolean(chargeOf.get(row.charge)?.is_uplift) === isUplift) }))
    .filter((each) => each.rows.length)
    .map((each) => ({
      ...each, name: causeName(cause) + (each.isUplift ? ", in the uplift" : ""), cents: total(each.rows, "amount"),
      asked: { book: "moved", cause, ...chargesIn(each.rows) },
    }))).sort((one, other) => one.isUplift - other.isUplift || Number(size(other.cents) - size(one.cents)));
  const steps = [
    end(`Issued in version ${statement.version}`, "issued"),
    ...causes,
    { name: "Net change", rows, cents: total(rows, "amount"), asked: { book: "moved" }, isTotal: true },
    end("As last settled", "today"),
  ];
  const inputs = statement.causes.filter(({ cause }) => rows.some((row) => row.cause === cause));
  return [
    element("div.pair",
      element("div.steps", table([
        ["Cause", (step) => [step.name, cancelling(step)], "wraps"],
        ["Amount ($)", (step) => (step.rows.length ? opens(step.cents, { ...month, ...step.asked }) : "No line"), "number"],
      ], steps, (step) => (step.isEnd ? "total" : step.isTotal ? "aside" : ""))),
      waterfall("The changes in the table, from the amount issued", steps.map((step) => (step.isEnd ? { name: "" } : step)))),
    inputs.length > 0 && changedInputs(statement.billing_period, inputs),
    statement.notes.filter((text) => !text.includes("`unknown`")).map((text) => note(text)),
    rows.some((row) => row.cause.includes("unknown")) && note("Where the cause is not known, what was recorded does not say. Open the line, and compare the steps of its two sides."),
  ];
}

function changedInputs(month, causes) {
  const rows = [...new Map(causes.flatMap((each) => each.inputs).map((row) => [JSON.stringify([row.extract, row.key]), row])).values()];
  const cells = (values) => Object.entries(values).map(([name, value]) => `${name} ${value}`).join(", ");
  const change = ({ old, new: now }) => (old && now
    ? Object.keys({ ...old.values, ...now.values }).filter((name) => old.values[name] !== now.values[name])
      .map((name) => `${name} ${old.values[name] ?? "blank"} → ${now.values[name] ?? "blank"}`).join(", ")
    : [now ? "Added" : "Removed", cells((now ?? old).values)].filter(Boolean).join(": "));
  const place = ({ old, new: now }) => (now ? placeOf(now.file, now.line) : old.file && `was ${placeOf(old.file, old.line)}`);
  return rows.length > 0 && [
    listing(`moves-${month}`, [
      ["Changed row", (row) => [sentence(row.extract), element("small", cells(row.key))], "prose"], ["Change", change, "prose"], ["Input", place, "wraps.full"],
    ], rows, { shown: 5 }),
    (view.participant || view.resource) && note("These are the rows behind those causes in the whole month, so some may be other resources'."),
    causes.some((each) => each.input_count > each.inputs.length) && note("More rows changed. ", element("code", commandFor({ book: "moved", billing_period: month })), " lists them all."),
  ];
}

function adjustmentsSection() {
  const keyOf = (row) => JSON.stringify([row.billing_period, row.participant_id, row.resource_id, row.charge]);
  const [moved, issued, now] = ["moved", "issued", "today"].map((name) => grouped(inView(book(name)), keyOf));
  if (!moved.size) return null;
  const rows = [...moved.values()].map((some) => ({ ...some[0], cents: total(some, "amount"), lines: lineCount(some) }));
  const whole = (name, totals) => (row) => (totals.has(keyOf(row))
    ? opens(total(totals.get(keyOf(row)), "amount"), { ...whoseAndWhen(row), book: name, open: row.charge }) : "No line");
  return [
    lead(`The charges that have changed since their month's last statement, each with all its lines${forSeason()}. The next statement will carry the difference.`),
    tiles([
      ["Net adjustment", opensDollars(centsOf(rows), { book: "moved" })],
      ["Changed", counted(rows.reduce((sum, row) => sum + row.lines, 0), "line")],
    ]),
    listing("adjustments", [
      ["Resource", party],
      ["Month", (row) => [monthName(row.billing_period), element("small", `Since v${statementOf.get(row.billing_period).version}`)]],
      ["Charge", "charge"], ["Lines changed", "lines", "number"],
      ["Issued", whole("issued", issued), "number"], ["Now", whole("", now), "number"], ["Adjustment", whole("moved", moved), "number"],
    ], rows.sort((one, other) => Number(size(other.cents) - size(one.cents)))),
  ];
}
