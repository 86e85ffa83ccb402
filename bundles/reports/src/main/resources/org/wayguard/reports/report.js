// Colours that stay apart for colour-blind readers (Okabe and Ito), and dashes so that none is needed.
const colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const dashes = [[], [8, 4], [2, 3], [10, 3, 2, 3]];

// A vertical line for each mark, with its label above the plot if that fits before the next.
function drawMarks(plot, marks) {
  const { ctx, bbox } = plot;
  const pixel = devicePixelRatio;
  ctx.save();
  ctx.strokeStyle = ctx.fillStyle = "#57606a";
  ctx.lineWidth = pixel;
  ctx.setLineDash([]);
  ctx.font = `${11 * pixel}px system-ui, sans-serif`;
  ctx.textAlign = "left";
  ctx.textBaseline = "top";
  const places = marks.map((mark) => Math.round(plot.valToPos(mark.x, "x", true)) + 0.5);
  const right = bbox.left + bbox.width;
  marks.forEach((mark, i) => {
    const x = Math.max(bbox.left, places[i]);
    const room = Math.min(right, places[i + 1] ?? right) - x;
    if (room > ctx.measureText(mark.label).width + 8 * pixel) {
      ctx.fillText(mark.label, x + 4 * pixel, bbox.top - 14 * pixel);
    }
    if (x > bbox.left + pixel && x <= right) {
      ctx.beginPath();
      ctx.moveTo(x, bbox.top - 14 * pixel);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
    }
  });
  ctx.restore();
}

function timeline(chart) {
  return {
    padding: [18, 16, 0, 0],
    pxAlign: 0,
    axes: [
      { label: chart.x, size: 30, labelSize: 18 },
      { label: chart.y, size: 50 },
    ],
    cursor: { y: false, sync: { key: "timelines" } },
    scales: {
      x: { time: false },
      y: { range: (_, min, max) => [Math.min(0, min) * 1.05, Math.max(1, max) * 1.05] },
    },
    hooks: { drawAxes: [(plot) => drawMarks(plot, chart.marks)] },
  };
}

// A gap is a null, which breaks the line.
function columns(line) {
  const points = [...line.x.map((x, i) => [x, line.y[i]]), ...line.gaps.map((x) => [x, null])];
  points.sort((a, b) => a[0] - b[0]);
  return [points.map(([x]) => x), points.map(([, y]) => y)];
}

for (const figure of document.querySelectorAll("figure[data-chart]")) {
  const chart = JSON.parse(figure.dataset.chart);
  figure.classList.toggle("timeline", "marks" in chart);
  const size = () => ({ width: figure.clientWidth - 16, height: 300 });
  const plot = new uPlot(
    {
      ...size(),
      scales: { x: { time: false }, ...(chart.log && { y: { distr: 3 } }) },
      axes: [{ label: chart.x }, { label: chart.y, size: 60 }],
      series: [
        { label: chart.x },
        ...chart.series.map((line, i) => ({
          label: line.label,
          stroke: colours[i % colours.length],
          dash: dashes[i % dashes.length],
          width: chart.marks && i === 0 ? 3 : 2,
        })),
      ],
      ...(chart.marks && timeline(chart)),
    },
    uPlot.join(chart.series.map(columns)),
    figure,
  );
  addEventListener("resize", () => plot.setSize(size()));
}
