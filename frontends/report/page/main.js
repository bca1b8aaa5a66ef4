// Starts the page: the choice of variant and theme, the keys, and links to one assignment ("#trap/1234").

/** @param {string} id */
function goToSection(id) {
  byId(id).scrollIntoView();
  if (!byId(id).contains(document.activeElement)) {
    byId(id).focus({preventScroll: true});
  }
}

/** @param {Run} run */
function showRun(run) {
  const {runs} = report;
  showChoice(
    "variant-choice",
    runs.map((one) => one.name),
    runs.indexOf(run),
    switchRun,
  );
  document.querySelectorAll(".variant-name").forEach((label) => fill(label, runs.length > 1 && `· ${run.name}`));
  loadPlayer(run);
  showSites(run);
  showHistory(run);
  showCarMap(run);
  showCases(run);
}

/**
 * Sections differ in height between variants, and the one being read must not move.
 * @param {number} index
 */
function switchRun(index) {
  const inView = [...document.querySelectorAll("section")].find(
    (one) => one.getBoundingClientRect().bottom > innerHeight / 2,
  );
  const top = inView?.getBoundingClientRect().top ?? 0;
  showRun(report.runs[index % report.runs.length]);
  scrollBy(0, (inView?.getBoundingClientRect().top ?? 0) - top);
}

function toggleTheme() {
  const {dataset} = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

const keysDialog = /** @type {HTMLDialogElement} */ (byId("keys"));

/** @param {KeyboardEvent} event @returns {(() => void) | undefined} */
function playerKey(event) {
  const isOwnArrow = (event.target === slider && !event.shiftKey) || event.target === excerptList;
  const suffix = event.shiftKey ? "-trap" : "";
  /** @type {Record<string, (() => void) | undefined>} */
  const keys = {
    arrowleft: isOwnArrow ? undefined : PLAYER_ACTIONS[`previous${suffix}`],
    arrowright: isOwnArrow ? undefined : PLAYER_ACTIONS[`next${suffix}`],
    ",": PLAYER_ACTIONS["earlier-group"],
    ".": PLAYER_ACTIONS["later-group"],
    "[": () => openExcerpt(presentExcerpt() - 1),
    "]": () => openExcerpt(presentExcerpt() + 1),
    b: () => showTime(!view.isAfter),
    p: PLAYER_ACTIONS.play,
  };
  const action = view.store < 0 ? undefined : keys[event.key.toLowerCase()];
  return (
    action &&
    (() => {
      action();
      goToSection("player");
    })
  );
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const section = /^[1-9]$/.test(event.key) ? document.querySelectorAll("section")[Number(event.key) - 1] : undefined;
  /** @type {Record<string, () => void>} */
  const keys = {
    v: () => switchRun(report.runs.indexOf(view.run) + 1),
    t: toggleTheme,
    "?": () => keysDialog.showModal(),
  };
  const action = section ? () => goToSection(section.id) : (keys[event.key.toLowerCase()] ?? playerKey(event));
  /* Some layouts type brackets with AltGr, which some systems report as Ctrl and Alt. */
  const isShortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
  if (action && !isShortcut && !keysDialog.open) {
    event.preventDefault();
    action();
  }
}

function followLink() {
  const [name, number] = location.hash.slice(1).split("/");
  const run = report.runs.find((one) => one.name === name);
  if (run) {
    showRun(run);
    showStore(/^\d+$/.test(number) ? nearestStore(run, "number", Number(number)) : -1);
    goToSection("player");
  }
}

function showHeading() {
  const command = `${report.program} ${report.arguments}`.trim();
  document.title = `${command} · pjsim`;
  fill(byId("title"), command);
  fill(byId("options"), isolated(report.options), ` · pjsim ${report.version}`);
  fill(
    byId("endings"),
    report.runs.map(
      (run) =>
        (run.ending !== null || run.statistics.exit_status !== 0) &&
        html(
          "p",
          {class: "ending"},
          html("b", {}, `⚠ ${run.name}: `),
          run.ending ?? `the program exited with status ${run.statistics.exit_status}`,
        ),
    ),
  );
}

showHeading();
showConclusions();
showCategories();
showParts();
showFigures();
connectPlayer();
showRun(report.runs.find((run) => run.design.seesStores) ?? report.runs[0]);
followLink();
byId("variant-choice").hidden = report.runs.length === 1;
byId("theme").addEventListener("click", toggleTheme);
byId("show-keys").addEventListener("click", () => keysDialog.showModal());
addEventListener("keydown", onKey);
addEventListener("hashchange", followLink);
