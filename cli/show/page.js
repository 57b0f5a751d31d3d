"use strict";

/** A sequence of at most this many items starts with all of them in view. */
const SHORT = 16;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function button(text, label, onclick) {
  return element("button", { type: "button", title: label, ariaLabel: label, onclick }, text);
}

/** Runs the action for a key that is pressed alone inside a target. */
function onKeys(target, actions) {
  target.addEventListener("keydown", (event) => {
    const action = actions[event.key];
    if (action && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      action(event.target);
    }
  });
}

function addThemeSwitch() {
  const { dataset } = document.documentElement;
  const preferred = () => (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  const flip = () => (dataset.theme = (dataset.theme ?? preferred()) === "dark" ? "light" : "dark");
  const tools = element("div", { className: "tools" }, button("◐", "Light or dark", flip));
  document.querySelector("header").prepend(tools);
}

function addFolding(derivation) {
  const nodes = [...derivation.querySelectorAll("details")];
  if (nodes.length < 2) return;
  const setAll = (open) => () => nodes.forEach((node) => (node.open = open));
  const buttons = [button("Fold", "Fold all", setAll(false)), button("Unfold", "Unfold all", setAll(true))];
  derivation.parentElement.prepend(element("div", { className: "tools" }, ...buttons));

  const focus = (node) => node?.firstElementChild.focus();
  const isInView = (node) => !node.parentElement.closest("details:not([open])");
  const move = (by) => (target) => {
    const inView = nodes.filter(isInView);
    focus(inView[inView.indexOf(target.closest("details")) + by]);
  };
  onKeys(derivation, {
    ArrowDown: move(1),
    ArrowUp: move(-1),
    ArrowRight: (target) => (target.closest("details").open = true),
    ArrowLeft(target) {
      const node = target.closest("details");
      if (node.open) node.open = false;
      else focus(node.parentElement.closest("details"));
    },
  });
}

function addStepper(list) {
  const items = [...list.children];
  const last = items.length - 1;
  if (last < (list.closest("#trace") ? 3 : SHORT)) return;
  const slider = element("input", { type: "range", min: 0, max: last, ariaLabel: "Step" });
  const position = element("output");
  let current = 0;

  function go(index) {
    items[current].removeAttribute("aria-current");
    current = Math.max(0, Math.min(last, index));
    items[current].setAttribute("aria-current", "step");
    slider.value = current;
    const [number, rule] = [...items[current].children].map((it) => it.textContent);
    const place = rule === "result" ? rule : number ? `step ${number}` : `${current + 1} of ${last + 1}`;
    position.value = slider.ariaValueText = number === "⋮" ? "not shown" : place;
  }

  function showAll(all) {
    list.classList.toggle("single", !all);
    toggle.ariaPressed = String(all);
  }

  const moves = { Home: () => go(0), ArrowLeft: () => go(current - 1), ArrowRight: () => go(current + 1), End: () => go(last) };
  const toggle = button("All", "All steps at once", () => showAll(list.classList.contains("single")));
  const controls = element(
    "div",
    { className: "controls" },
    button("⇤", "First step", moves.Home),
    button("←", "Previous step", moves.ArrowLeft),
    button("→", "Next step", moves.ArrowRight),
    button("⇥", "Last step", moves.End),
    slider,
    position,
    toggle,
  );
  list.before(controls);
  list.tabIndex = 0;
  onKeys(controls, moves);
  onKeys(list, moves);
  slider.oninput = () => go(slider.valueAsNumber);
  items.forEach((item, index) => (item.onclick = () => go(index)));

  const failing = items.findIndex((item) => item.querySelector(".failure"));
  document.querySelector('a[href="#failure"]')?.addEventListener("click", () => failing < 0 || go(failing));
  showAll(items.length <= SHORT);
  go(failing);
}

addThemeSwitch();
document.querySelectorAll(".derivation").forEach(addFolding);
document.querySelectorAll(".steps").forEach(addStepper);
