// The variants side by side: the verdict, stacked bars of cycles, and the table that compare prints.

/** @param {string[]} labels @param {(index: number) => boolean} isShown */
function legend(labels, isShown) {
  return html(
    "div",
    {class: "legend"},
    labels.map(
      (label, index) => isShown(index) && html("span", {}, html("span", {class: `swatch fill-${index}`}), label),
    ),
  );
}

/**
 * One bar for each run, all to one scale.
 * @param {string[]} labels
 * @param {number[][]} amounts By run, then by label.
 * @param {(amount: number, total: number) => string} partText
 * @param {(total: number) => string} totalText
 */
function stackedBars(labels, amounts, partText, totalText) {
  const longest = Math.max(...amounts.filter((_, index) => !report.runs[index].statistics.failed).map(sum));
  const rows = report.runs.flatMap((run, runIndex) => {
    if (run.statistics.failed) {
      return [html("span", {}, run.name), html("span", {class: "note"}, "failed"), html("span")];
    }
    const total = sum(amounts[runIndex]);
    const texts = amounts[runIndex].map((amount, index) => `${labels[index]} ${partText(amount, total)}`);
    const parts = amounts[runIndex].map(
      (amount, index) =>
        amount > 0 &&
        html(
          "span",
          {class: `fill-${index}`, style: `width: ${(100 * amount) / longest}%`, title: texts[index]},
          amount > longest / 11 && html("b", {}, partText(amount, total)),
        ),
    );
    return [
      html("span", {}, run.name),
      html("div", {class: "bar", role: "img", "aria-label": texts.join(", ")}, parts),
      html("span", {}, totalText(total)),
    ];
  });
  return [html("div", {class: "bars"}, rows), legend(labels, (index) => amounts.some((parts) => parts[index] > 0))];
}

function showConclusions() {
  const {verdict, warnings, notes} = report.conclusions ?? {verdict: "", warnings: [], notes: []};
  fill(byId("conclusions"), [
    ...verdict.split("\n").map((line) => line !== "" && html("p", {}, html("b", {}, line))),
    ...warnings.map((warning) => html("p", {}, `⚠ ${warning}`)),
    ...notes.map(note),
  ]);
}

function showCategories() {
  const names = Object.keys(report.runs[0].statistics.accounts);
  const amounts = report.runs.map((run) => names.map((name) => run.statistics.accounts[name]));
  fill(byId("categories"), stackedBars(names, amounts, percent, grouped));
}

function showParts() {
  const amounts = report.runs.map(({statistics: {barrier}}) =>
    Object.keys(PARTS).map((part) => (barrier.parts[part] ?? 0) / Math.max(barrier.assignments, 1)),
  );
  /** @param {number} cycles */
  const text = (cycles) => cycles.toFixed(2);
  fill(
    byId("parts"),
    amounts.some(sum) ? stackedBars(Object.values(PARTS), amounts, text, text) : note("No barrier took any cycles."),
  );
}

function showFigures() {
  const isAlone = report.runs.length === 1;
  const rows = report.figures.map(
    (figure, index) =>
      figure.cells.some((cell) => cell !== "-") &&
      html(
        "tr",
        {
          class: classes({
            headline: figure.isHeadline,
            inner: figure.label.startsWith(" "),
            "after-gap": report.figures[index - 1]?.label === "",
          }),
        },
        html("th", {scope: "row"}, figure.label.trim()),
        figure.cells.map((cell) => html("td", {}, cell)),
      ),
  );
  const names = report.runs.map((run) => html("th", {scope: "col"}, run.name));
  fill(byId("figures-title"), isAlone ? "Figures" : "The variants side by side");
  fill(
    byId("figures"),
    html("table", {}, html("thead", {}, html("tr", {}, html("td"), names)), html("tbody", {}, rows)),
  );
}
