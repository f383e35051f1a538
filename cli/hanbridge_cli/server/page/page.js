"use strict";
// All text goes in through textContent, never as markup.

const $ = (id) => document.getElementById(id);
const LINE_END = /\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/;
const GLOSSARY_POS = ["verb", "adjective", "adjectival", "adverb", "name", "noun"];
let result = null;
let words = []; // each: {step, sentence, elements}
let selected = null;
let latest = 0;

function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

async function post(path, body) {
  const headers = { "Content-Type": "application/json" };
  if ($("token").value) headers.Authorization = `Bearer ${$("token").value}`;
  const response = await fetch(path, { method: "POST", headers, body: JSON.stringify(body) });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

function showFault(message) {
  $("fault").textContent = message;
  $("fault").hidden = !message;
}

async function update() {
  const request = ++latest;
  const text = $("text").value;
  try {
    const answer = await post("page/explain", { text, language: $("language").value });
    if (request !== latest) return; // a newer request is under way
    result = answer;
  } catch (error) {
    if (request === latest) showFault(error.message);
    return;
  }
  showFault(result.fault && `The last good tables are still in use.\n${result.fault}`);
  const before = selected;
  words = result.sentences.flatMap((sentence) =>
    sentence.steps.map((step) => ({ step, sentence, elements: [] })));
  $("text").lang = result.source;
  fill($("source"), text, result.source, "start", "end");
  fill($("translation"), result.translation, result.target, "target_start", "target_end");
  select(before && words.find(({ step, sentence }) =>
    sentence.source === before.sentence.source && step.start === before.step.start));
}

function fill(pane, text, language, start, end) {
  pane.lang = language;
  pane.replaceChildren();
  text.split(LINE_END).forEach((line, index) => {
    const characters = Array.from(line); // the server counts code points
    const at = (word, edge) => word.sentence[start] + word.step[edge];
    const own = words
      .filter((word) => word.sentence.line === index + 1 && word.step[end] > word.step[start])
      .sort((a, b) => at(a, start) - at(b, start));
    let position = 0;
    if (index) pane.append("\n");
    for (const word of own) {
      if (at(word, start) < position) continue;
      pane.append(characters.slice(position, at(word, start)).join(""));
      position = at(word, end);
      pane.append(wordElement(word, characters.slice(at(word, start), position).join("")));
    }
    pane.append(characters.slice(position).join(""));
  });
  const first = pane.querySelector(".word");
  if (first) first.tabIndex = 0;
}

function wordElement(word, text) {
  const guessed = !["row", "copied", "number"].includes(word.step.method);
  const span = element("span", text, guessed ? "word guessed" : "word");
  span.tabIndex = -1;
  span.setAttribute("role", "button");
  word.elements.push(span);
  const light = (on) => () => word.elements.forEach((e) => e.classList.toggle("lit", on));
  span.onmouseenter = span.onfocus = light(true);
  span.onmouseleave = span.onblur = light(false);
  span.onclick = () => select(word);
  span.onkeydown = (event) => {
    const next = { ArrowLeft: span.previousElementSibling, ArrowRight: span.nextElementSibling }[event.key];
    if (next) next.focus();
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      select(word);
      $("why").focus();
    }
  };
  return span;
}

function select(word) {
  document.querySelectorAll(".selected").forEach((e) => e.classList.remove("selected"));
  selected = word;
  $("why").hidden = !word;
  if (!word) return;
  const { step, sentence } = word;
  word.elements.forEach((e) => e.classList.add("selected"));
  Object.assign($("word"), { textContent: step.surface, lang: result.source });
  $("analysis").textContent = [step.lemma, step.pos, step.form, step.semantic_class]
    .concat(step.method === "row" ? [] : [`method: ${step.method}`]).filter(Boolean).join(" · ");
  const ranked = [...step.candidates].sort((a, b) => b.chosen - a.chosen || b.score - a.score);
  $("candidates").replaceChildren(...ranked.map(candidateRow));
  $("tree").lang = result.source;
  $("tree").replaceChildren(...(sentence.phrases.length ? [branch(sentence.phrases, null)] : []));
  $("read-only").textContent = result.read_only;
  $("saving").disabled = Boolean(result.read_only);
  $("token-label").hidden = !result.needs_token;
  const term = $("term").elements;
  Object.assign(term.source, { value: step.form ? step.lemma : step.surface, lang: result.source });
  Object.assign(term.target, { value: "", lang: result.target });
  Object.assign($("case").elements.right, { value: sentence.translation, lang: result.target });
}

function candidateRow(candidate) {
  const row = element("tr", "", candidate.chosen ? "chosen" : candidate.score < 0 ? "ruled-out" : "");
  const cells = [candidate.score, candidate.target || "(nothing)", candidate.context,
    `${candidate.file}:${candidate.line}`].map((text) => element("td", text));
  cells[1].lang = result.target;
  cells[2].lang = result.source;
  row.append(...cells);
  return row;
}

function branch(phrases, head) {
  const list = element("ul");
  phrases.forEach((phrase, index) => {
    if (phrase.head !== head) return;
    const item = element("li", phrase.text);
    const pattern = phrase.pattern && `${phrase.pattern} (${phrase.row})`;
    item.append(element("small", `${phrase.relation} ${pattern}`), branch(phrases, index));
    list.append(item);
  });
  return list;
}

function saves(form, path, body) {
  form.onsubmit = async (event) => {
    event.preventDefault();
    try {
      const answer = await post(path, body(form.elements));
      await update();
      $("status").textContent = `Saved to ${answer.saved}.`;
    } catch (error) {
      $("status").textContent = `Not saved: ${error.message}`;
    }
  };
}

saves($("term"), "page/term", ({ source, target }) => {
  const { step } = selected;
  const sameWord = [step.lemma, step.surface].includes(source.value);
  return {
    language: result.source,
    source: source.value,
    target: target.value,
    pos: (sameWord && GLOSSARY_POS.find((pos) => step.pos.split(".")[0] === pos)) || "",
    class: sameWord ? step.semantic_class : "",
  };
});
saves($("case"), "page/case", ({ right }) => ({ source: selected.sentence.source.trim(), right: right.value }));

let timer;
$("text").oninput = () => {
  clearTimeout(timer);
  timer = setTimeout(update, 120);
};
$("language").onchange = update;
window.onfocus = update; // the user may have edited a table meanwhile
$("why").onkeydown = (event) => {
  if (event.key === "Escape") selected.elements.at(-1).focus();
};
update();
