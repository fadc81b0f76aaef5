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
  for (const draw of undrawn.splice(0)) draw();
}

function replaceContent(parent, ...children) {
  parent.querySelectorAll(".chart").forEach((node) => Plotly.purge(node));
  parent.replaceChildren(...children.flat().filter(Boolean));
  drawCharts();
}

// Positions 0, 1, 2 ... under these labels. A category axis would take some names for numbers or dates.
const labelled = (labels) => ({ tickvals: labels.map((_, place) => place), ticktext: labels.map(plain), showgrid: false });
