// Steps through a run that the server has drawn: a row of the trace and the matching part of the diagram.

const KEYS = {ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last"};

const stepsOf = (part) => part.dataset.steps.split(" ").filter(Boolean).map(Number);

// Adds the controls if `container` shows a run. `say` gives the page's texts.
export function addStepper(container, say) {
  const trace = container.querySelector("table.trace");
  const rows = [...(trace?.querySelectorAll("tr[data-step]") ?? [])];
  const parts = [...container.querySelectorAll("svg [data-steps]")];
  const numbers = rows.length > 0 ? rows.map((row) => Number(row.dataset.step)) : parts.flatMap(stepsOf);
  const steps = [...new Set(numbers)].sort((a, b) => a - b);
  if (steps.length < 2) return;

  const controls = document.getElementById("stepper").content.firstElementChild.cloneNode(true);
  for (const element of [controls, ...controls.querySelectorAll("[data-label]")]) {
    element.title = element.ariaLabel = say(element.dataset.label);
  }
  // Until the first move, the whole run stays marked.
  let place = -1;
  controls.querySelector("output").textContent = say("steps");

  function move(how) {
    const last = steps.length - 1;
    place = Math.max(0, Math.min(last, {first: 0, back: place - 1, next: place + 1, last}[how]));
    container.classList.add("stepping");
    rows.forEach((row) => row.classList.toggle("current", Number(row.dataset.step) === steps[place]));
    parts.forEach((part) => part.classList.toggle("current", stepsOf(part).includes(steps[place])));
    controls.querySelector("output").textContent = say("step", steps[place], steps[last]);
    controls.querySelector(".now").replaceChildren(...excerpt(trace));
  }

  controls.addEventListener("click", (event) => {
    if (event.target.dataset.move) move(event.target.dataset.move);
  });
  controls.addEventListener("keydown", (event) => {
    if (!KEYS[event.key]) return;
    event.preventDefault();
    move(KEYS[event.key]);
  });
  const diagram = parts[0]?.closest("figure");
  if (diagram) diagram.append(controls);
  else (trace ?? parts[0]).closest(".scroll").before(controls);
}

// The current row alone, since the whole trace may be out of sight.
function excerpt(trace) {
  const row = trace?.querySelector("tr.current");
  if (!row) return [];
  const table = trace.cloneNode(false);
  if (trace.tHead) table.append(trace.tHead.cloneNode(true));
  const copy = table.createTBody().appendChild(row.cloneNode(true));
  copy.removeAttribute("data-step");
  copy.classList.remove("current");
  return [table];
}
