// What an aggregator owes each of its customers, and one customer's months.

const STANDINGS = {
  issued: ["Issued", "good"], draft: ["Draft", "warning"], reconstructed: ["Reconstructed", ""], not_settled: ["Adjustments to come", "warning"],
};

function customersSection() {
  const rows = inView(data.balances).map((row) => ({ ...row, key: JSON.stringify([row.participant_id, row.customer_id]) }));
  if (!rows.length) return null;
  const customers = [...grouped(rows, "key").values()].sort((one, other) => Number(total(other, "payable") - total(one, "payable")));
  const closing = customers.map((months) => months.at(-1));
  const chosen = customers.find(([{ key }]) => key === view.customer);
  const sumOf = (column) => (months) => amount(total(months, column));
  const name = ([row]) => [
    link({ customer: row.key }, row.customer_name, { scrollsTo: "customer" }),
    element("small", [row.customer_name !== row.customer_id && row.customer_id, row.participant_id].filter(Boolean).join(" · ")),
  ];
  return [
    lead("What the aggregator pays for each customer's sites. An issued month stays as it was sent, and a later change to it is an adjustment in the next."),
    view.resource && note("A balance covers all of a customer's sites with this participant, whatever their resource."),
    tiles([
      ["Payable, before HST", dollars(total(rows, "payable"))],
      rows.some((row) => row.version === null) && ["Of that, not issued yet", dollars(total(rows.filter((row) => row.version === null), "payable"))],
      ["Still held back", dollars(total(closing, "still_held"))], ["Debts carried forward", dollars(total(closing, "carried_forward"))],
    ]),
    listing("customers", [
      ["Customer", name, "wraps"], ["Earned", sumOf("earned"), "number"], ["Adjustments", sumOf("adjustments"), "number"],
      ["Payable", sumOf("payable"), "number"], ["HST", sumOf("hst"), "number"],
      ["Still held", (months) => sumOf("still_held")(months.slice(-1)), "number"],
      ["Carried forward", (months) => sumOf("carried_forward")(months.slice(-1)), "number"],
    ], customers, { rowClass: (months) => (months === chosen ? "chosen" : "") }),
    data.left_out.balances > 0 && caution(`This page had no room for ${counted(data.left_out.balances, "more row")} of marts.customer_balances, so these totals lack some customers.`),
    chosen && customerMonths(chosen),
  ];
}

function customerMonths(months) {
  const figure = (heading, column) => [heading, amountOf(column), "number"];
  return withId("customer", element("div",
    element("h3", `${months[0].customer_name}, month by month`),
    listing("customers-months", [
      ["Month", (row) => [monthName(row.billing_period), element("small", badge(...STANDINGS[row.status]))]],
      figure("Brought forward", "brought_forward"), figure("Earned", "earned"), figure("Adjustments", "adjustments"), figure("Held back", "held_back"),
      figure("Released", "released"), figure("Carried forward", "carried_forward"), figure("HST", "hst"), figure("Total to pay", "total_to_pay"),
    ], months, { shown: 12 }),
    note(element("code", "capsettle export --customers"), " writes its statements, and ", element("code", "capsettle explain --meter"), " gives a site's steps.")));
}
