// What a person should look into: findings, differences from the IESO's statements, and disputes.

const party = (row) => [row.resource_id ?? "All resources", element("small", row.participant_id ?? "No participant named")];

function findingsSection() {
  const findings = inView(data.findings);
  if (!findings.length && !data.left_out.findings) return null;
  const warnings = findings.filter((row) => row.severity !== "info").length;
  const accepted = findings.filter((row) => row.accepted_reason).length;
  const holding = accepted ? `, unless it is accepted, as ${accepted} ${accepted === 1 ? "is" : "are"}` : "";
  const kind = (row) => (row.accepted_reason ? badge("Accepted") : badge("Warning", "warning"));
  const place = (row) => row.source_file && `${placeOf(row.source_file, row.source_line)}. `;
  const period = (row) => row.billing_period ?? row.obligation_period;
  return [
    lead(`${counted(warnings, "warning")} and ${counted(findings.length - warnings, "note")}. A warning holds back its month's statement${holding}.`),
    listing("findings", [
      ["Kind", (row) => (row.severity === "info" ? badge("Note") : kind(row))],
      ["Period", (row) => (row.is_of_auction ? "Auction" : period(row) && periodName(period(row)))],
      ["Finding", (row) => [row.message, element("small", place(row), row.accepted_reason ?? row.fix)], "prose"],
    ], findings, { source: "marts.findings", leftOut: data.left_out.findings }),
  ];
}

const DIFFERENCES = { differs: "Differs", only_ours: "Only ours", only_theirs: "Only the IESO's" };
const itemCount = (rows) => rows.reduce((sum, row) => sum + row.items, 0).toLocaleString("en-CA");
const whenOf = (row) => [row.trading_date ?? monthName(row.billing_period), row.hour_ending && element("small", `HE ${row.hour_ending}`)];

// Charges that share a charge type are compared together.
const comparedLines = (row) => ({ ...whoseAndWhen(row), season: "", open: row.charge.split("+").join() });
const ourAmount = (row) => row.our_amount !== null
  && (row.line_ids ? opens(units(row.our_amount), { ...comparedLines(row), item: row.item }) : amount(units(row.our_amount)));

function reconciliationSection() {
  const rows = inView(data.comparisons);
  if (!rows.length) return null;
  const differing = rows.filter((row) => row.status in DIFFERENCES);
  const tileOf = (label, status) => {
    const some = rows.filter((row) => row.status === status);
    return some.length > 0 && [label, itemCount(some)];
  };
  return [
    lead("The amounts as last settled, against the statements received from the IESO. A difference is ours less theirs."),
    tiles([
      ["Net difference", dollars(total(differing, "difference"))],
      ["Amounts that differ", itemCount(differing)],
      ["Amounts that match", itemCount(rows.filter((row) => row.status === "match"))],
      tileOf("Not received yet", "not_received"),
      tileOf("Cancelled by another month", "timing"),
      tileOf("Not settled by capsettle", "not_covered"),
    ]),
    ((view.resource && rows.some((row) => !row.resource_id)) || (view.participant && rows.some((row) => !row.participant_id)))
      && note("Some of these cover more than the page is narrowed to, because the statement does not say whose they are."),
    differing.length > 0 && listing("reconciliation", [
      ["Resource", party], ["For", whenOf], ["Charge", (row) => [row.charge, String(row.charge_type) !== row.charge && element("small", row.charge_type)]],
      ["Ours", ourAmount, "number"],
      ["The IESO's", amountOf("their_amount"), "number"], ["Difference", amountOf("difference"), "number"],
      ["Status", (row) => [DIFFERENCES[row.status], element("small", row.likely_cause)], "wraps"],
      ["Dispute by", (row) => (row.dispute_status ? `Dispute ${row.dispute_status}` : dueDate(row.last_day_to_file, row.is_statement_date_assumed)), "full"],
    ], inView(data.differences), { source: "marts.reconciliation", leftOut: data.left_out.differences }),
  ];
}

const DISPUTE_TONES = { filed: "warning", upheld: "good", denied: "bad", accepted: "" };

function disputesSection() {
  const disputes = inView(data.disputes);
  const undisputed = inView(data.comparisons).filter((row) => row.status in DIFFERENCES && !row.is_disputed);
  if (!disputes.length && !undisputed.length) return null;
  const sum = (column) => dollars(total(disputes.filter((row) => row[column] !== null), column));
  const isAssumed = [...disputes, ...undisputed].some((row) => row.is_statement_date_assumed);
  return [
    lead("Claims against the IESO's statements, and the differences that no claim covers yet. Positive is owed to the participant."),
    disputes.length > 0 && [
      tiles([["Outstanding", sum("outstanding_amount")], ["Recovered", sum("recovered_amount")], ["Forgone", sum("forgone_amount")]]),
      disputeListing(disputes),
    ],
    undisputed.length > 0 && [element("h3", "Not disputed yet"), undisputedListing(undisputed)],
    isAssumed && note("An assumed last day is counted from a statement date that was not given, so the real one may be earlier or later. ",
      element("code", "capsettle reconcile --statement-date"), " gives it."),
  ];
}

function disputeListing(disputes) {
  const about = (row) => {
    const text = [row.charge, row.resource_id ?? row.participant_id, timeOf(row)].filter(Boolean).join(" · ");
    return chargeOf.has(row.charge) ? opener({ ...comparedLines(row), on: row.trading_date, hour: row.hour_ending }, text) : text;
  };
  const remarks = (row) => [
    row.superseded_by && `Taken over by ${row.superseded_by}.`, !row.is_compared && "No statement received has this amount.", row.note,
  ].filter(Boolean).join(" ");
  return listing("disputes", [
    ["Dispute", (row) => [row.dispute_id, element("small", row.reference), element("small", placeOf(row.source_file, row.source_line))]],
    ["About", (row) => [about(row), element("small", remarks(row))], "prose"],
    ["Status", (row) => [badge(sentence(row.status), DISPUTE_TONES[row.status]), row.filed_date && element("small", `Filed ${row.filed_date}`)]],
    ["Claimed", amountOf("claimed_amount"), "number"], ["Recovered", amountOf("recovered_amount"), "number"],
    ["Outstanding", amountOf("outstanding_amount"), "number"],
  ], disputes);
}

// What can still be filed comes first. Dollars owed each way are kept apart, since they would cancel.
function undisputedListing(rows) {
  const groups = grouped(rows, (row) => JSON.stringify([row.last_day_to_file, row.is_statement_date_assumed]));
  const rank = ([{ last_day_to_file: day }]) => (!day ? 0 : daysUntil(day) >= 0 ? daysUntil(day) : 1e6 - daysUntil(day));
  const side = (sign) => (some) => money(sign * total(some.filter((row) => units(row.difference) * sign > 0n), "difference"));
  return listing("disputes-due", [
    ["Last day to file", ([row]) => dueDate(row.last_day_to_file, row.is_statement_date_assumed)],
    ["Months", (some) => distinct(some, "billing_period").map(monthName).join(", "), "wraps.full"],
    ["Differences", itemCount, "number"], ["Ours higher ($)", side(1n), "number"], ["Ours lower ($)", side(-1n), "number"],
  ], [...groups.values()].sort((one, other) => rank(one) - rank(other)));
}
