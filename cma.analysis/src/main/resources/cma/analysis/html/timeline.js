// Stretches of time, on one line for each product.
const TIMELINE = (() => {
  const ORIGIN = Date.UTC(2000, 0, 1, 12);
  const COLOURS = { "left-out": "#d55e00", bridged: "#332288" };
  const LEAST_WIDTH = 2;
  const place = (seconds) => ORIGIN + 1000 * seconds;
  const read = (seconds) => new Date(place(seconds)).toISOString().slice(0, 19);
  const words = (treatment) => treatment.replace("-", " ");

  // A stretch of seconds in a month is still drawn. The two treatments differ in height, so that neither hides the other.
  const bars = (height) => ({ coordSys }, api) => {
    const [left, middle] = api.coord([api.value(0), api.value(2)]);
    const width = api.coord([api.value(1), api.value(2)])[0] - left;
    const [wide, high] = [Math.max(LEAST_WIDTH, width), height * Math.min(30, api.size([0, 1])[1])];
    const x = width < LEAST_WIDTH && left <= coordSys.x + coordSys.width ? Math.min(left, coordSys.x + coordSys.width - wide) : left;
    const shape = echarts.graphic.clipRectByRect({ x, y: middle - high / 2, width: wide, height: high }, coordSys);
    return shape && { type: "rect", shape, style: { fill: api.visual("color") } };
  };

  function option(view, width) {
    const common = { type: "custom", encode: { x: [0, 1], y: 2 } };
    const stretches = (treatment, height) => ({
      ...common,
      name: words(treatment),
      color: COLOURS[treatment],
      renderItem: bars(height),
      data: view.lines.flatMap((line, i) =>
        line.stretches
          .filter((stretch) => stretch.treatment === treatment)
          .map(({ start, end, reason }) => ({ value: [place(start), place(end), i], name: `${reason}\n${read(start)}, ${PLOT.number(end - start, 6)} s` })),
      ),
    });
    const longest = Math.max(...view.lines.map(({ name }) => echarts.format.getTextRect(name, "12px sans-serif").width));
    const left = Math.min(longest + 20, width / 3);
    return {
      useUTC: true,
      grid: { left, right: 36, top: 40, bottom: 48 },
      legend: {},
      tooltip: { renderMode: "richText", confine: true, formatter: ({ name }) => name },
      xAxis: { ...PLOT.axis({ label: "GPS time", spacing: "time" }, 28), min: place(view.start), max: place(view.end), splitLine: { show: true } },
      yAxis: { type: "category", inverse: true, data: view.lines.map(({ name }) => name), axisTick: { show: false }, axisLabel: { interval: 0, width: left - 12, overflow: "truncate" } },
      series: [
        { ...common, name: "used", color: "#aedcf5", silent: true, renderItem: bars(0.7), data: view.lines.map((line, i) => [place(view.start), place(view.end), i]) },
        stretches("left-out", 0.7),
        stretches("bridged", 0.4),
      ],
    };
  }

  const table = (view) => [
    ["start", "end", "source", "treatment", "reason"],
    ...view.lines.flatMap((line) => line.stretches.map(({ start, end, treatment, reason }) => [read(start), read(end), line.name, treatment, reason])),
  ];

  const hint = () => "Point at a stretch for its reason. Short ones are drawn wider than they are.";

  return { option, table, hint };
})();
