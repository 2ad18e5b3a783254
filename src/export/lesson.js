const { steps, lines } = lesson;
const stages = [...document.querySelectorAll("nav button")];
let here = lesson.opening;

function show(index) {
  if (!steps[index]) return;
  here = index;
  document.querySelector("main").innerHTML = steps[here].lines.map((line) => lines[line]).join("\n");
  stages.forEach((button, stage) => button.toggleAttribute("aria-current", stage === steps[here].stage));
}

function round(by) {
  let index = here + by;
  while (steps[index] && !steps[index].round) index += by;
  return index;
}

const startOf = (stage) => steps.findIndex((step) => step.stage === stage);

addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const moves = {
    ArrowRight: here + 1, PageDown: here + 1, ArrowLeft: here - 1, PageUp: here - 1,
    ArrowDown: round(1), ArrowUp: round(-1), Home: 0, End: steps.length - 1,
  };
  const target = /^[1-9]$/.test(event.key) ? startOf(event.key - 1) : moves[event.key];
  if (target === undefined) return;
  event.preventDefault();
  show(target);
});
stages.forEach((button, stage) => button.addEventListener("click", () => show(startOf(stage))));
document.getElementById("back").addEventListener("click", () => show(here - 1));
document.getElementById("on").addEventListener("click", () => show(here + 1));
show(here);
