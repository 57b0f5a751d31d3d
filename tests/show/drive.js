// Uses the page as a reader would, and writes what went wrong into its title.
const problems = [];
addEventListener("error", (event) => problems.push(event.message));
addEventListener("securitypolicyviolation", (event) => problems.push(event.blockedURI));

const $ = (selector) => document.querySelector(selector);
const inView = (selector) => [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility());
const click = (section, label) => $(`${section} [aria-label="${label}"]`).click();
const press = (key) =>
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
const expect = (what, found, wanted) => found === wanted || problems.push(`${what}: ${found}`);

const scenes = {
  solution() {
    const judgements = () => inView("#typing .rule").length;
    const [root, premise] = document.querySelectorAll("#typing summary");
    expect("judgements", judgements(), 4);
    root.click();
    expect("folded by a click", judgements(), 1);
    root.focus();
    press("ArrowRight");
    press("ArrowDown");
    expect("focus on the premise", document.activeElement, premise);
    press("ArrowLeft");
    expect("folded by a key", judgements(), 2);
    press("ArrowLeft");
    expect("focus on the conclusion", document.activeElement, root);
    click("#typing", "Unfold all");
    expect("unfolded", judgements(), 4);

    const step = () => inView("#trace li .number").map((it) => it.textContent).join();
    click("#trace", "All steps at once");
    expect("first step", step(), "1");
    click("#trace", "Next step");
    expect("redex", inView("#trace mark")[0].textContent, "(x x)[x/λy.⟨λx.x, λx.x⟩]");
    $("#trace ol").focus();
    press("ArrowRight");
    expect("step by a key", step(), "3");
    press("End");
    press("ArrowRight");
    expect("result", inView("#trace code")[0].textContent, "⟨λx.x, λx.x⟩");
    press("Home");
    press("ArrowLeft");
    expect("back at the start", step(), "1");

    const paper = () => getComputedStyle(document.body).backgroundColor;
    const before = paper();
    click("header", "Light or dark");
    expect("another theme", paper() !== before, true);
  },
  family() {
    expect("goals on the cycle", inView(".node.cycle").length, 3);
    expect("edges on the cycle", inView(".edge.cycle").length, 4);
    expect("other edges", inView(".edge.plain").length, 2);
    expect("dead links", inView("svg a").filter((it) => !$(it.getAttribute("href"))).length, 0);
  },
  rejected() {
    expect("verdict", $("h1").textContent, "rejected");
    expect("marks in view", inView(".failure").length, 1);
    expect("step", inView("#trace .number")[0].textContent, "321");
    expect("page fits the window", document.documentElement.scrollWidth <= innerWidth, true);
  },
};

addEventListener("load", () => {
  try {
    scenes[location.search.slice(1)]();
  } catch (error) {
    problems.push(error.stack);
  }
  document.title = problems.join("; ") || "driven without a problem";
});
