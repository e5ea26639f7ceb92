// Draws each figure when it comes near the window, and gives it menus and buttons. Text never goes into markup.
(() => {
  const ZOOM = { toolbox: { top: -100, feature: { dataZoom: { filterMode: "none" } } } };
  const kind = (view) => ({ plot: PLOT, timeline: TIMELINE })[view.kind] ?? RASTER;
  const option = (view, width) => ({ animation: false, backgroundColor: "#fff", ...ZOOM, ...kind(view).option(view, width) });
  const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));

  // As cma.api.report.Csv: text cannot turn into a formula.
  function csvCell(cell) {
    if (typeof cell !== "string") return cell ?? "";
    const inert = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
    return /[,;"\n\r]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  }

  // The same size in any window, with the reader's zoom and choice of curves.
  function picture(view, chart, zoomed, renderer) {
    const box = document.createElement("div");
    const copy = echarts.init(box, null, { renderer, width: 900, height: 450, devicePixelRatio: 3 });
    const { grid: [margins], legend } = chart.getOption();
    const corners = [[margins.left, margins.top], [chart.getWidth() - margins.right, chart.getHeight() - margins.bottom]].map((pixel) => chart.convertFromPixel("grid", pixel));
    const windows = ["xAxisIndex", "yAxisIndex"].map((axis, i) => {
      const ends = corners.map((corner) => corner[i]);
      return { type: "inside", filterMode: "none", [axis]: 0, startValue: Math.min(...ends), endValue: Math.max(...ends) };
    });
    const settings = option(view, 900);
    copy.setOption({
      ...settings,
      toolbox: [],
      legend: { ...settings.legend, selected: legend[0].selected },
      dataZoom: zoomed ? windows : [],
    });
    copy.getZr().refreshImmediately();
    box.querySelectorAll("image").forEach((image) => image.setAttribute("preserveAspectRatio", "none"));
    const address = renderer === "svg" ? inline("image/svg+xml", new XMLSerializer().serializeToString(box.querySelector("svg"))) : copy.getDataURL({ pixelRatio: 3 });
    copy.dispose();
    return address;
  }

  const inline = (type, text) => `data:${type};charset=utf-8,${encodeURIComponent(text)}`;

  function draw(figure) {
    const box = figure.querySelector(".chart");
    if (echarts.getInstanceByDom(box)) return;
    const { menus, views } = JSON.parse(figure.querySelector("script").textContent);
    const chart = echarts.init(box);
    const tools = figure.querySelector(".tools");
    let view;
    let zoomed;
    chart.on("datazoom", () => (zoomed = true));
    const selects = menus.map((menu, i) => {
      const entries = new Set(views.map(({ choices }) => choices[i]));
      const select = add(add(tools, "label", { textContent: `${menu} `, hidden: entries.size < 2 }), "select", { onchange: show });
      entries.forEach((entry) => select.add(new Option(entry, entry)));
      return select;
    });

    function show() {
      zoomed = false;
      view = views.find(({ choices }) => choices.every((choice, i) => choice === selects[i].value));
      figure.querySelector("figcaption").textContent = view.title;
      figure.querySelector(".hint").textContent = `Drag a box to zoom. ${kind(view).hint(view)}`;
      chart.setOption(option(view, box.clientWidth), true);
      chart.dispatchAction({ type: "takeGlobalCursor", key: "dataZoomSelect", dataZoomSelectActive: true });
    }

    const files = {
      svg: () => picture(view, chart, zoomed, "svg"),
      png: () => picture(view, chart, zoomed, "canvas"),
      csv: () => inline("text/csv", kind(view).table(view).map((row) => `${row.map(csvCell).join(",")}\n`).join("")),
    };
    const buttons = add(tools, "span");
    add(buttons, "button", { textContent: "Reset zoom", onclick: show });
    for (const [ending, address] of Object.entries(files)) {
      const name = () => `${view.title.replace(/[^\p{L}\p{N}]+/gu, "-")}.${ending}`;
      const onclick = () => Object.assign(document.createElement("a"), { href: address(), download: name() }).click();
      add(buttons, "button", { textContent: ending.toUpperCase(), title: `Save as ${ending.toUpperCase()}`, onclick });
    }
    const reading = add(box, "output");
    chart.getZr().on("mousemove", ({ offsetX, offsetY }) => {
      const inside = kind(view) === RASTER && chart.containPixel("grid", [offsetX, offsetY]);
      reading.textContent = inside ? RASTER.reading(view, ...chart.convertFromPixel("grid", [offsetX, offsetY])) : "";
    });
    show();
    window.addEventListener("resize", () => {
      chart.resize();
      show();
    });
  }

  const figures = document.querySelectorAll("figure");
  const near = new IntersectionObserver((entries) => entries.forEach((entry) => entry.isIntersecting && draw(entry.target)), { rootMargin: "400px" });
  // The first figures are drawn at once, so that the page never opens blank; the others when the reader comes near.
  figures.forEach((figure, index) => (index < 6 ? draw(figure) : near.observe(figure)));
  window.addEventListener("beforeprint", () => figures.forEach((figure) => {
    draw(figure);
    echarts.getInstanceByDom(figure.querySelector(".chart")).getZr().refreshImmediately();
  }));
})();
