// The practice page. All markup that it inserts comes from the server, which has escaped what users wrote.

import {addStepper} from "./stepper.js";

const PAUSE_BEFORE_PREVIEW = 300;
const FEWEST_ROWS = 6;
const MOST_ROWS = 24;
const LONGEST_LABEL = 24;

const byId = (id) => document.getElementById(id);
const editor = byId("answer");

let listing;
let texts;
let language = "en";
// The problem on the page: {sheet, problem, path, details, file, word, checked}. `file` holds the bytes of a
// dropped file for as long as its text is not edited.
let shown;
let previewTimer;
// The latest request of each sort. A newer one cancels it.
const pending = {};

function say(code, ...values) {
  return texts[language][`page.${code}`].replace(/%/g, () => values.shift());
}

// Storage may be forbidden or full. The page then remembers for as long as it is open.
const memory = new Map();

function recall(key) {
  try {
    return memory.has(key) ? memory.get(key) : JSON.parse(localStorage.getItem(`nerode:${key}`));
  } catch {
    return null;
  }
}

function remember(key, value) {
  try {
    localStorage.setItem(`nerode:${key}`, JSON.stringify(value));
    memory.delete(key);
  } catch {
    memory.set(key, value);
  }
}

// Tells this tab from others at the same address, so that each gets its share of the server.
const client = crypto.getRandomValues(new Uint32Array(2)).join("");

// Resolves to the reply, or to null if a newer request took its place. Throws what to tell the student.
async function ask(sort, path, content) {
  pending[sort]?.abort();
  const {signal} = (pending[sort] = new AbortController());
  const body = content && new Blob([JSON.stringify(content)], {type: "application/json"});
  if (body?.size > listing?.max_request_bytes) throw tooLarge();
  let reply;
  try {
    const options = {method: body ? "POST" : "GET", body, signal, headers: {"X-Nerode-Client": client}};
    reply = await (await fetch(path, options)).json();
  } catch (error) {
    if (!signal.aborted) throw texts ? new Error(say("offline")) : error;
  }
  if (signal.aborted) return null;
  if (reply.error) throw new Error(reply.error.text.replaceAll("`", ""));
  return reply;
}

const tooLarge = () => new Error(say("too-large", listing.max_request_bytes / 1024));

// Choosing a problem.

const placeOf = (sheet, problem) => `${encodeURIComponent(sheet.id)}/${encodeURIComponent(problem.id)}`;
// Next week's sheet may have the same file name and ids.
const keyOf = (sort, {sheet, problem}) => `${sort}:${placeOf(sheet, problem)}:${sheet.title}`;
const nameOf = (entry) => entry.title || entry.id;

function allProblems() {
  return listing.assignments.flatMap((sheet) => sheet.problems.map((problem) => {
    const place = placeOf(sheet, problem);
    return {sheet, problem, place, path: `api/assignments/${place.replace("/", "/problems/")}`};
  }));
}

function fillPicker() {
  const groups = listing.assignments.map((sheet) => {
    const group = Object.assign(document.createElement("optgroup"), {label: nameOf(sheet)});
    for (const problem of sheet.problems) {
      const mark = recall(keyOf("solved", {sheet, problem})) ? " ✓" : "";
      group.append(new Option(nameOf(problem) + mark, placeOf(sheet, problem)));
    }
    return group;
  });
  byId("picker").replaceChildren(...(groups.length > 1 ? groups : groups[0].children));
  if (shown) byId("picker").value = shown.place;
}

async function openProblem() {
  const all = allProblems();
  const wanted = location.hash.slice(1) || recall("place");
  const next = all.find(({place}) => place === wanted) ?? all[0];
  try {
    next.details = await ask("problem", next.path);
    if (!next.details) return;
    byId("failure").textContent = "";
    for (const sort of ["check", "preview", "file"]) pending[sort]?.abort();
    shown = next;
    remember("place", next.place);
    showProblem();
  } catch (error) {
    byId("failure").textContent = error.message;
  }
  fillPicker();
}

function showProblem() {
  const {sheet, problem, details, place} = shown;
  document.documentElement.lang = language = sheet.language;
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = say(element.dataset.text);
  }
  document.title = `${nameOf(problem)} · ${sheet.title || say("practice")}`;
  byId("sheet").textContent = sheet.title || say("practice");
  byId("title").textContent = nameOf(problem);
  const points = problem.points.toLocaleString(language);
  byId("points").textContent = say(problem.points === 1 ? "point" : "points", points);
  byId("statement").innerHTML = details.html;
  byId("manual").hidden = !details.manual;
  byId("check").hidden = details.manual;
  byId("view").hidden = !details.statement.previews;
  byId("trial").hidden = !details.statement.runs_words;
  byId("word").value = "";
  byId("feedback").hidden = true;
  for (const id of ["preview", "complaints", "refusal"]) byId(id).replaceChildren();
  byId("top").hidden = byId("problem").hidden = false;
  byId("problem").dataset.place = place;
  setBusy(false);
  const draft = recall(keyOf("draft", shown));
  setAnswer(draft?.text ?? template(), draft?.file);
}

// The answer.

const template = () => shown.details.statement.answer_template ?? "";

function attempt() {
  const {file} = shown;
  return file ? {answer_base64: file.bytes, file_name: file.name} : {answer: editor.value};
}

function setAnswer(text, file) {
  editor.value = text;
  answerChanged(file, 0);
}

function answerChanged(file, pause) {
  shown.file = file;
  const untouched = !file && editor.value === template();
  remember(keyOf("draft", shown), untouched ? null : {text: editor.value, file});
  const lines = editor.value.split("\n").length;
  byId("numbers").textContent = Array.from({length: lines}, (_, index) => index + 1).join("\n");
  editor.rows = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, lines + 1));
  byId("problem").classList.toggle("untouched", untouched);
  const advice = untouched && editor.value ? "template" : "help";
  byId("help").textContent = file ? say("from-file", file.name) : say(advice);
  markOutdated();
  clearTimeout(previewTimer);
  previewTimer = setTimeout(preview, pause);
}

function markOutdated() {
  const current = shown.checked === JSON.stringify(attempt());
  byId("outdated").hidden = current;
  byId("feedback").classList.toggle("outdated", !current);
}

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",").pop());
    reader.onerror = () => reject(new Error(say("unreadable", file.name)));
    reader.readAsDataURL(file);
  });
}

// The server decodes the bytes, so that the file means here what it means when it is handed in.
async function takeFile(file) {
  if (!file || !shown) return;
  const target = shown;
  byId("refusal").textContent = "";
  try {
    if (file.size > listing.max_request_bytes) throw tooLarge();
    const bytes = file.size > 0 ? await base64Of(file) : "";
    const reply = await ask("file", `${target.path}/preview`, {answer_base64: bytes, file_name: file.name});
    if (!reply || target !== shown) return;
    if (reply.text) return setAnswer(reply.text, {name: file.name, bytes});
    // What is no text must not replace the draft.
    const reason = reply.preview.messages[0]?.text.replaceAll("`", "") ?? "";
    throw new Error(`${say("unreadable", file.name)} ${reason}`);
  } catch (error) {
    byId("refusal").textContent = error.message;
  }
}

function saveFile() {
  const isJflap = /^\s*<(\?xml|structure)/.test(editor.value);
  const link = document.createElement("a");
  // Decoding has made it UTF-8, whatever the file once declared.
  const text = isJflap ? editor.value.replace(/encoding="[^"]*"/, 'encoding="UTF-8"') : editor.value;
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = `${shown.problem.id}.${isJflap ? "jff" : shown.details.extension}`;
  link.click();
  URL.revokeObjectURL(link.href);
}

// What the server says.

function showRun(container, html) {
  container.innerHTML = html;
  container.classList.remove("stepping", "outdated");
  addStepper(container, say);
}

async function preview() {
  clearTimeout(previewTimer);
  if (!shown.details.statement.previews) return;
  const [drawing, complaints] = [byId("preview"), byId("complaints")];
  if (!editor.value.trim()) {
    pending.preview?.abort();
    drawing.replaceChildren();
    complaints.replaceChildren();
    return;
  }
  try {
    const reply = await ask("preview", `${shown.path}/preview`, {...attempt(), word: shown.word, html: true});
    if (!reply) return;
    const {messages, pictures} = reply.preview;
    // The last drawing stays while a line is half typed.
    const unreadable = pictures.length === 0 && messages.some(({severity}) => severity === "ERROR");
    complaints.innerHTML = unreadable ? reply.html : "";
    if (unreadable) drawing.classList.add("outdated");
    else showRun(drawing, reply.html);
  } catch (error) {
    complaints.textContent = error.message;
    drawing.classList.add("outdated");
  }
}

async function tryWord(word) {
  byId("word").value = shown.word = word;
  await preview();
}

function witnessButton({word, instance}) {
  const button = document.createElement("button");
  if (word === undefined) {
    button.textContent = say("try-instance");
  } else {
    const code = document.createElement("code");
    code.textContent = word.length > LONGEST_LABEL ? `${word.slice(0, LONGEST_LABEL)}…` : word || "ε";
    const [before, after] = say("try", "%").split("%");
    button.append(before, code, after);
  }
  button.addEventListener("click", async () => {
    await tryWord(word ?? instance);
    byId("view").scrollIntoView({block: "nearest"});
    (byId("preview").querySelector("[data-move=next]") ?? byId("word")).focus();
  });
  return button;
}

function setBusy(busy) {
  byId("check").textContent = say(busy ? "checking" : "check");
  byId("check").ariaBusy = String(busy);
}

async function check() {
  if (!shown || shown.details.manual) return;
  const sent = attempt();
  byId("refusal").textContent = "";
  setBusy(true);
  try {
    const reply = await ask("check", `${shown.path}/check`, {...sent, html: true});
    if (!reply) return;
    shown.checked = JSON.stringify(sent);
    showResult(reply);
  } catch (error) {
    byId("refusal").textContent = error.message;
  }
  setBusy(false);
}

function showResult({result, html}) {
  const feedback = byId("feedback");
  showRun(byId("result"), html);
  if (shown.details.statement.runs_words) {
    const buttons = Object.assign(document.createElement("div"), {id: "witnesses", className: "buttons"});
    buttons.append(...result.counterexamples.map(witnessButton));
    feedback.querySelector(".verdict").after(buttons);
  }
  if (result.verdict === "CORRECT") remember(keyOf("solved", shown), true);
  fillPicker();
  markOutdated();
  feedback.dataset.verdict = result.verdict;
  feedback.hidden = false;
  byId("announcement").textContent = byId("result").innerText.split("\n", 1)[0];
  if (feedback.getBoundingClientRect().top > innerHeight * 0.75) feedback.scrollIntoView();
}

function listen() {
  addEventListener("hashchange", openProblem);
  byId("picker").addEventListener("change", (event) => (location.hash = event.target.value));
  editor.addEventListener("input", () => answerChanged(undefined, PAUSE_BEFORE_PREVIEW));
  editor.addEventListener("scroll", () => (byId("numbers").scrollTop = editor.scrollTop));
  addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    check();
  });
  byId("check").addEventListener("click", check);
  byId("open").addEventListener("click", () => byId("file").click());
  byId("save").addEventListener("click", saveFile);
  byId("reset").addEventListener("click", () => {
    if (editor.value === template() || confirm(say("confirm-reset"))) setAnswer(template());
  });
  byId("file").addEventListener("change", async (event) => {
    await takeFile(event.target.files[0]);
    event.target.value = "";
  });
  byId("trial").addEventListener("submit", (event) => {
    event.preventDefault();
    tryWord(byId("word").value);
  });
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      byId("editor").classList.toggle("target", type === "dragover");
      if (type === "drop") takeFile(event.dataTransfer.files[0]);
    });
  }
}

try {
  [texts, listing] = await Promise.all([ask("texts", "texts.json"), ask("listing", "api/assignments")]);
  listen();
  await openProblem();
} catch (error) {
  byId("failure").textContent = error.message;
}
