// Draws each map from the JSON beside it. The cells are one image, as a shape for each would be slow.
(() => {
  // Even in lightness and safe for colour-blind readers: Brewer's RdBu, and viridis.
  const DIVERGING = ["#053061", "#2166ac", "#4393c3", "#92c5de", "#d1e5f0", "#f7f7f7", "#fddbc7", "#f4a582", "#d6604d", "#b2182b", "#67001f"];
  const SEQUENTIAL = ["#fde725", "#addc30", "#5ec962", "#28ae80", "#21918c", "#2c728e", "#3b528b", "#472d7b", "#440154"];
  const short = (value) => String(Number(value.toPrecision(3)));

  function coast(steps) {
    const line = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      line.push([(x += steps[i]) / 10, (y += steps[i + 1]) / 10]);
    }
    return line;
  }

  function range(map) {
    const values = map.rows.flat().filter((value) => value !== null);
    const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
    const high = values.reduce((a, b) => Math.max(a, b), low);
    const size = Math.max(-low, high) || 1;
    return map.diverging ? [-size, size] : [low, high > low ? high : low + size];
  }

  function image(rows, colours, low, high) {
    const canvas = Object.assign(document.createElement("canvas"), { width: rows[0].length, height: rows.length });
    const context = canvas.getContext("2d");
    const pixels = context.createImageData(canvas.width, canvas.height);
    const stops = colours.map((colour) => echarts.color.parse(colour));
    [...rows].reverse().flat().forEach((value, i) => {
      if (value !== null) {
        const [red, green, blue] = echarts.color.fastLerp((value - low) / (high - low), stops);
        pixels.data.set([red, green, blue, 255], 4 * i);
      }
    });
    context.putImageData(pixels, 0, 0);
    return canvas;
  }

  function axis(limit) {
    return { min: -limit, max: limit, interval: 30, axisLine: { onZero: false }, splitLine: { show: false }, axisLabel: { hideOverlap: true, formatter: (value) => `${short(value)}°` } };
  }

  function reading(map, longitude, latitude) {
    const cell = (cells, share) => cells?.[Math.min(cells.length - 1, Math.floor(share * cells.length))];
    const value = cell(cell(map.rows, (latitude + 90) / 180), (longitude + 180) / 360);
    const place = `${Math.abs(latitude).toFixed(1)}° ${latitude < 0 ? "S" : "N"}, ${Math.abs(longitude).toFixed(1)}° ${longitude < 0 ? "W" : "E"}`;
    return Number.isFinite(value) ? `${place}: ${value} ${map.unit}` : place;
  }

  function draw(box) {
    const map = JSON.parse(box.parentElement.querySelector("script").textContent);
    const colours = map.diverging ? DIVERGING : SEQUENTIAL;
    const [low, high] = range(map);
    const cells = map.rows.length > 0 ? image(map.rows, colours, low, high) : null;
    const chart = echarts.init(box);
    const renderItem = (_, api) => {
      const [[x, y], [right, bottom]] = [api.coord([-180, 90]), api.coord([180, -90])];
      const lines = COASTLINES.map((steps) => ({
        type: "polyline",
        shape: { points: coast(steps).map((point) => api.coord(point)) },
        style: { stroke: "#1c2530", lineWidth: 0.7, fill: "none" },
      }));
      const picture = cells ? [{ type: "image", style: { image: cells, x, y, width: right - x, height: bottom - y } }] : [];
      return { type: "group", children: [...picture, ...lines] };
    };
    chart.setOption({
      animation: false,
      grid: { left: 44, right: 96, top: 30, bottom: 26 },
      legend: { data: map.tracks.map((track) => track.name) },
      xAxis: axis(180),
      yAxis: axis(90),
      visualMap: cells ? { min: low, max: high, seriesIndex: 0, inRange: { color: colours }, hoverLink: false, right: 0, top: "middle", itemHeight: 200, text: [high, low].map((value) => `${short(value)} ${map.unit}`) } : [],
      series: [
        { type: "custom", silent: true, clip: true, data: [[0, 0]], renderItem },
        ...map.tracks.map((track) => ({ type: "scatter", name: track.name, symbolSize: 2, large: true, z: 3, data: track.longitudes.map((x, i) => [x, track.latitudes[i]]) })),
      ],
    });
    window.addEventListener("resize", () => chart.resize());

    const hint = box.parentElement.appendChild(document.createElement("p"));
    hint.className = "hint";
    hint.textContent = "Point at the map to read a value. Coastlines: Natural Earth.";
    chart.getZr().on("mousemove", ({ offsetX, offsetY }) => {
      const inside = chart.containPixel("grid", [offsetX, offsetY]);
      const text = inside ? reading(map, ...chart.convertFromPixel("grid", [offsetX, offsetY])) : "";
      chart.setOption({ title: { text, left: 40, textStyle: { fontSize: 13, fontWeight: "normal" } } });
    });
  }

  document.querySelectorAll(".map").forEach(draw);
})();
