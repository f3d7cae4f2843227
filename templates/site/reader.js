// Stepping, folding and practice on a problem's page. No mathematics is done here: every verdict
// comes ready-made in <template id="practice">. Nothing is taken out of the solution, only veiled
// by a class that reader.css honours on screen, so printing shows it all.
(() => {
  "use strict";

  const article = document.querySelector("article.solution");
  if (!article) return;
  const steps = [...article.querySelectorAll("section.step")];
  const checks = [...article.querySelectorAll("section.checks")];
  const practice = readPractice(document.querySelector("template#practice"));
  const stepper = make("div", "reader-stepper");
  // The last step in view; steps.length once the answer is too.
  let reached = 0;
  let mode = "all";

  function make(tag, className, ...children) {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
  }

  function button(label, act, className = "") {
    const element = make("button", className, label);
    element.type = "button";
    element.addEventListener("click", act);
    return element;
  }

  function focusOn(element) {
    element.tabIndex = -1;
    element.focus({ preventScroll: true });
  }

  // Verdicts

  function readPractice(template) {
    if (!template) return null;
    const all = (selector) => [...template.content.querySelectorAll(selector)];
    const key = JSON.parse(template.dataset.key);
    const tables = all("section.question table");
    // A user's templates may have reshaped the page.
    const fits = (question, at) =>
      steps[at].querySelector("table") &&
      question.cells.every((_, i) =>
        question.columns.every((j) => tables[at].rows[question.top + i]?.cells[j]));
    const counted = [tables, key.questions].every((list) => list.length === steps.length);
    if (!counted || !key.questions.every(fits)) return null;
    return { ...key, tables, sentences: all("section.sentence"), formulas: all("section.formulas p") };
  }

  function copyOfContents(element) {
    return [...document.importNode(element, true).childNodes];
  }

  function sentence(index, gaps = {}) {
    const holder = make("div", "", ...copyOfContents(practice.sentences[index]));
    const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const pieces = text.data.split(/(\{\w+\}[.,]?)/).flatMap((piece) => {
        const [, gap, stop] = piece.match(/^\{(\w+)\}([.,]?)$/) ?? [];
        const formula = practice.formulas[gaps[gap]];
        if (!formula) return piece;
        // Its comma or full stop must not begin the next line.
        const parts = copyOfContents(formula);
        return [...parts.slice(0, -1), make("span", "tied", parts.at(-1), stop)];
      });
      text.replaceWith(...pieces);
    }
    return holder;
  }

  // Practice

  function wire(table, question, answer) {
    const cells = question.cells.map((_, i) =>
      question.columns.map((j) => table.rows[question.top + i].cells[j]));
    const rove = (cell) => {
      for (const other of cells.flat()) other.tabIndex = other === cell ? 0 : -1;
    };
    table.setAttribute("role", "grid");
    table.setAttribute("aria-label", "Choose the pivot with the arrow keys and Enter");
    cells.forEach((row, i) => row.forEach((cell, j) => {
      const choose = () => answer(question.cells[i][j], cell);
      cell.classList.add("reader-cell");
      if (!cell.textContent.trim()) cell.setAttribute("aria-label", "0");
      cell.addEventListener("focus", () => rove(cell));
      cell.addEventListener("click", choose);
      cell.addEventListener("keydown", (event) => {
        if (event.altKey || event.ctrlKey || event.metaKey) return;
        const moves = {
          ArrowUp: cells[i - 1]?.[j], ArrowDown: cells[i + 1]?.[j],
          ArrowLeft: row[j - 1], ArrowRight: row[j + 1], Home: row[0], End: row.at(-1),
        };
        if (event.key in moves) moves[event.key]?.focus();
        else if (event.key === "Enter" || event.key === " ") choose();
        else return;
        event.preventDefault();
      });
    }));
    rove(cells[0]?.[0]);
  }

  function ask(at) {
    const step = steps[at];
    const question = practice.questions[at];
    const table = document.importNode(practice.tables[at], true);
    const marked = [...step.children].find((child) => child.matches("table, :has(table)"));
    const spoilers = [marked, ...following(marked, step)];
    const said = make("div", "reader-verdict");
    said.setAttribute("role", "status");

    const reveal = () => {
      board.remove();
      actions.remove();
      for (const element of spoilers) element.classList.remove("reader-veiled");
      placeStepper();
      focusOn(said);
    };
    const answer = (index, cell) => {
      const [grade, words, gaps] = practice.verdicts[index];
      for (const tried of table.querySelectorAll("[data-grade]")) delete tried.dataset.grade;
      if (cell) cell.dataset.grade = grade;
      said.dataset.grade = grade;
      said.replaceChildren(sentence(words, gaps));
      if (grade === "right") reveal();
      said.scrollIntoView({ block: "nearest" });
    };
    const giveUp = () => {
      said.replaceChildren();
      delete said.dataset.grade;
      reveal();
    };

    const board = make("div", "reader-board", sentence(question.prompt), make("div", "scroll", table));
    const actions = make("div", "reader-actions",
      button("No pivot", () => answer(question.none)), button("Show me", giveUp));
    wire(table, question, answer);
    veil(spoilers);
    marked.before(board);
    marked.after(said, actions);
  }

  // Stepping

  function* following(element, limit) {
    for (let level = element; level !== limit; level = level.parentElement) {
      for (let next = level.nextElementSibling; next; next = next.nextElementSibling) yield next;
    }
  }

  function veil(elements) {
    for (const element of elements) element.classList.add("reader-veiled");
  }

  function placeStepper() {
    const last = reached === steps.length - 1;
    stepper.replaceChildren(button(last ? "Show the answer" : "Next step", advance, "reader-main"));
    steps[reached].after(stepper);
  }

  function show() {
    stepper.remove();
    for (const element of article.querySelectorAll(".reader-veiled")) {
      element.classList.remove("reader-veiled");
    }
    if (mode === "all" || reached === steps.length) return;
    veil(following(steps[reached], article));
    if (mode === "practice") ask(reached);
    else placeStepper();
  }

  function advance() {
    const next = stepper.nextElementSibling;
    reached += 1;
    show();
    next.scrollIntoView();
    const cell = article.querySelector(".reader-cell");
    if (cell) cell.focus({ preventScroll: true });
    else focusOn(next);
  }

  function modeButtons() {
    const labels = { all: "Whole solution", steps: "Step by step" };
    if (practice) labels.practice = "Practise";
    const buttons = Object.entries(labels).map(([name, label]) => {
      const element = button(label, () => {
        for (const other of buttons) other.setAttribute("aria-pressed", other === element);
        const leftovers = ".reader-board, .reader-verdict, .reader-actions";
        for (const leftover of article.querySelectorAll(leftovers)) leftover.remove();
        mode = name;
        reached = 0;
        show();
        if (name === "practice") {
          steps[0].scrollIntoView();
          article.querySelector(".reader-cell")?.focus({ preventScroll: true });
        }
      });
      element.setAttribute("aria-pressed", name === mode);
      return element;
    });
    return make("div", "reader-modes", ...buttons);
  }

  // Folding

  function foldingButton() {
    const folds = checks.map((section) => {
      const toggle = button("Checks", () => fold(!section.classList.contains("reader-folded")), "reader-fold");
      const fold = (folded) => {
        section.classList.toggle("reader-folded", folded);
        toggle.setAttribute("aria-expanded", !folded);
      };
      section.before(toggle);
      fold(false);
      return fold;
    });
    let folded = false;
    const all = button("Fold the checks", () => {
      folded = !folded;
      all.textContent = folded ? "Unfold the checks" : "Fold the checks";
      for (const fold of folds) fold(folded);
    });
    return all;
  }

  const bar = make("div", "reader-bar");
  bar.setAttribute("role", "group");
  bar.setAttribute("aria-label", "How to read this solution");
  if (steps.length) bar.append(modeButtons());
  if (checks.length) bar.append(foldingButton());
  if (bar.children.length) {
    const title = article.querySelector("h1");
    if (title) title.after(bar);
    else article.prepend(bar);
  }
})();
