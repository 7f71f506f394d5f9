"use strict";
(() => {
  const form = document.querySelector("form.filters");
  if (!form) return;
  const root = document.documentElement;
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const checks = all(".check").map((element) => ({
    element,
    board: element.closest("article").id,
    subjects: JSON.parse(element.dataset.subjects),
    count: Number(element.dataset.count),
  }));
  const total = checks.reduce((sum, check) => sum + check.count, 0);

  function filter() {
    const chosen = new FormData(form);
    const statuses = chosen.getAll("status");
    const words = chosen.get("search").toLowerCase().split(/\s+/).filter(Boolean);
    const [category, subject, board] = ["category", "subject", "board"].map((name) => chosen.get(name));
    const narrowed = Boolean(statuses.length || words.length || category || subject);
    let shown = 0;
    for (const check of checks) {
      const data = check.element.dataset;
      const matches =
        (!statuses.length || data.status.split(" ").some((status) => statuses.includes(status))) &&
        (!category || data.category.split(" ").includes(category)) &&
        (!subject || check.subjects.includes(subject)) &&
        (!board || check.board === board) &&
        words.every((word) => data.search.includes(word));
      check.element.hidden = !matches;
      if (matches) shown += check.count;
    }
    const isEmpty = (element) => !element.querySelector(".check:not([hidden]), .problem");
    for (const part of all(".group, section.checks")) part.hidden = isEmpty(part);
    for (const part of all("section.context, nav")) part.hidden = narrowed;
    for (const part of all("article")) part.hidden = (Boolean(board) && part.id !== board) || (narrowed && isEmpty(part));
    const filtered = narrowed || Boolean(board);
    form.classList.toggle("active", filtered);
    form.querySelector("output").textContent = filtered ? `Filtered: ${shown} of ${total} checks` : "";
  }

  function reveal(id) {
    const target = document.getElementById(id);
    if (!target) return;
    if (target.closest("[hidden]")) {
      form.reset();
      filter();
    }
    if (target.matches("details")) target.open = true;
    target.scrollIntoView();
  }

  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", () => setTimeout(filter));
  form.elements.expand.addEventListener("click", ({ target }) => {
    const opening = target.textContent === "Open all";
    for (const details of all("details")) details.open = opening;
    target.textContent = opening ? "Close all" : "Open all";
  });
  form.elements.theme.addEventListener("click", () => {
    const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    root.dataset.theme = dark ? "light" : "dark";
  });
  addEventListener("hashchange", () => reveal(location.hash.slice(1)));
  addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.target.matches("input, select")) {
      event.preventDefault();
      form.elements.search.focus();
    }
  });
  form.hidden = false;
  reveal(location.hash.slice(1));
})();
