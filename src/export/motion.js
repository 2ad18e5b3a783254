// Whatever has a key travels from where it was at the step before, or from the thing that it came out of.
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

function positions() {
  const things = [...document.querySelectorAll("main [data-key]")];
  return new Map(things.map((thing) => [thing.dataset.key, thing.getBBox()]));
}

function travel(before) {
  if (stillness.matches) return;
  const now = positions();
  const timing = { duration: 300, easing: "ease-in-out" };
  for (const thing of document.querySelectorAll("main g")) {
    const start = now.get(thing.dataset.source) ?? before.get(thing.dataset.key);
    if (!start) continue;
    const end = thing.getBBox();
    const x = start.x + start.width / 2 - end.x - end.width / 2;
    const y = start.y + start.height / 2 - end.y - end.height / 2;
    if (Math.hypot(x, y) < 8) continue;
    // A line that changes its shape cannot slide into place, so it appears when the rest has arrived.
    const reshaped = thing.querySelector("path") && Math.hypot(start.width - end.width, start.height - end.height) > 8;
    thing.animate(reshaped ? { opacity: [0, 0, 1] } : { transform: [`translate(${x}px, ${y}px)`, "none"] }, timing);
  }
}
