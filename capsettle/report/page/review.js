// What a person should look into: findings, pending adjustments and differences from the IESO's statements.

const party = (row) => [row.resource_id, element("small", row.participant_id)];

function findingsSection() {
  const findings = inView(data.findings);
  if (!findings.length && !data.left_out.findings) return null;
  const warnings = findings.filter((row) => row.severity !== "info").length;
  const accepted = findings.filter((row) => row.accepted_reason).length;
  const holding = accepted ? `, unless it is accepted, as ${accepted} ${accepted === 1 ? "is" : "are"}` : "";
  const kind = (row) => (row.accepted_reason ? badge("Accepted") : badge("Warning", "warning"));
  const place = (row) => row.source_file && `${row.source_file}${row.source_line ? `, line ${row.source_line}` : ""}. `;
  return [
    lead(`${counted(warnings, "warning")} and ${counted(findings.length - warnings, "note")}. A warning holds back its month's statement${holding}.`),
    listing([
      ["Kind", (row) => (row.severity === "info" ? badge("Note") : kind(row))],
      // The auction's findings have a season, or else the word "auction".
      ["Period", (row) => row.billing_period && (row.billing_period === "auction" ? "Auction" : periodName(row.billing_period))],
      ["Finding", (row) => [row.message, element("small", place(row), row.accepted_reason ?? row.fix)], "prose"],
    ], findings, "marts.findings", data.left_out.findings),
  ];
}

function adjustmentsSection() {
  const rows = inView(data.adjustments);
  if (!rows.length) return null;
  const lines = rows.reduce((sum, row) => sum + row.line_count, 0);
  return [
    lead("Lines that have changed since their month's last statement. The next statement will carry the difference."),
    tiles([["Net adjustment", dollars(total(rows, "adjustment"))], ["Changed", counted(lines, "line")]]),
    listing([
      ["Resource", party],
      ["Month", (row) => [monthName(row.billing_period), element("small", `Issued v${row.last_version}`)]],
      ["Charge", "charge"], ["Lines", "line_count", "number"],
      ["Issued", amountOf("previous_amount"), "number"], ["Now", amountOf("amount"), "number"],
      ["Adjustment", amountOf("adjustment"), "number"],
    ], rows),
  ];
}

const DIFFERENCES = { differs: "Differs", only_ours: "Only ours", only_theirs: "Only the IESO's" };

function reconciliationSection() {
  const rows = inView(data.comparisons);
  if (!rows.length) return null;
  const count = (some) => some.reduce((sum, row) => sum + row.items, 0).toLocaleString("en-CA");
  const differing = rows.filter((row) => row.status in DIFFERENCES);
  const tileOf = (label, status) => {
    const some = rows.filter((row) => row.status === status);
    return some.length > 0 && [label, count(some)];
  };
  return [
    lead("Today's amounts against the statements received from the IESO. A difference is ours less theirs."),
    tiles([
      ["Net difference", dollars(total(differing, "difference"))],
      ["Amounts that differ", count(differing)],
      ["Amounts that match", count(rows.filter((row) => row.status === "match"))],
      tileOf("Not received yet", "not_received"),
      tileOf("Cancelled by another month", "timing"),
      tileOf("Not settled by capsettle", "not_covered"),
    ]),
    differing.length > 0 && listing([
      ["Resource", party],
      ["For", (row) => [row.trading_date ?? monthName(row.billing_period), row.hour_ending && element("small", `HE ${row.hour_ending}`)]],
      ["Charge", "charge"],
      ["Ours", amountOf("our_amount"), "number"], ["The IESO's", amountOf("their_amount"), "number"],
      ["Difference", amountOf("difference"), "number"],
      ["Dispute by", (row) => (row.dispute_status
        ? sentence(row.dispute_status)
        : [row.last_day_to_file, row.is_statement_date_assumed && element("small", "assumed date")])],
      ["Status", (row) => [DIFFERENCES[row.status], element("small", row.likely_cause)], "prose"],
    ], inView(data.differences), "marts.reconciliation", data.left_out.differences),
  ];
}
