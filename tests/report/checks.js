// Questions that page_test.c puts to a report in the browser. They read what is drawn, and a check gives "" if all is
// well.

/** @param {string} selector */
function textOf(selector) {
  return [...document.querySelectorAll(selector)].map((element) => element.textContent).join("|");
}

/** @param {string} selector */
function countOf(selector) {
  return document.querySelectorAll(selector).length;
}

function shownNumber() {
  return Number(/assignment ([\d,]+)/.exec(textOf("#story"))?.[1].replaceAll(",", ""));
}

/** Works out the trap from the bits on the screen, as a student would. */
function trapFromDrawnBits() {
  const [holder, value] = [...document.querySelectorAll(".word tr[title]")].map((row) =>
    [...row.querySelectorAll(".compared")].map((cell) => cell.textContent).join(""),
  );
  const cell = document.querySelectorAll(".vector td")[parseInt(holder.slice(0, 2) + value.slice(0, 2), 2)];
  const [byReference, byPage] = [cell.textContent === "trap", holder.slice(2) !== value.slice(2)];
  if (!byReference && !byPage) {
    return "No trap";
  }
  return `Trap gc_notify${view.run.name === "split" ? `${byPage ? "_1" : ""}${byReference ? "_0" : ""}` : ""}`;
}

function problemOfShownStore() {
  const [, title, cost] = /^(.*): ([\d,]+) cycle/.exec(textOf("#handler-title")) ?? [];
  const listed = textOf("#handler .cycles")
    .split("|")
    .reduce((total, text) => total + Number(text), 0);
  const problems = {
    "has a gap in its text": /undefined|NaN|\[object/.test(byId("stage").innerHTML),
    "lists cycles that are not its cost": listed !== Number(cost.replaceAll(",", "")),
    "has no Java line": countOf("#java .current") !== 1 && !textOf("#java").includes("lambda captures"),
    "draws bits that give another trap": countOf(".vector") && trapFromDrawnBits() !== title,
    "shows no line of its handler": title.startsWith("Trap") && !countOf("#handler .ran.own"),
    "has no trap in its pipeline":
      title.startsWith("Trap") &&
      !(countOf("#pipeline .abandoned") && textOf("#pipeline .code").includes(`trap entry: ${title.slice(5)}`)),
    "has an object that only its colour tells":
      !infersRegions(view.run) &&
      [...document.querySelectorAll("#graph .object")].some(
        (one) => !one.lastChild?.textContent?.includes(one.classList[1]),
      ),
  };
  return classes(problems);
}

/** Shows one assignment of each case and kind in each variant. */
function problemsOfStores() {
  return report.runs
    .flatMap((run) => {
      showRun(run);
      const examples = new Map(run.stores.map((store, index) => [`${store.case} ${store.kind}`, index]));
      return [...examples.values()].flatMap((index) => {
        showStore(index);
        const problem = problemOfShownStore();
        return problem ? `${run.name} ${shownNumber()} ${problem}` : [];
      });
    })
    .join("; ");
}

/** @param {string} colour */
function luminance(colour) {
  const [red, green, blue] = (colour.match(/[\d.]+/g) ?? [])
    .map((part) => Number(part) / 255)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function isDark() {
  return luminance(getComputedStyle(document.body).backgroundColor) < 0.5;
}

/** @param {Element} element @returns {string} */
function backgroundOf(element) {
  const box = element.matches(".object") ? element.querySelector("rect") : null;
  const colour = box ? getComputedStyle(box).fill : getComputedStyle(element).backgroundColor;
  return colour === "rgba(0, 0, 0, 0)" && element.parentElement ? backgroundOf(element.parentElement) : colour;
}

/** Text with less than the contrast of WCAG's level AA. */
function faintText() {
  return [...document.querySelectorAll("nav *, main *")]
    .filter((element) => {
      if (![...element.childNodes].some((node) => node instanceof Text) || !element.checkVisibility()) {
        return false;
      }
      const style = getComputedStyle(element);
      const levels = [element instanceof SVGElement ? style.fill : style.color, backgroundOf(element)].map(luminance);
      return (Math.max(...levels) + 0.05) / (Math.min(...levels) + 0.05) < 4.5;
    })
    .map((element) => element.textContent)
    .slice(0, 5)
    .join("|");
}

/** Parts of the player that lie off the screen, or outside their panel. */
function cutOffPanels() {
  goToSection("player");
  const bar = document.querySelector("nav")?.getBoundingClientRect().bottom ?? 0;
  return [...document.querySelectorAll("#controls, #story, .panel")]
    .filter((panel) => {
      const box = panel.getBoundingClientRect();
      return (
        box.top < bar - 1 ||
        box.bottom > innerHeight + 1 ||
        box.right > innerWidth ||
        panel.scrollHeight > panel.clientHeight + 2 ||
        panel.scrollWidth > panel.clientWidth + 2
      );
    })
    .map((panel) => panel.textContent?.trim().slice(0, 20))
    .join("|");
}
