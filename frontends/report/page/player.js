// The assignment player: where it stands, and how it moves.

const PLAY_MILLISECONDS = 2000;

const view = {
  run: report.runs[0],
  store: -1, // an index of run.stores
  cursor: 0, // an index of that store's steps
  isAfter: true,
  timer: 0,
};

const slider = /** @type {HTMLInputElement} */ (byId("position"));
const excerptList = /** @type {HTMLSelectElement} */ (byId("excerpt"));

function presentSteps() {
  return (view.run.stores[view.store]?.steps ?? []).map((row) => view.run.steps[row]);
}

function presentExcerpt() {
  return excerptsOf(view.run).findIndex(({last}) => last >= view.store);
}

/**
 * The next trap or slow path in a direction, or -1.
 * @param {number} direction
 */
function trapFrom(direction) {
  const {stores, cases} = view.run;
  let index = view.store + direction;
  while (stores[index] && !isDiverted(cases[stores[index].case])) {
    index += direction;
  }
  return stores[index] ? index : -1;
}

/**
 * A disabled button would lose the focus, so it is only marked.
 * @param {Record<string, unknown>} enabled By id.
 */
function markEnabled(enabled) {
  Object.entries(enabled).forEach(([id, works]) => byId(id).setAttribute("aria-disabled", String(!works)));
}

/** @param {number} cursor */
function showGroup(cursor) {
  const steps = presentSteps();
  view.cursor = Math.max(0, Math.min(cursor, steps.length - 1));
  showHandler(view.run, view.run.stores[view.store], steps, view.cursor);
  showPipeline(view.run, view.run.stores[view.store], steps, view.cursor);
  markEnabled({"earlier-group": steps[view.cursor - 1], "later-group": steps[view.cursor + 1]});
}

/** @param {boolean} isAfter */
function showTime(isAfter) {
  view.isAfter = isAfter;
  showChoice("time-choice", ["Before", "After"], Number(isAfter), (index) => showTime(index === 1));
  showGraph(view.run, view.run.stores[view.store], isAfter);
}

/**
 * Does nothing if there is no such store.
 * @param {number} index
 */
function showStore(index) {
  const {run} = view;
  const store = run.stores[index];
  if (!store) {
    return;
  }
  view.store = index;
  slider.value = String(index);
  slider.setAttribute("aria-valuetext", `assignment ${store.number}`);
  excerptList.selectedIndex = presentExcerpt();
  markEnabled({
    previous: run.stores[index - 1],
    next: run.stores[index + 1],
    "previous-trap": trapFrom(-1) >= 0,
    "next-trap": trapFrom(1) >= 0,
  });
  showStory(run, store);
  showJava(run, store);
  showTime(view.isAfter);
  showBits(run, store);
  const steps = presentSteps();
  const starts = [
    steps.findIndex((step) => step.trap && step.cycles),
    steps.findIndex((step) => step.cycles),
    steps.findIndex((step) => step.isStore),
  ];
  showGroup(starts.find((start) => start >= 0) ?? 0);
}

/**
 * Moves the player, and notes its place in the address so that a link or a reload comes back to it.
 * @param {number} index
 */
function goToStore(index) {
  showStore(index);
  if (view.store >= 0) {
    history.replaceState(null, "", `#${view.run.name}/${view.run.stores[view.store].number}`);
  }
}

/** @param {number} index */
function openStore(index) {
  goToStore(index);
  goToSection("player");
}

/** @param {number} number */
function openExcerpt(number) {
  goToStore(excerptsOf(view.run)[number]?.first ?? -1);
}

/** @param {boolean} wanted */
function setPlaying(wanted) {
  clearInterval(view.timer);
  const advance = () => (view.run.stores[view.store + 1] ? goToStore(view.store + 1) : setPlaying(false));
  view.timer = wanted ? setInterval(advance, PLAY_MILLISECONDS) : 0;
  byId("play").setAttribute("aria-pressed", String(wanted));
}

/** @param {Run} run @param {{first: number, last: number}} excerpt */
function excerptTitle(run, {first, last}) {
  const [from, to] = [run.stores[first], run.stores[last]];
  const range = `${grouped(from.number)} to ${grouped(to.number)}`;
  if (run.stores.length === run.statistics.barrier.assignments) {
    return `The whole run: assignments ${range}`;
  }
  const kind =
    run.cases[run.stores[bestStore(run, (store) => store.number >= from.number && store.number <= to.number)].case];
  const what =
    from.number === 1
      ? "the start of the run"
      : `${kind.value} into ${kind.holder}, ${workText(run, kind) || routeText(kind)}`;
  return `Window ${range}: ${what}`;
}

/**
 * Another variant makes the same assignments, so the player stays at one that both have recorded.
 * @param {Run} run
 */
function loadPlayer(run) {
  const number = view.run.stores[view.store]?.number;
  const same = run.stores.findIndex((store) => store.number === number);
  Object.assign(view, {run, store: -1});
  byId("stage").hidden = !run.stores.length;
  fill(byId("no-stores"), whyNoStores(run)).hidden = run.stores.length > 0;
  slider.max = String(run.stores.length - 1);
  fill(
    excerptList,
    excerptsOf(run).map((excerpt) => html("option", {}, excerptTitle(run, excerpt))),
  );
  showStore(same >= 0 ? same : bestStore(run, () => true));
}

/** What each button does, by its id. @type {Record<string, () => void>} */
const PLAYER_ACTIONS = {
  previous: () => goToStore(view.store - 1),
  next: () => goToStore(view.store + 1),
  "previous-trap": () => goToStore(trapFrom(-1)),
  "next-trap": () => goToStore(trapFrom(1)),
  "earlier-group": () => showGroup(view.cursor - 1),
  "later-group": () => showGroup(view.cursor + 1),
  play: () => setPlaying(!view.timer),
};

function connectPlayer() {
  Object.entries(PLAYER_ACTIONS).forEach(([id, action]) => byId(id).addEventListener("click", action));
  slider.addEventListener("input", () => goToStore(slider.valueAsNumber));
  excerptList.addEventListener("change", () => openExcerpt(excerptList.selectedIndex));
}
