// Memory in use over time, with a lane for each of the collector's phases. Inferred regions are drawn against the
// collector when the report holds both.

const CHART = {width: 1200, left: 160, right: 20, top: 14, height: 290, lane: 26, gap: 6};

/** @param {Run} run */
function samplesOf(run) {
  return run.history.map(([end, least, most, regions, marking, sweeping, collector, barrier], index) => {
    const start = index ? run.history[index - 1][0] : 0;
    return {start, end, least, most, regions, marking, sweeping, collector, barrier};
  });
}

/** @typedef {ReturnType<typeof samplesOf>[number]} Sample */

/**
 * Round numbers from 0 to at least `most`.
 * @param {number} most
 * @param {number} unit
 */
function ticksUpTo(most, unit) {
  const rough = most / unit / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = unit * power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  return Array.from({length: Math.ceil(most / step) + 1}, (_, index) => index * step);
}

/** @param {number} cycles */
function cycleTick(cycles) {
  return cycles >= 1e6 ? `${grouped(cycles / 1e6)} M` : grouped(cycles);
}

/** @param {Sample[]} samples @param {(cycle: number) => number} x @param {(sample: Sample) => number} y */
function staircase(samples, x, y) {
  return samples.flatMap((sample) =>
    [sample.start, sample.end].map((cycle) => `${x(cycle).toFixed(1)},${y(sample).toFixed(1)}`),
  );
}

/**
 * @param {Sample[]} samples
 * @param {(cycle: number) => number} x
 * @param {(sample: Sample) => number} high
 * @param {(sample: Sample) => number} low
 * @param {string} kind
 */
function band(samples, x, high, low, kind) {
  return svg("polygon", {
    class: kind,
    points: [...staircase(samples, x, high), ...staircase(samples, x, low).reverse()].join(" "),
  });
}

/** @param {Run} run @param {Run | undefined} rival @param {(cycle: number) => number} x */
function memoryPlot(run, rival, x) {
  const samples = samplesOf(run);
  const most = Math.max(2 ** 13, ...[...samples, ...(rival ? samplesOf(rival) : [])].map((sample) => sample.most));
  const ticks = ticksUpTo(most * 1.08, most < 2 ** 20 ? 2 ** 10 : 2 ** 20);
  /** @param {number} bytes */
  const y = (bytes) => CHART.top + CHART.height * (1 - bytes / ticks[ticks.length - 1]);
  /** @param {Run} one @param {string} kind */
  const line = (one, kind) => {
    const peak = samplesOf(one).reduce((best, sample) => (sample.most > best.most ? sample : best));
    const isLeft = x(peak.start) < CHART.width / 2;
    return svg(
      "g",
      {},
      svg("polyline", {class: kind, points: staircase(samplesOf(one), x, (sample) => y(sample.most)).join(" ")}),
      svg(
        "text",
        {class: "label", x: x(peak.start), y: y(peak.most) - 7, "text-anchor": isLeft ? "start" : "end"},
        `${memoryName(one)}: peak ${sizeText(peak.most)}`,
      ),
    );
  };
  return svg(
    "g",
    {},
    band(
      samples,
      x,
      (sample) => y(sample.most),
      () => y(0),
      "area",
    ),
    samples.some((sample) => sample.regions) &&
      band(
        samples,
        x,
        (sample) => y(sample.regions),
        () => y(0),
        "outside",
      ),
    rival &&
      band(
        samplesOf(rival),
        x,
        (sample) => y(sample.most),
        (sample) => y(sample.least),
        "rival-area",
      ),
    ticks.flatMap((bytes) => [
      svg("line", {class: "grid", x1: CHART.left, x2: CHART.width - CHART.right, y1: y(bytes), y2: y(bytes)}),
      svg("text", {class: "axis", x: CHART.left - 8, y: y(bytes) + 5, "text-anchor": "end"}, sizeText(bytes)),
    ]),
    line(run, "line"),
    rival && line(rival, "rival"),
  );
}

/** @param {Run} run */
function memoryName(run) {
  return infersRegions(run) ? "inferred regions" : `collector (${run.name})`;
}

/** @param {Run} run @param {(cycle: number) => number} x @returns {[string, (top: number) => Element | Element[]][]} */
function lanesOf(run, x) {
  const samples = samplesOf(run);
  /** @param {(sample: Sample) => number} share @returns {(top: number) => Element} */
  const filled = (share) => (top) =>
    band(
      samples,
      x,
      (sample) => top + CHART.lane * (1 - share(sample)),
      () => top + CHART.lane,
      "solid",
    );
  /** @param {"collector" | "barrier"} account @returns {[string, (top: number) => Element]} */
  const shareLane = (account) => {
    /** @param {Sample} sample */
    const share = (sample) => sample[account] / (sample.end - sample.start);
    const tenths = Math.max(1, Math.ceil(10 * Math.max(...samples.map(share))));
    return [`${account}, 0–${10 * tenths}%`, filled((sample) => (10 * share(sample)) / tenths)];
  };
  /** @param {number} top */
  const marks = (top) =>
    excerptsOf(run).map(({first, last}) => {
      const [from, to] = [first, last].map((index) => x(run.stores[index].cycle));
      return svg("rect", {class: "solid", x: from, width: Math.max(to - from, 2), y: top, height: CHART.lane});
    });
  return infersRegions(run)
    ? [["in the player", marks]]
    : [
        ["marking", filled((sample) => Math.sign(sample.marking))],
        ["sweeping", filled((sample) => Math.sign(sample.sweeping))],
        shareLane("collector"),
        shareLane("barrier"),
        ["in the player", marks],
      ];
}

/** @param {Run} run */
function historySummary(run) {
  const {cycles, gc, memory} = run.statistics;
  const samples = samplesOf(run);
  const [marking, sweeping] = [sum(samples.map((one) => one.marking)), sum(samples.map((one) => one.sweeping))];
  const phases =
    `, ${counted(gc.collections, "collection")}; marking for ${percent(marking, cycles)} of the time ` +
    `and sweeping for ${percent(sweeping, cycles)}`;
  return `${memoryName(run)}: peak ${sizeText(memory.peak_bytes)}${infersRegions(run) ? "" : phases}.`;
}

/** @param {Run} run */
function showHistory(run) {
  if (!run.runsJava || !run.history.length) {
    fill(byId("history"), note("Only a Java program has a heap to draw."));
    return;
  }
  const rival = report.runs.find((other) => infersRegions(other) !== infersRegions(run) && other.history.length);
  const cycles = Math.max(run.statistics.cycles, rival?.statistics.cycles ?? 0);
  const width = CHART.width - CHART.left - CHART.right;
  /** @param {number} cycle */
  const x = (cycle) => CHART.left + (width * cycle) / cycles;
  /** @param {number} index */
  const laneTop = (index) => CHART.top + CHART.height + 14 + index * (CHART.lane + CHART.gap);
  const lanes = lanesOf(run, x).flatMap(([name, draw], index) =>
    svg(
      "g",
      {"data-lane": name},
      svg("rect", {class: "lane", x: CHART.left, y: laneTop(index), width, height: CHART.lane}),
      svg("text", {x: CHART.left - 8, y: laneTop(index) + 18, "text-anchor": "end"}, name),
      draw(laneTop(index)),
    ),
  );
  const bottom = laneTop(lanes.length) + 14;
  const axis = ticksUpTo(cycles, 1)
    .filter((cycle) => cycle <= cycles)
    .map((cycle) => svg("text", {class: "axis", x: x(cycle), y: bottom, "text-anchor": "middle"}, cycleTick(cycle)));
  const summary = [run, ...(rival ? [rival] : [])].map(historySummary);
  const chart = svg(
    "svg",
    {viewBox: `0 0 ${CHART.width} ${bottom + 8}`, role: "img", "aria-label": summary.join(" ")},
    memoryPlot(run, rival, x),
    lanes,
    axis,
    svg("text", {class: "axis", x: CHART.left - 30, y: bottom, "text-anchor": "end"}, "cycles"),
  );
  chart.addEventListener("click", (event) => {
    const box = chart.getBoundingClientRect();
    const at = ((event.clientX - box.left) / box.width) * CHART.width;
    openStore(nearestStore(run, "cycle", ((at - CHART.left) / width) * cycles));
  });
  const hasOutside = samplesOf(run).some((sample) => sample.regions);
  fill(
    byId("history"),
    chart,
    summary.map((text) => html("p", {}, text[0].toUpperCase() + text.slice(1))),
    note(
      "Memory is counted in whole pages and large arrays. " +
        (hasOutside ? "The part under the dotted line is immortal memory and scopes. " : "") +
        (rival ? `The dashed line is the ${memoryName(rival)}. ` : "") +
        (infersRegions(run) ? "" : "The collector's and the barrier's lanes show their shares of the cycles."),
    ),
  );
}
