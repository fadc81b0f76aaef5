// Charts as plain SVG. A charting library took longer to start than the page may take to open, and 2 MB of its room.
//
// A chart is a list of marks, in the units of its axes. Each has a `colour`, and may have a `title` and an `onclick`.
//   { box: [x0, x1, y0, y1], sign }   { dot: [x, y], isDiamond }   { line: [[x, y], ...], width, isDashed, isFilled }
// An axis has `ticks`, which are pairs of a place and its label, and a `range`; or else a `format` for round numbers.

const COLOURS = { navy: "#1f3a5f", blue: "#7fa6d1", teal: "#2a9d86", red: "#c8503c", amber: "#e8a33d", grey: "#b9c4cf", grid: "#e9edf1" };
const compact = new Intl.NumberFormat("en-CA", { notation: "compact", maximumSignificantDigits: 4 });
const MONEY_AXIS = { format: (value) => `${value < 0 ? "−" : ""}$${compact.format(Math.abs(value))}` };
const axisIn = (unit) => ({ format: (value) => `${value.toLocaleString("en-CA")} ${unit}` });
// Places 0, 1, 2 ... under these labels, from the left or from the top.
const across = (labels) => ({ ticks: labels.map((label, place) => [place, label]), range: [-0.5, labels.length - 0.5] });
const down = (labels) => ({ ...across(labels), range: [labels.length - 0.5, -0.5] });

const isNarrow = () => document.documentElement.classList.contains("narrow");
const isPaper = () => document.documentElement.classList.contains("paper");

const undrawn = [];

// It is drawn by drawCharts, once it is on the page and has a width.
function chart(description, height, marks, axes) {
  const node = Object.assign(element("div.chart"), { marks });
  node.style.height = `${height}px`;
  node.setAttribute("role", "img");
  node.setAttribute("aria-label", description);
  undrawn.push({ node, height, axes });
  return node;
}

function drawCharts() {
  const sized = undrawn.splice(0).map((each) => ({ ...each, width: each.node.clientWidth }));
  for (const { node, width, height, axes } of sized) node.append(picture(node.marks, axes, width, height));
}

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) if (value || value === 0) node.setAttribute(name, value);
  node.append(...children.flat().filter(Boolean));
  return node;
}

const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size) {
  ruler.font = `${size}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

function shortened(text, size, room) {
  const letters = [...text];
  while (letters.length > 2 && textWidth(letters.join(""), size) > room) letters.splice(-2, 2, "…");
  return letters.join("");
}

// From 0, in steps of 1, 2 or 5 times a power of ten, of which there are about `count`.
function roundAxis(values, count, format) {
  const [low, high] = values.reduce(([least, most], value) => [Math.min(least, value), Math.max(most, value)], [0, 0]);
  const span = high - low || 1;
  const power = 10 ** Math.floor(Math.log10(span / count));
  const step = [1, 2, 5, 10].map((times) => times * power).find((each) => span / each <= count);
  const first = Math.ceil(low / step);
  const places = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, place) => Number(((first + place) * step).toPrecision(12)) + 0);
  return { ticks: places.map((place) => [place, format(place)]), range: [low && low - span * 0.04, low + span * 1.04], hasGrid: true };
}

const pointsOf = ({ box, dot, line }) => (box ? [[box[0], box[2]], [box[1], box[3]]] : line ?? [dot]);

// `left` fixes the margin, so that two charts line up. With `top`, the x axis is above, in that many pixels.
function picture(marks, { x: xAxis, y: yAxis, left: leastLeft = 0, top: above }, width, height) {
  const size = isPaper() ? 9 : isNarrow() ? 10 : 12;
  const points = marks.flatMap(pointsOf);
  const ready = (axis, part, count) => (axis.ticks ? axis : roundAxis(points.map((point) => point[part]), Math.max(3, count), axis.format));
  const along = ready(xAxis, 0, Math.floor(width / 90));
  const up = ready(yAxis, 1, Math.floor(height / 32));
  const labels = up.ticks.map(([place, label]) => [place, shortened(label, size, width * 0.42)]);
  const left = Math.max(leastLeft, ...labels.map(([, label]) => textWidth(label, size) + 10), 16);
  const [right, top, bottom] = [width - 16, above ?? 8, height - (above ? 0 : 2.6 * size)];
  const scale = ([from, to], start, end) => (value) => start + ((value - from) / (to - from)) * (end - start);
  const [x, y] = [scale(along.range, left, right), scale(up.range, bottom, top)];

  const rule = (place, ends) => shape("line", { ...ends, stroke: place ? COLOURS.grid : COLOURS.grey });
  let taken = -Infinity;
  const xLabel = ([place, label, sign]) => {
    const half = textWidth(label, size) / 2;
    if (x(place) - half < taken + 6) return sign && shape("text", { x: x(place), y: bottom + 2.4 * size, class: "middle" }, sign);
    taken = x(place) + half;
    const at = (line) => ({ x: Math.min(x(place), width - half), y: above ? top - size : bottom + 1.1 * size * line + 4, class: "middle" });
    return shape("g", {}, shape("text", at(1), label), sign && shape("text", at(2), sign));
  };
  return shape("svg", { width, height, "font-size": size },
    along.hasGrid && along.ticks.map(([place]) => rule(place, { x1: x(place), x2: x(place), y1: top, y2: bottom })),
    up.hasGrid && up.ticks.map(([place]) => rule(place, { x1: left, x2: right, y1: y(place), y2: y(place) })),
    along.ticks.map(xLabel),
    labels.map(([place, label]) => shape("text", { x: left - 6, y: y(place), class: "end" }, label)),
    marks.map((mark) => Object.assign(
      shape("g", { class: mark.onclick ? "mark chooses" : "mark" }, mark.title && shape("title", {}, mark.title), drawn(mark, x, y)), { onclick: mark.onclick })));
}

function drawn({ box, dot, line, colour, sign, isDiamond, width = 2, isDashed, isFilled }, x, y) {
  if (box) {
    const [[left, right], [top, bottom]] = [[x(box[0]), x(box[1])], [y(box[2]), y(box[3])]].map((ends) => ends.sort((one, other) => one - other));
    return [
      shape("rect", { x: left, y: top, width: Math.max(right - left, 1), height: Math.max(bottom - top, 0.5), fill: colour }),
      sign && shape("text", { x: (left + right) / 2, y: (top + bottom) / 2, class: "sign" }, sign),
    ];
  }
  if (dot && isDiamond) return shape("path", { d: `M${x(dot[0]) - 6},${y(dot[1])}l6,-6l6,6l-6,6z`, fill: "white", stroke: colour, "stroke-width": 1.5 });
  if (dot) return shape("circle", { cx: x(dot[0]), cy: y(dot[1]), r: 1.5 * width, fill: colour });
  const d = `M${line.map((point) => `${x(point[0])},${y(point[1])}`).join("L")}`;
  return [
    isFilled && shape("path", { d: `${d}V${y(0)}H${x(line[0][0])}z`, fill: colour, opacity: 0.35 }),
    shape("path", { d, fill: "none", stroke: colour, "stroke-width": width, "stroke-dasharray": isDashed && "8 6" }),
  ];
}

// Its bars line up with the rows of the table beside it. A step has a `name`, and may have `cents` and `isTotal`.
function waterfall(description, steps) {
  const rowHeight = isPaper() || isNarrow() ? 22 : 32;
  let sum = 0n;
  const bars = steps.flatMap(({ name, cents, isTotal }, place) => {
    if (cents === undefined) return [];
    const start = isTotal ? 0n : sum;
    sum = start + cents;
    const colour = isTotal ? COLOURS.navy : cents < 0n ? COLOURS.red : COLOURS.teal;
    return [{ box: [plotted(start), plotted(sum), place - 0.31, place + 0.31], colour, title: `${name}: ${dollars(cents)}` }];
  });
  const joins = bars.slice(0, -1).map(({ box: [, end, , edge] }) => ({ line: [[end, edge], [end, edge + 0.38]], colour: COLOURS.grey, width: 1 }));
  return chart(description, rowHeight * (steps.length + 1), [...joins, ...bars],
    { x: MONEY_AXIS, y: down(steps.map(({ name }) => (isNarrow() ? name : ""))), top: rowHeight });
}
