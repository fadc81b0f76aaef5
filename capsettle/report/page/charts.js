const COLOURS = { navy: "#1f3a5f", blue: "#7fa6d1", teal: "#2a9d86", red: "#c8503c", amber: "#e8a33d", grey: "#b9c4cf", grid: "#e9edf1" };
const MONEY_AXIS = { tickformat: "$~s", zeroline: true, zerolinecolor: COLOURS.grey };

const isNarrow = () => document.documentElement.classList.contains("narrow");
const isPaper = () => document.documentElement.classList.contains("paper");

// Plotly reads some tags in its labels.
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const undrawn = [];

// It is drawn by drawCharts, once it is on the page and has a width.
function chart(description, height, traces, { xaxis, yaxis, margin, ...layout } = {}, onClick = null) {
  const node = element("div.chart");
  node.style.height = `${height}px`;
  node.setAttribute("role", "img");
  node.setAttribute("aria-label", description);
  const axis = { fixedrange: true, automargin: true, gridcolor: COLOURS.grid, zeroline: false, ticks: "" };
  undrawn.push(() => {
    if (!node.isConnected) return;
    Plotly.newPlot(node, traces, {
      height, width: node.clientWidth, showlegend: false, dragmode: false,
      margin: { l: 8, r: 8, t: 8, b: 28, pad: 4, ...margin },
      font: { family: getComputedStyle(node).fontFamily, size: isPaper() ? 9 : 12, color: "#5b6b7b" },
      hoverlabel: { bgcolor: "white", bordercolor: COLOURS.grey, font: { color: "#1b2733" }, align: "left" },
      xaxis: { ...axis, ...xaxis }, yaxis: { ...axis, ...yaxis }, ...layout,
    }, { displayModeBar: false });
    if (onClick) node.on("plotly_click", ({ points }) => onClick(points[0]));
  });
  return node;
}

function drawCharts() {
  if (window.Plotly) for (const draw of undrawn.splice(0)) draw();
}

// Plotly takes longer to start than all the rest, so the figures are shown first.
async function startCharts() {
  const textContent = await unpacked(document.getElementById("plotly")).text();
  document.head.append(Object.assign(document.createElement("script"), { textContent }));
  drawCharts();
}

// Positions 0, 1, 2 ... under these labels. A category axis would take some names for numbers or dates.
const labelled = (labels) => ({ tickvals: labels.map((_, place) => place), ticktext: labels.map(plain), showgrid: false });

// Its bars line up with the rows of the table beside it. A step has a `name`, and may have `cents` and `isTotal`.
function waterfall(description, steps) {
  const rowHeight = isPaper() || isNarrow() ? 22 : 32;
  const drawn = steps.map((step, place) => ({ ...step, place })).filter((step) => "cents" in step);
  const bars = (color) => ({ marker: { color } });
  return chart(description, rowHeight * (steps.length + 1), [{
    type: "waterfall", orientation: "h", width: 0.62,
    y: drawn.map((step) => step.place),
    x: drawn.map((step) => plotted(step.cents)),
    measure: drawn.map((step) => (step.isTotal ? "total" : "relative")),
    hovertext: drawn.map((step) => `${plain(step.name)}<br>${dollars(step.cents)}`), hoverinfo: "text",
    increasing: bars(COLOURS.teal), decreasing: bars(COLOURS.red), totals: bars(COLOURS.navy),
    connector: { line: { color: COLOURS.grey, width: 1 } },
  }], {
    margin: { t: rowHeight, b: 0, r: 20, l: 20 },
    xaxis: { ...MONEY_AXIS, side: "top", nticks: isNarrow() ? 4 : 6, tickangle: 0, automargin: false },
    yaxis: {
      ...labelled(steps.map(({ name }) => (name.length > 32 ? `${name.slice(0, 31)}…` : name))), showticklabels: isNarrow(), tickfont: { size: 10 },
      range: [steps.length - 0.5, -0.5],
    },
  });
}
