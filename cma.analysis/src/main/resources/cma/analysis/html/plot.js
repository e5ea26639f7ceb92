// Curves over a pair of axes.
const PLOT = (() => {
  const ORIGIN = Date.UTC(2000, 0, 1, 12);
  // The palette of Okabe and Ito, then colours mostly of Tol, which stay distinct for colour-blind readers.
  const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#000000", "#882255", "#999933", "#332288", "#888888", "#8c510a", "#44aa99"];
  const DASHES = [[7, 4], [2, 3], [10, 3, 2, 3]];
  const MARK_COLOUR = "#d55e00";
  const MOST_POINTS_WITH_SYMBOLS = 130;
  const TIME_LABELS = { year: "{yyyy}-{MM}-{dd}", month: "{yyyy}-{MM}-{dd}", day: "{yyyy}-{MM}-{dd}" };

  function number(value, digits) {
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(digits));
    return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
  }

  // For each spacing: where a value stands on the axis, how that place reads, and the axis' own settings.
  // ECharts' logarithmic axis has no ticks below 1e-10, so a linear one carries the exponents.
  const SPACINGS = {
    linear: {
      place: (value) => value,
      read: (place) => number(place, 4),
      type: "value",
      labels: (place) => number(place, 6),
    },
    logarithmic: {
      place: Math.log10,
      read: (place) => number(10 ** place, 4),
      type: "value",
      labels: (place) => number(10 ** place, 2),
      minInterval: 1,
    },
    time: {
      place: (seconds) => ORIGIN + 1000 * seconds,
      read: (place) => new Date(place).toISOString().slice(0, 19),
      type: "time",
      labels: TIME_LABELS,
    },
  };

  function describe(place, scale) {
    return SPACINGS[scale.spacing].read(place);
  }

  function axis(scale, nameGap) {
    const { type, labels, minInterval } = SPACINGS[scale.spacing];
    return {
      type,
      minInterval,
      name: scale.label,
      nameLocation: "middle",
      nameGap,
      scale: true,
      axisLine: { onZero: false },
      axisLabel: { hideOverlap: true, formatter: labels },
    };
  }

  function series(curve, plot, look) {
    const [across, up] = [SPACINGS[plot.x.spacing], SPACINGS[plot.y.spacing]];
    const data = curve.points.map(([x, y]) => [across.place(x), y === null ? null : up.place(y)]);
    const common = { name: curve.name, data, color: look.colour };
    if (curve.style === "marks") {
      return { ...common, type: "scatter", symbol: "diamond", symbolSize: 8, color: MARK_COLOUR, z: 3 };
    }
    if (curve.style === "points") {
      return { ...common, type: "scatter", symbolSize: data.length > 1000 ? 3 : 5 };
    }
    const sparse = data.length <= MOST_POINTS_WITH_SYMBOLS;
    return {
      ...common,
      type: "line",
      symbol: curve.style === "dashed" ? "emptyCircle" : "circle",
      showSymbol: sparse,
      lineStyle: { width: sparse ? 2 : 1, type: look.dash },
      emphasis: { disabled: true },
    };
  }

  function tooltip(points, plot) {
    const shown = points.filter((point) => Number.isFinite(point.value[1]));
    const values = shown.map((point) => `${point.seriesName}: ${describe(point.value[1], plot.y)}`);
    return [`${plot.x.label} ${describe(points[0].value[0], plot.x)}`, ...values].join("\n");
  }

  // A dashed curve shares the colour of the curve that it belongs to.
  function looks(curves) {
    const solid = curves.filter((curve) => curve.style !== "dashed");
    const dashed = new Map();
    return curves.map((curve, i) => {
      const named = solid.filter((other) => curve.name.includes(other.name)).sort((a, b) => b.name.length - a.name.length)[0];
      const owner = curve.style === "dashed" ? (named ?? curves.slice(0, i).findLast((other) => solid.includes(other))) : curve;
      const k = owner ? solid.indexOf(owner) : solid.length + i;
      const colour = COLOURS[k] ?? `hsl(${Math.round(k * 137.5) % 360}, 60%, 42%)`;
      if (curve.style !== "dashed") return { colour, dash: "solid" };
      dashed.set(k, (dashed.get(k) ?? -1) + 1);
      return { colour, dash: DASHES[dashed.get(k) % DASHES.length] };
    });
  }

  // The legend wraps, so that print and saved files show all of it.
  function legendRows(curves, width) {
    let [rows, used] = [1, 0];
    for (const { name } of curves) {
      const length = echarts.format.getTextRect(name, "12px sans-serif").width + 42;
      [rows, used] = used > 0 && used + length > width - 20 ? [rows + 1, length] : [rows, used + length];
    }
    return rows;
  }

  function option(plot, width) {
    const look = looks(plot.curves);
    const single = new Set(plot.curves.flatMap((curve) => curve.points.map(([x]) => x))).size < 2;
    const scattered = plot.curves.every(({ style }) => style === "points" || style === "marks");
    return {
      useUTC: true,
      grid: { left: 72, right: 36, top: 16 + 24 * legendRows(plot.curves, width), bottom: 48 },
      legend: { data: plot.curves.map(({ name, style }) => ({ name, itemStyle: { opacity: style === "dashed" ? 0 : 1 } })) },
      tooltip: { trigger: "axis", renderMode: "richText", confine: true, formatter: (points) => tooltip(points, plot) },
      xAxis: { ...axis(plot.x, 28), ...(single || scattered ? {} : { min: "dataMin", max: "dataMax" }) },
      yAxis: axis(plot.y, 54),
      series: plot.curves.map((curve, i) => series(curve, plot, look[i])),
    };
  }

  function table(plot) {
    const cell = (value, scale) => (scale.spacing === "time" ? new Date(ORIGIN + 1000 * value).toISOString().slice(0, -1) : value);
    const rows = plot.curves.flatMap((curve) => curve.points.map(([x, y]) => [curve.name, cell(x, plot.x), y]));
    return [["curve", plot.x.label, plot.y.label], ...rows];
  }

  const hint = (plot) =>
    "Click a name in the legend to hide its curve." +
    (plot.curves.some((curve) => curve.thinned) ? " Long series are thinned, in the CSV too; their peaks are kept." : "");

  return { option, table, hint, number, axis };
})();
