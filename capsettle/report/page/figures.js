// Decimals arrive as text. They are added as whole numbers of their last place, and are floats only to be drawn.

const units = (decimal) => BigInt(decimal.replace(".", ""));
const total = (rows, column) => rows.reduce((sum, row) => sum + units(row[column]), 0n);
const lineCount = (rows) => rows.reduce((sum, row) => sum + row.line_count, 0);

function decimal(count, places) {
  const size = count < 0n ? -count : count;
  const scale = 10n ** BigInt(places);
  return `${count < 0n ? "−" : ""}${(size / scale).toLocaleString("en-CA")}.${String(size % scale).padStart(places, "0")}`;
}

const money = (cents) => decimal(cents, 2);
const dollars = (cents) => money(cents).replace(/\d/, "$$$&");
const plotted = (cents) => Number(cents) / 100;
const quantity = (text) => (text === null ? "" : decimal(units(text), 3));
const counted = (count, noun) => `${count.toLocaleString("en-CA")} ${noun}${count === 1 ? "" : "s"}`;
const sentence = (code) => code[0].toUpperCase() + code.slice(1).replaceAll("_", " ");

const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const monthName = (month) => `${MONTH_NAMES[month.slice(5, 7) - 1]} ${month.slice(0, 4)}`;
const monthSpan = (months) => [...new Set([months[0], months.at(-1)])].map(monthName).join(" to ");

function periodName(period) {
  const [year, part] = period.split("-");
  if (part === "winter") return `Winter ${year}–${String(Number(year) + 1).slice(2)}`;
  return part === "summer" ? `Summer ${year}` : monthName(period);
}

const distinct = (rows, column) => [...new Set(rows.map((row) => row[column]))].filter(Boolean).sort();

// `by` is the name of a field or a function of the row.
function grouped(rows, by) {
  const groups = new Map();
  for (const row of rows) {
    const key = typeof by === "string" ? row[by] : by(row);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(row);
  }
  return groups;
}

const hourSpan = (hours) => (hours.length > 2 && hours.at(-1) - hours[0] === hours.length - 1 ? `${hours[0]}–${hours.at(-1)}` : hours.join(", "));
const placeOf = (file, line) => file && `${file}${line ? ` line ${line}` : ""}`;

// The day on which the page is read, which may be long after it was made.
function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
}

const daysUntil = (date) => Math.round((Date.parse(date) - Date.parse(today())) / 86400000);
