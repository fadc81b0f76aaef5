// What the file holds. Lines and steps come in parcels, and one is unpacked only when a row of it is wanted.

function unpacked(holder) {
  const text = atob(holder.textContent);
  const bytes = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

const data = await unpacked(document.getElementById("data")).json();

// A row that had no room is undefined.
function parcelled(name, prepare = (rows) => rows) {
  const holders = document.querySelectorAll(`script[data-parcel="${name}"]`);
  const opened = [];
  const rowsOf = (columns) => Object.values(columns)[0].map((_, place) =>
    Object.fromEntries(Object.entries(columns).map(([column, values]) => [column, values[place]])));
  return async (number) => {
    const parcel = Math.floor(number / data.parcel_rows);
    if (parcel >= holders.length) return undefined;
    opened[parcel] ??= unpacked(holders[parcel]).json().then(({ input_gaps: gaps, ...columns }) => prepare(rowsOf(columns), gaps));
    return (await opened[parcel])[number % data.parcel_rows];
  };
}

const lineAt = parcelled("lines");
const stepAt = parcelled("steps", (steps, gaps) => {
  let [place, number] = [0, 0];
  return steps.map((step) => ({ ...step, inputs: Array.from({ length: step.input_count }, () => (number += gaps[place++])) }));
});
const wholeLevels = document.body.dataset.wholeLevels;

const seasonOf = new Map(data.months.map((month) => [month.billing_period, month.obligation_period]));
const holderOf = new Map([...data.entrants, ...data.resources].map((row) => [row.resource_id, row.participant_id]));
const chargeOf = new Map(data.charges.map((charge) => [charge.charge, charge]));
const statementOf = new Map(data.statements.map((statement) => [statement.billing_period, statement]));
const BOOKS = grouped(data.totals.map((row) => ({ ...row, cause: row.cause ?? "unknown" })), "book");
const book = (name) => BOOKS.get(name) ?? [];
const holdings = [...data.resources, ...data.entrants, ...data.totals, ...data.comparisons];
const resourcesOf = new Map([...grouped(holdings, "participant_id")].map(([name, rows]) => [name, new Set(distinct(rows, "resource_id"))]));
