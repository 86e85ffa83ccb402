// Colours that stay apart for colour-blind readers (Okabe and Ito), and dashes so that none is needed.
const colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const dashes = [[], [8, 4], [2, 3], [10, 3, 2, 3]];

for (const figure of document.querySelectorAll("figure[data-chart]")) {
  const chart = JSON.parse(figure.dataset.chart);
  const size = () => ({ width: figure.clientWidth - 16, height: 300 });
  const plot = new uPlot(
    {
      ...size(),
      scales: { x: { time: false } },
      axes: [{ label: chart.x }, { label: chart.y, size: 60 }],
      series: [
        { label: chart.x },
        ...chart.series.map((line, i) => ({
          label: line.label,
          stroke: colours[i % colours.length],
          dash: dashes[i % dashes.length],
          width: 2,
          spanGaps: true,
        })),
      ],
    },
    uPlot.join(chart.series.map((line) => [line.x, line.y])),
    figure,
  );
  addEventListener("resize", () => plot.setSize(size()));
}
