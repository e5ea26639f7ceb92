// Uses every figure as a reader would, and writes what it finds into the page.
(() => {
  const found = { views: 0, blank: [], badFiles: [], csv: "" };
  let saved;
  HTMLAnchorElement.prototype.click = function () {
    saved = this.href;
  };
  const content = () => decodeURIComponent(saved.slice(saved.indexOf(",") + 1));
  window.dispatchEvent(new Event("beforeprint"));
  for (const figure of document.querySelectorAll("figure")) {
    const chart = echarts.getInstanceByDom(figure.querySelector(".chart"));
    const { views } = JSON.parse(figure.querySelector("script").textContent);
    const selects = [...figure.querySelectorAll("select")];
    for (const view of views) {
      selects.forEach((select, i) => (select.value = view.choices[i]));
      selects[0]?.dispatchEvent(new Event("change"));
      chart.getZr().refreshImmediately();
      // Axes and text are grey, so colour below the legend means data.
      const canvas = figure.querySelector("canvas");
      const pixels = canvas.getContext("2d").getImageData(0, 36, canvas.width, canvas.height - 36).data;
      let coloured = false;
      for (let i = 0; i < pixels.length && !coloured; i += 4) coloured = Math.abs(pixels[i] - pixels[i + 2]) > 60;
      if (!coloured) found.blank.push(view.title);
      found.views++;
    }
    const [, svg, png, csv] = figure.querySelectorAll("button");
    csv.click();
    found.csv += content().split("\n", 2).join("\n") + "\n";
    svg.click();
    const picture = new DOMParser().parseFromString(content(), "image/svg+xml");
    if (picture.querySelector("parsererror, b") || !picture.querySelector("path")) found.badFiles.push(`SVG of ${views[0].title}`);
    if (figure === document.querySelector("figure")) {
      png.click();
      if (!saved.startsWith("data:image/png")) found.badFiles.push("PNG");
    }
  }
  found.requests = performance.getEntriesByType("resource").map((entry) => entry.name);
  found.markup = document.querySelectorAll("b").length;
  found.text = document.body.innerText;
  document.body.textContent = `FOUND:${encodeURIComponent(JSON.stringify(found))}:`;
})();
