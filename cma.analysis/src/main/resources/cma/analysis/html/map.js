// Maps and coefficient triangles. The cells are one image, as a shape for each would be slow.
const RASTER = (() => {
  // Even in lightness and safe for colour-blind readers: Brewer's RdBu, and viridis.
  const DIVERGING = ["#053061", "#2166ac", "#4393c3", "#92c5de", "#d1e5f0", "#f7f7f7", "#fddbc7", "#f4a582", "#d6604d", "#b2182b", "#67001f"];
  const SEQUENTIAL = ["#fde725", "#addc30", "#5ec962", "#28ae80", "#21918c", "#2c728e", "#3b528b", "#472d7b", "#440154"];
  const short = (value) => PLOT.number(value, 3);

  function coast(steps) {
    const line = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      line.push([(x += steps[i]) / 10, (y += steps[i + 1]) / 10]);
    }
    return line;
  }

  const TRACK_COLOURS = ["#0072b2", "#d55e00", "#000000", "#009e73"];

  // Where the edges of the image lie on the axes.
  function extent(view) {
    const degree = view.rows.length + 1;
    return view.kind === "map"
      ? { left: -180, right: 180, bottom: -90, top: 90 }
      : { left: -degree - 0.5, right: degree + 0.5, bottom: degree + 0.5, top: 1.5 };
  }

  function range(rows, centred) {
    const values = rows.flat().filter(Number.isFinite);
    const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
    const high = values.reduce((a, b) => Math.max(a, b), low);
    const size = Math.max(-low, high) || 1;
    return centred ? [-size, size] : [low, high > low ? high : low + size];
  }

  // Each cell is many pixels, so that its edges stay sharp.
  function image(rows, colours, low, high) {
    const size = Math.ceil(1400 / rows[0].length);
    const canvas = Object.assign(document.createElement("canvas"), { width: size * rows[0].length, height: size * rows.length });
    const context = canvas.getContext("2d", { willReadFrequently: true });
    const stops = colours.map((colour) => echarts.color.parse(colour));
    rows.forEach((row, i) => row.forEach((value, j) => {
      if (Number.isFinite(value)) {
        context.fillStyle = `rgb(${echarts.color.fastLerp((value - low) / (high - low), stops).slice(0, 3)})`;
        context.fillRect(size * j, size * (rows.length - 1 - i), size, size);
      }
    }));
    return canvas;
  }

  function axes(view) {
    const { left, right, bottom, top } = extent(view);
    const axis = (name, min, max, formatter) => ({
      name, min, max, nameLocation: "middle", nameGap: 30, axisLine: { onZero: false }, splitLine: { show: false }, axisLabel: { hideOverlap: true, formatter },
    });
    const whole = (value) => (Number.isInteger(value) ? String(Math.abs(value)) : "");
    const angle = (value) => `${short(value)}°`;
    return view.kind === "map"
      ? { xAxis: { ...axis("", left, right, angle), interval: 30 }, yAxis: { ...axis("", bottom, top, angle), interval: 30 } }
      : { xAxis: axis("Order (S left, C right)", left, right, whole), yAxis: { ...axis("Degree", top, bottom, whole), inverse: true } };
  }

  function option(view) {
    const centred = view.colours === "centred-on-zero";
    const logarithmic = view.colours === "logarithmic";
    const rows = logarithmic ? view.rows.map((row) => row.map(Math.log10)) : view.rows;
    const colours = centred ? DIVERGING : SEQUENTIAL;
    const [low, high] = range(rows, centred);
    const cells = rows.length > 0 ? image(rows, colours, low, high) : null;
    const edges = extent(view);
    const tracks = view.tracks ?? [];
    const renderItem = (_, api) => {
      const [[x, y], [right, bottom]] = [api.coord([edges.left, edges.top]), api.coord([edges.right, edges.bottom])];
      const lines = (view.kind === "map" ? COASTLINES : []).map((steps) => ({
        type: "polyline",
        shape: { points: coast(steps).map((point) => api.coord(point)) },
        style: { stroke: "#1c2530", lineWidth: 0.7, fill: "none" },
      }));
      const picture = cells ? [{ type: "image", style: { image: cells, x, y, width: right - x, height: bottom - y } }] : [];
      return { type: "group", children: [...picture, ...lines] };
    };
    const text = [high, low].map((value) => `${short(logarithmic ? 10 ** value : value)} ${view.unit}`);
    return {
      ...axes(view),
      grid: { left: 48, right: cells ? 90 : 24, top: 30, bottom: view.kind === "map" ? 26 : 48 },
      legend: { data: tracks.map((track) => track.name), right: 20 },
      visualMap: cells ? { min: low, max: high, seriesIndex: 0, inRange: { color: colours }, hoverLink: false, right: 0, top: "middle", itemHeight: 170, text } : [],
      series: [
        { type: "custom", silent: true, clip: true, z: 3, data: [[0, 2]], renderItem },
        ...tracks.map((track, i) => ({
          type: "scatter", name: track.name, silent: true, large: true, progressive: 0, z: cells || i > 0 || track.labels.length > 0 ? 4 : 2,
          // Where labels overlap, that of the larger symbol stays.
          symbolSize: track.labels.length > 0 ? 7 + 2 * i : track.longitudes.length > 1000 ? 2 : 5,
          label: { show: track.labels.length > 0, position: "right", distance: 2, color: "inherit", fontSize: 11, textBorderColor: "#fff", textBorderWidth: 3, formatter: ({ dataIndex }) => track.labels[dataIndex] },
          labelLayout: track.labels.length > 0 ? { hideOverlap: true } : undefined,
          itemStyle: { color: TRACK_COLOURS[i % TRACK_COLOURS.length], opacity: 1 },
          data: track.longitudes.map((x, k) => [x, track.latitudes[k]]),
        })),
      ],
    };
  }

  function reading(view, x, y) {
    const { left, right, bottom, top } = extent(view);
    const cell = (cells, share) => cells?.[Math.min(cells.length - 1, Math.floor(share * cells.length))];
    const value = cell(cell(view.rows, (y - bottom) / (top - bottom)), (x - left) / (right - left));
    const place = view.kind === "map"
      ? `${Math.abs(y).toFixed(1)}° ${y < 0 ? "S" : "N"}, ${Math.abs(x).toFixed(1)}° ${x < 0 ? "W" : "E"}`
      : `${x < -0.5 ? "S" : "C"}(${Math.round(y)}, ${Math.abs(Math.round(x))})`;
    return Number.isFinite(value) ? `${place}: ${value} ${view.unit}` : view.kind === "map" ? place : "";
  }

  function table(view) {
    const { left, right, bottom, top } = extent(view);
    const cells = view.rows
      .flatMap((row, i) => row.map((value, j) => [left + ((j + 0.5) * (right - left)) / row.length, bottom + ((i + 0.5) * (top - bottom)) / view.rows.length, value]))
      .filter((cell) => cell[2] !== null);
    const heading = `value (${view.unit || "dimensionless"})`;
    if (view.kind === "triangle") {
      return [["coefficient", "degree", "order", heading], ...cells.map(([m, n, value]) => [m < -0.5 ? "S" : "C", Math.round(n), Math.abs(Math.round(m)), value])];
    }
    const points = view.tracks.flatMap((track) => track.longitudes.map((x, i) => [x, track.latitudes[i], null, track.labels[i] ?? track.name]));
    return [["longitude (deg)", "latitude (deg)", heading, "track"], ...cells.map((cell) => [...cell, null]), ...points];
  }

  const hint = (view) =>
    "Point to read a value." + (view.kind === "map" ? " Coastlines: Natural Earth." : "") +
    (view.tracks?.some((track) => track.labels.length > 0) ? " Names that would overlap appear as you zoom." : "") + (view.colours === "logarithmic" ? " The colours are logarithmic." : "");

  return { option, table, hint, reading };
})();
