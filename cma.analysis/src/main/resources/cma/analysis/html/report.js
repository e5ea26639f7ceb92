// Draws each plot from the JSON beside it. Text of the report goes onto the canvas, never into markup.
"use strict";
(() => {
  const ORIGIN = Date.UTC(2000, 0, 1, 12);
  // The palette of Okabe and Ito, which stays distinct for colour-blind readers.
  const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#000000"];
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

  function series(curve, plot) {
    const [across, up] = [SPACINGS[plot.x.spacing], SPACINGS[plot.y.spacing]];
    const data = curve.points.map(([x, y]) => [across.place(x), y === null ? null : up.place(y)]);
    const common = { name: curve.name, data };
    if (curve.style === "marks") {
      return { ...common, type: "scatter", symbol: "diamond", symbolSize: 8, color: MARK_COLOUR, z: 3 };
    }
    if (curve.style === "points") {
      return { ...common, type: "scatter", symbolSize: 3 };
    }
    const sparse = data.length <= MOST_POINTS_WITH_SYMBOLS;
    return {
      ...common,
      type: "line",
      symbol: "circle",
      showSymbol: sparse,
      lineStyle: { width: sparse ? 2 : 1, type: curve.style === "dashed" ? "dashed" : "solid" },
      emphasis: { disabled: true },
    };
  }

  function tooltip(points, plot) {
    const shown = points.filter((point) => Number.isFinite(point.value[1]));
    const values = shown.map((point) => `${point.seriesName}: ${describe(point.value[1], plot.y)}`);
    return [`${plot.x.label} ${describe(points[0].value[0], plot.x)}`, ...values].join("\n");
  }

  function draw(figure) {
    const plot = JSON.parse(figure.querySelector("script").textContent);
    const chart = echarts.init(figure.querySelector(".plot"));
    chart.setOption({
      animation: false,
      useUTC: true,
      color: COLOURS,
      grid: { left: 72, right: 36, top: 40, bottom: 48 },
      legend: { type: "scroll", left: 64, right: 70 },
      tooltip: { trigger: "axis", renderMode: "richText", confine: true, formatter: (points) => tooltip(points, plot) },
      toolbox: { feature: { dataZoom: { filterMode: "none" } } },
      xAxis: { ...axis(plot.x, 28), min: "dataMin", max: "dataMax" },
      yAxis: axis(plot.y, 54),
      series: plot.curves.map((curve) => series(curve, plot)),
    });
    chart.dispatchAction({ type: "takeGlobalCursor", key: "dataZoomSelect", dataZoomSelectActive: true });
    window.addEventListener("resize", () => chart.resize());

    const hint = figure.appendChild(document.createElement("p"));
    hint.className = "hint";
    hint.textContent =
      "Drag a box to zoom. Click a name in the legend to hide its curve." +
      (plot.curves.some((curve) => curve.thinned) ? " Long series are thinned; their peaks are kept." : "");
  }

  document.querySelectorAll(".plot").forEach((box) => draw(box.parentElement));
})();
