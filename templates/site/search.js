// Search and filters for the index. Without this script the form stays hidden and all is listed.
"use strict";

(() => {
  const form = document.querySelector(".finder");
  if (!form) return;
  const fields = [...form.querySelectorAll("input, select")];
  const menus = [...form.querySelectorAll("select")];
  const status = form.querySelector("output");
  const showAll = form.querySelector("[type=reset]");

  // "cafe" finds "Café", "two phase" finds "two-phase", and "3x3" finds "3 × 3".
  const folded = (text) =>
    text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase()
      .replace(/(\d)\s*[×x]\s*(?=\d)/g, "$1x").replace(/[-_·’']/g, " ");

  const entries = [...document.querySelectorAll("[data-facts]")].map((element) => {
    const facts = JSON.parse(element.dataset.facts);
    const shown = element.querySelector(".facts")?.textContent ?? "";
    return { element, facts, text: folded([...facts.text, shown].join(" ")) };
  });

  // A number is matched whole and after the word before it, so "week 1" is not "week 12".
  function terms(query) {
    const found = folded(query).match(/\p{L}+\s+\d+(?!\S)|\S+/gu) ?? [];
    return found.map((term) => {
      const [, word, number] = term.match(/^(?:(\p{L}+)\s+)?(\d+)$/u) ?? [];
      if (!number) return (text) => text.includes(term);
      const phrase = new RegExp(word ? `${word}\\s*${number}(?!\\d)` : `(^|\\D)${number}(?!\\d)`);
      if (!word || entries.some(({ text }) => phrase.test(text))) return (text) => phrase.test(text);
      const parts = [...terms(word), ...terms(number)];
      return (text) => parts.every((holds) => holds(text));
    });
  }

  function filter() {
    const wanted = terms(form.elements.q.value);
    const chosen = menus.filter((menu) => menu.value);
    let count = 0;
    for (const { element, facts, text } of entries) {
      const matches = wanted.every((holds) => holds(text)) &&
        chosen.every((menu) => facts[menu.name].includes(menu.value));
      element.hidden = !matches;
      count += matches;
    }
    for (const chapter of document.querySelectorAll(".chapter")) {
      chapter.hidden = !chapter.querySelector("[data-facts]:not([hidden])");
    }
    for (const menu of menus) menu.classList.toggle("chosen", chosen.includes(menu));
    const narrowed = wanted.length + chosen.length > 0;
    const message = count ? status.dataset.some.replace("{}", count) : status.dataset.none;
    status.textContent = narrowed ? message : "";
    showAll.hidden = !narrowed;
    document.querySelector(".chapters")?.toggleAttribute("hidden", narrowed);
  }

  // The address holds the choices, so that Back and a shared link both restore them.
  function changed() {
    filter();
    const given = fields.filter((field) => field.value).map((field) => [field.name, field.value]);
    const address = new URL(location.href);
    address.hash = new URLSearchParams(given).toString();
    history.replaceState(null, "", address);
  }

  function restore() {
    const given = new URLSearchParams(location.hash.slice(1));
    for (const field of fields) field.value = given.get(field.name) ?? "";
    for (const menu of menus) if (menu.selectedIndex < 0) menu.value = "";
    filter();
  }

  form.addEventListener("input", changed);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", (event) => {
    event.preventDefault();
    for (const field of fields) field.value = "";
    changed();
    form.elements.q.focus();
  });
  addEventListener("hashchange", restore);
  form.hidden = false;
  restore();
})();
