// Follows the server's state. Users' text enters this page only as text nodes.
const RETRY_MS = 1000;
const byId = (id) => document.getElementById(id);
const frame = byId("report");
let state = { token: "", words: {}, problems: [] };
let language = new URLSearchParams(location.search).get("lang") ?? "";
let shownReport = "";
let waiting = new AbortController();

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children.filter(Boolean));
  return made;
}

function link(className, anchor, ...children) {
  const made = Object.assign(element("a", className, ...children), { href: `#${anchor}` });
  made.dataset.anchor = anchor;
  made.onclick = (event) => {
    event.preventDefault();
    const target = frame.contentDocument.getElementById(anchor);
    target?.scrollIntoView({ block: anchor.startsWith("check-") ? "center" : "start" });
    target?.animate({ background: ["#ffe58a", "transparent"] }, 1800);
  };
  return made;
}

async function follow() {
  for (;;) {
    try {
      waiting = new AbortController();
      const answer = await fetch(`state?lang=${language}&after=${state.token}`, { signal: waiting.signal });
      const next = await answer.json();
      if (next.token !== state.token) await show(next);
    } catch (error) {
      state.token = "";
      if (error.name === "AbortError") continue;
      showProblems(state.words.stopped, []);
      setOutdated(true);
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }
}

async function show(next) {
  language ||= next.issue ? next.language : "";
  if (next.issue && shownReport !== next.issue + next.language) {
    await showReport(`report?lang=${next.language}`);
    shownReport = next.issue + next.language;
    showContents();
  }
  state = next;
  document.documentElement.lang = state.language;
  document.title = `${state.problems.length ? "! " : ""}${state.title ?? state.file}`;
  for (const id of ["file", "title", "tally"]) byId(id).textContent = state[id] ?? "";
  byId("tally").className = state.issue ? (state.ok ? "holds" : "fails") : "";
  for (const label of document.querySelectorAll("[data-word]")) label.textContent = state.words[label.dataset.word];
  for (const button of document.querySelectorAll("[data-language]")) {
    button.setAttribute("aria-pressed", button.dataset.language === state.language);
  }
  byId("checks").replaceChildren(...(state.calculations ?? []).flatMap(calculation));
  showChanges(state.changes);
  const isBroken = state.problems.length > 0;
  showProblems(isBroken && state.words[state.issue ? "broken" : "never_built"], state.problems);
  setOutdated(isBroken);
}

function setOutdated(isOutdated) {
  document.body.classList.toggle("outdated", isOutdated);
  for (const button of document.querySelectorAll("[data-format]")) button.disabled = isOutdated;
}

async function showReport(address) {
  if (!shownReport) {
    await new Promise((loaded) => Object.assign(frame, { onload: loaded, src: address }));
    frame.contentWindow.addEventListener("scroll", markChapter);
    return;
  }
  const fresh = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
  const page = frame.contentDocument;
  const marks = scrollMarks(page);
  page.documentElement.lang = fresh.documentElement.lang;
  patch(page.head, fresh.head);
  patch(page.body, fresh.body);
  for (const { node, top } of marks) {
    const kept = node.isConnected ? node : page.getElementById(node.id);
    if (kept) return frame.contentWindow.scrollBy(0, kept.getBoundingClientRect().top - top);
  }
}

// What the reader is looking at, best first: the parts in view, then the heading above them.
function scrollMarks(page) {
  const parts = [...(page.querySelector("main") ?? page.body).children];
  const marks = parts.map((node) => ({ node, top: node.getBoundingClientRect().top }));
  const inView = marks.filter(({ top }) => top >= 0 && top < frame.clientHeight);
  const above = marks.filter(({ node, top }) => top < 0 && node.id).reverse();
  return frame.contentWindow.scrollY ? [...inView, ...above] : [];
}

// Unchanged parts stay where they are, so the browser lays out only the rest.
function patch(old, fresh) {
  const spare = new Map();
  const keyOf = (node) => (node.nodeName === "MAIN" ? "MAIN" : (node.outerHTML ?? node.textContent));
  for (const node of [...old.childNodes].reverse()) {
    const key = keyOf(node);
    if (!spare.has(key)) spare.set(key, []);
    spare.get(key).push(node);
  }
  const wanted = [...fresh.childNodes].map((node) => {
    const kept = spare.get(keyOf(node))?.pop();
    if (kept?.nodeName === "MAIN") patch(kept, node);
    return kept ?? node;
  });
  for (const node of [...spare.values()].flat()) node.remove();
  let place = old.firstChild;
  for (const node of wanted) {
    if (node === place) place = place.nextSibling;
    else old.insertBefore(node, place);
  }
}

function showContents() {
  const headings = [...frame.contentDocument.querySelectorAll("h1[id], h2[id]")];
  byId("contents").replaceChildren(...headings.map((own) => link(own.tagName, own.id, own.textContent)));
  markChapter();
}

function markChapter() {
  const links = [...byId("contents").children];
  const topOf = (own) => frame.contentDocument.getElementById(own.dataset.anchor)?.getBoundingClientRect().top;
  const current = links.findLast((own) => topOf(own) < frame.clientHeight / 4);
  for (const own of links) own.toggleAttribute("aria-current", own === current);
  current?.scrollIntoView({ block: "nearest" });
}

function calculation({ title, checks, warnings }) {
  if (!checks.length && !warnings.length) return [];
  const summary = element("summary", "", `${state.words.warnings}: ${warnings.length}`);
  const remarks = warnings.length && element("details", "", summary, ...warnings.map((text) => element("p", "", text)));
  return [element("section", "", element("h3", "", title), ...checks.map(check), remarks)];
}

function check({ title, ok, share, utilisation, before, anchor }) {
  const filled = element("div", "");
  filled.style.width = `${Math.min(Math.max(share, 0), 1) * 100}%`;
  const mark = Object.assign(element("span", "mark", ok ? "✓" : "✗"), { title: state.words[ok ? "holds" : "fails"] });
  return link(
    `check ${ok ? "holds" : "fails"} ${before ? "changed" : ""}`,
    anchor,
    mark,
    element("span", "", title),
    element("span", "figure", utilisation),
    utilisation && element("div", "bar", filled),
    before && element("span", "before", `${state.words.was}: ${before}`),
  );
}

function showChanges(changes) {
  byId("last-edit").hidden = !changes;
  if (!changes) return;
  const rows = changes.rows.map(([name, old, now, percent]) =>
    element("p", "", element("code", "", name), `${old} → `, element("b", "", now), percent && ` (${percent})`),
  );
  const note = rows.length ? changes.more : state.words.nothing_moved;
  byId("changes").replaceChildren(...rows, element("p", "", note));
}

function showProblems(heading, problems, ...rest) {
  byId("problems").hidden = !heading;
  const parts = problems.flatMap(({ message, line, lines = [] }) => [
    element("p", "", message),
    ...lines.map(([number, text]) => element("pre", number === line ? "wrong" : "", `${String(number).padStart(4)}  ${text}`)),
  ]);
  byId("problems").replaceChildren(element("h3", "", heading), ...parts, ...rest);
}

async function download(button) {
  const { format } = button.dataset;
  const name = `${state.file.replace(/\.[^.]*$/, "")}.${state.language}.${format}`;
  Object.assign(button, { disabled: true, ariaBusy: "true" });
  try {
    const answer = await fetch(`report.${format}?lang=${state.language}`);
    if (answer.ok) {
      const href = URL.createObjectURL(await answer.blob());
      Object.assign(document.createElement("a"), { href, download: name }).click();
      return;
    }
    const close = Object.assign(element("button", "", state.words.close), { onclick: () => show(state) });
    showProblems(state.words.not_made, [{ message: await answer.text() }], close);
  } finally {
    Object.assign(button, { disabled: state.problems.length > 0, ariaBusy: "false" });
  }
}

for (const button of document.querySelectorAll("[data-format]")) button.onclick = () => download(button);
for (const button of document.querySelectorAll("[data-language]")) {
  button.onclick = () => {
    language = button.dataset.language;
    history.replaceState(null, "", `?lang=${language}`);
    waiting.abort();
  };
}
follow();
