// The two tables over all of a run's assignments: by line of source, and by case. Rows lead into the player.

/** @param {string[]} words @param {string[]} numbers @param {Element[]} rows */
function listTable(words, numbers, rows) {
  const head = html(
    "tr",
    {},
    words.map((title) => html("th", {class: "words", scope: "col"}, title)),
    [...numbers, "Example"].map((title) => html("th", {scope: "col"}, title)),
  );
  return html("table", {class: "list"}, html("thead", {}, head), html("tbody", {}, rows));
}

/** @param {Run} run @param {{stores: number, cycles: number}} row */
function costCells(run, {stores, cycles}) {
  const share = percent(cycles, run.statistics.barrier.cycles);
  const meter = html("span", {class: "meter"}, html("span", {style: `width: ${share}`}));
  return [
    html("td", {}, (cycles / stores).toFixed(1)),
    html("td", {}, grouped(cycles)),
    html("td", {style: "white-space: nowrap"}, share, meter),
  ];
}

/** @param {Run} run @param {string} what @param {(store: Store) => boolean} test */
function exampleCell(run, what, test) {
  const index = bestStore(run, test);
  return html("td", {}, index < 0 ? "none" : button("Show", () => openStore(index), {"aria-label": `Show ${what}`}));
}

const COST_TITLES = ["Cycles each", "Cycles", "Share of barrier cycles"];

/** @param {Run} run */
function showSites(run) {
  const rows = run.sites.map((site) => {
    const place = run.places[site.place];
    const text = sourceLine(run, place.file, place.line);
    return html(
      "tr",
      {},
      html(
        "td",
        {class: "words"},
        text === undefined ? note(whyNoSource(place)) : html("code", {}, text.trim()),
        html("span", {class: "note"}, isolated(place.method), " · ", isolated(placeText(place))),
      ),
      [site.stores, site.diverted, site.idle].map((count) => html("td", {}, grouped(count))),
      costCells(run, site),
      exampleCell(run, placeText(place), (store) => store.place === site.place),
    );
  });
  const diverted = run.design.testsInline ? "Slow paths" : "Traps";
  fill(
    byId("site-table"),
    rows.length
      ? listTable(["Source"], ["Stores", diverted, "Nothing to do", ...COST_TITLES], rows)
      : note(whyNoStores(run)),
  );
}

/** @param {Case} kind */
function routeText(kind) {
  return kind.trap ?? (kind.slowPath ? "slow path" : kind.deferred ? "left to the unit" : "passes");
}

/** @param {Run} run @param {Case} kind */
function workText(run, kind) {
  const grey = run.design.greyAction ? `has to ${run.design.greyAction}` : "greys the value";
  /** @type {Record<string, string>} */
  const words = {grey, root: "adds a root", nesting: "compares the scopes", refuse: "refuses"};
  const isExtra = kind.done.includes("grey") && !kind.needed.includes("grey");
  const done = kind.done.filter((action) => action !== "nesting" || isDiverted(kind)).map((action) => words[action]);
  return done.join(", ") + (isExtra ? ", to be safe" : "") || (isDiverted(kind) ? "nothing to do" : "");
}

/** @param {Run} run */
function showCases(run) {
  const rows = [...run.cases.entries()]
    .sort(([, a], [, b]) => b.cycles - a.cycles || b.stores - a.stores)
    .map(([number, kind]) =>
      html(
        "tr",
        {},
        [kind.holder + (kind.critical ? ", in a critical task" : ""), kind.value, routeText(kind), workText(run, kind)].map(
          (text) => html("td", {class: "words"}, text),
        ),
        html("td", {}, grouped(kind.stores)),
        costCells(run, kind),
        exampleCell(run, `${kind.value} stored in ${kind.holder}`, (store) => store.case === number),
      ),
    );
  fill(
    byId("case-table"),
    rows.length
      ? listTable(["Holder", "Value", "Barrier", "Work"], ["Stores", ...COST_TITLES], rows)
      : note(whyNoStores(run)),
  );
}
