// Elements are made once and then updated in place, so that focus and a held slider survive.
// Whatever comes from the service is only ever set as text.

const RETRY = 2000;
const REFETCH = 5000; // Events come only on a change, so the ages of readings are fetched.
const SILENCE = 40000; // The service sends a heartbeat every 15 s.

const displays = new Map(); // By slug.
const groups = new Map(); // By name in lower case, as the service ignores case.
let families = {};
let token = sessionStorage.getItem("token");
let connection;
let drawing = false;

const $ = (selector, within = document) => within.querySelector(selector);
const copy = (template) => $(template).content.firstElementChild.cloneNode(true);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const isDown = (display) => display.state === "unreachable";
const named = ({ name, error }) => (error.startsWith(`${name}:`) ? error : `${name}: ${error}`);
const downFirst = (items, test) => items.toSorted((a, b) => test(b) - test(a));

function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

function kept(map, key, create) {
  if (!map.has(key)) map.set(key, create());
  return map.get(key);
}

/** Makes `nodes` the children. The one with the focus stays put, as moving would blur it. */
function arrange(parent, nodes) {
  const wanted = new Set(nodes);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const node of nodes) {
    if (node === next || node.contains(document.activeElement)) next = node.nextElementSibling;
    else parent.insertBefore(node, next);
  }
}

// Talking to the service

async function request(path, options) {
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(`api/${path}`, { ...options, headers });
  if (response.ok) return response;
  if (response.status === 401) askForToken();
  const answer = await response.json().catch(() => ({}));
  const each = (answer.displays ?? []).filter((one) => !one.ok).map(named);
  throw new Error(each.join("\n") || answer.error || `The service answered ${response.status}.`);
}

const get = async (path, signal) => (await request(path, { signal })).json();

async function write(what, control, paths, values) {
  const options = values ? { method: "PATCH", body: JSON.stringify(values) } : { method: "POST" };
  $("#failed").hidden = true;
  control.ariaBusy = "true";
  const outcomes = await Promise.allSettled(paths.map((path) => request(path, options)));
  control.ariaBusy = null;
  const reasons = outcomes
    .filter(({ reason }) => reason)
    .map(({ reason }) => (reason instanceof TypeError ? "The service did not answer." : reason.message));
  if (reasons.length) {
    $("#failed").hidden = false;
    say($("#failed p"), [`Could not ${what}.`, ...new Set(reasons)].join("\n"));
  }
}

function askForToken() {
  connection.abort();
  connection = null;
  $("#refused").hidden = !token;
  forgetToken();
  $("#login").hidden = false;
  $("#lost").hidden = $("main").hidden = $("#scenes").hidden = true;
  say($("#summary"), "This service needs its token.");
  $("#token").focus();
}

function forgetToken() {
  token = null;
  sessionStorage.removeItem("token");
}

function note(entry) {
  const display = kept(displays, entry.slug, () => ({}));
  Object.assign(display, entry, { heard: Date.now() });
  drawSoon();
}

async function listen(controller) {
  const { signal } = controller;
  let watchdog = setTimeout(() => controller.abort(), SILENCE);
  let refetch;
  try {
    const entries = await get("displays", signal);
    families = await get("families", signal);
    showScenes(await get("scenes", signal));
    // The service may have been started again with another site.
    const slugs = new Set(entries.map((entry) => entry.slug));
    for (const slug of displays.keys()) if (!slugs.has(slug)) displays.delete(slug);
    entries.forEach(note);
    const events = await request("events", { signal });
    $("#lost").hidden = $("#login").hidden = true;
    $("main").hidden = false;
    refetch = setInterval(() => refreshAges(signal).catch(() => controller.abort()), REFETCH);
    const reader = events.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let piece, rest = ""; !(piece = await reader.read()).done; ) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => controller.abort(), SILENCE);
      const lines = (rest + piece.value).split("\n");
      rest = lines.pop();
      for (const line of lines) if (line.startsWith("data:")) note(JSON.parse(line.slice(5)));
    }
  } finally {
    clearTimeout(watchdog);
    clearInterval(refetch);
  }
}

/** Updates only the ages: an event may have overtaken this answer with newer values. */
async function refreshAges(signal) {
  if (document.hidden) return;
  for (const { slug, age } of await get("displays", signal)) {
    if (displays.has(slug)) note({ slug, age });
  }
}

async function connect() {
  connection?.abort();
  const mine = (connection = new AbortController());
  await listen(mine).catch(() => {});
  if (connection !== mine) return;
  $("#lost").hidden = false;
  setTimeout(() => connection === mine && connect(), RETRY);
}

// Controls

function showScenes(names) {
  const nav = $("#scenes");
  const old = new Map([...nav.querySelectorAll("button")].map((one) => [one.textContent, one]));
  const button = (name) => {
    const path = `scenes/${encodeURIComponent(name)}`;
    const onclick = ({ target }) => write(`recall ${name}`, target, [path]);
    return old.get(name) ?? make("button", { textContent: name, onclick });
  };
  arrange(nav, [nav.firstElementChild, ...names.map(button)]);
  nav.hidden = !names.length;
}

/** Controls for a display or a group, and the function that brings them up to date. */
function makeControls() {
  const element = copy("#controls");
  const [on, off, identify] = element.querySelectorAll("button");
  const [source, volume, level] = ["select", "input", ".level"].map((one) => $(one, element));
  let name, paths, offered;
  let held = false;
  let writes = 0;

  async function set(what, control, values) {
    writes++;
    await write(what, control, paths, values);
    writes--;
    drawSoon();
  }
  on.onclick = () => set(`turn on ${name}`, on, { power: true });
  off.onclick = () => set(`turn off ${name}`, off, { power: false });
  source.onchange = () => set(`set the source of ${name}`, source, { source: source.value });
  volume.onchange = () => set(`set the volume of ${name}`, volume, { volume: volume.valueAsNumber });
  volume.oninput = () => say(level, volume.value);
  volume.onpointerdown = () => (held = true);
  // The change event follows the release, and must still find the value that was chosen.
  volume.onpointerup = volume.onpointercancel = volume.onblur = () => setTimeout(() => (held = false));
  identify.onclick = () => write(`identify ${name}`, identify, paths.map((path) => `${path}/identify`));

  function update(members, newName, newPaths) {
    [name, paths] = [newName, newPaths];
    element.ariaLabel = name;
    const shared = (setting) => {
      const seen = new Set(members.filter((one) => !isDown(one)).map((one) => one.values[setting]));
      seen.delete(undefined);
      return seen.size > 1 ? "mixed" : [...seen][0];
    };
    on.ariaPressed = shared("power") === true;
    off.ariaPressed = shared("power") === false;

    // Only what every member can take is offered.
    const offers = [...new Set(members.map((one) => families[one.family]))].filter(Boolean);
    const sources = offers[0]?.sources.filter((one) => offers.every((o) => o.sources.includes(one))) ?? [];
    if (offered !== sources.join()) {
      offered = sources.join();
      const prompt = make("option", { textContent: "Source", value: "", disabled: true });
      source.replaceChildren(prompt, ...sources.map((one) => new Option(one, one)));
      source.value = "";
    }
    source.hidden = !sources.length;
    const ranges = offers.map((offer) => offer.volume);
    volume.parentElement.hidden = !ranges.length || !ranges.every(Boolean);
    if (writes || held) return;

    const chosen = sources.includes(shared("source")) ? shared("source") : "";
    if (source.value !== chosen) source.value = chosen;
    if (volume.parentElement.hidden) return;
    volume.min = Math.max(...ranges.map(([least]) => least));
    volume.max = Math.min(...ranges.map(([, most]) => most));
    // If volumes differ, the slider shows the lowest, so that a nudge makes nothing loud.
    const levels = members.map((one) => one.values.volume).filter(Number.isFinite);
    volume.value = levels.length ? Math.min(...levels) : volume.min;
    say(level, String(shared("volume") ?? "–"));
  }
  return { element, update };
}

// Drawing

const pathOf = (display) => `displays/${display.slug}`;

function ageText({ age, heard }) {
  if (age === null) return "never read";
  const seconds = Math.max(0, age + (Date.now() - heard) / 1000);
  const units = [[86400, "d"], [3600, "h"], [60, "min"]];
  const [size, unit] = units.find(([size]) => seconds >= size) ?? [1, "s"];
  return `${Math.floor(seconds / size)} ${unit} ago`;
}

function readingsText({ values }) {
  const parts = [
    values.source,
    values.has_signal === false && "no signal",
    values.volume != null && `volume ${values.volume}`,
    values.mute && "muted",
    values.temperature != null && `${values.temperature} °C`,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** A display may be in several groups, and has a row in each. */
function drawRow(group, display) {
  const row = kept(group.rows, display.slug, () => {
    const element = copy("#display");
    element.ontoggle = drawSoon;
    return { element };
  });
  const { element } = row;
  element.dataset.state = display.state;
  say($(".name", element), display.name);
  say($(".state", element), display.state);
  say($(".readings", element), readingsText(display));
  say($(".age", element), ageText(display));
  if (element.open) {
    const about = [display.values.model ?? display.family, display.address, `ID ${display.id}`];
    const errors = Object.entries(display.errors).map(([name, error]) =>
      name === "display" ? error : `${name}: ${error}`,
    );
    say($(".about", element), [about.filter(Boolean).join(" · "), ...errors].join("\n"));
    if (!row.controls) element.append((row.controls = makeControls()).element);
    row.controls.update([display], display.name, [pathOf(display)]);
  }
  return element;
}

/** Displays with tilings of one size make a wall. A place that is taken starts another. */
function wallsIn(members) {
  const walls = [];
  for (const display of members) {
    const tiling = /^(\d+)x(\d+):(\d+)/.exec(display.values.tiling ?? "");
    const [columns, rows, place] = tiling?.slice(1).map(Number) ?? [];
    if (!(columns * rows > 1 && place >= 1 && place <= columns * rows)) continue;
    let wall = walls.find((w) => w.columns === columns && w.rows === rows && !w.places[place - 1]);
    if (!wall) walls.push((wall = { columns, rows, places: Array(columns * rows).fill(null) }));
    wall.places[place - 1] = display;
  }
  return walls;
}

function drawTile(group, display) {
  if (!display) return make("div", { title: "No display reports this place" });
  const row = group.rows.get(display.slug);
  row.tile ??= make("button", {
    onclick() {
      row.element.open = true;
      $("summary", row.element).focus();
    },
  });
  row.tile.dataset.state = display.state;
  say(row.tile, `${display.name}\n${display.state}`);
  return row.tile;
}

function drawGroup({ name, members }) {
  const group = kept(groups, name.toLowerCase(), () => {
    const [element, controls] = [copy("#group"), makeControls()];
    $("h2", element).after(controls.element);
    return { element, controls, rows: new Map(), walls: new Map() };
  });
  const title = name || (members.length === displays.size ? "All displays" : "Other displays");
  say($("h2", group.element), title);
  // Some names cannot be part of a path, so their members are written one by one.
  const paths = /^\.{0,2}$|\//.test(name) ? members.map(pathOf) : [`groups/${encodeURIComponent(name)}`];
  group.controls.update(members, title, paths);
  const rows = downFirst(members, isDown).map((display) => drawRow(group, display));
  arrange($(".displays", group.element), rows);
  const walls = wallsIn(members).map(({ columns, rows, places }, number) => {
    const wall = kept(group.walls, number, () => make("div", { className: "wall", role: "group" }));
    wall.ariaLabel = `Wall of ${columns} by ${rows}`;
    wall.style.gridTemplateColumns = `repeat(${columns}, minmax(4.5rem, 8rem))`;
    arrange(wall, places.map((display) => drawTile(group, display)));
    return wall;
  });
  arrange($(".walls", group.element), walls);
  return group.element;
}

function draw() {
  drawing = false;
  if (!connection || !displays.size) return;
  const all = [...displays.values()];
  const found = new Map();
  for (const display of all) {
    const names = display.group.split(/[,;|\n]/).map((name) => name.trim()).filter(Boolean);
    for (const name of names.length ? names : [""]) {
      const { members } = kept(found, name.toLowerCase(), () => ({ name, members: [] }));
      if (members.at(-1) !== display) members.push(display);
    }
  }
  const ordered = downFirst([...found.values()], ({ members }) => members.some(isDown));
  arrange($("#groups"), ordered.map(drawGroup));

  const down = all.filter(isDown);
  const failures = down.map((display) => {
    const error = display.errors.display ?? "unreachable";
    display.failure ??= make("li");
    say(display.failure, named({ name: display.name, error }));
    return display.failure;
  });
  arrange($("#failures"), failures);
  $("#failures").hidden = !down.length;
  const counts = ["unreachable", "on", "starting", "standby"].flatMap((state) => {
    const count = all.filter((display) => display.state === state).length;
    return count ? [`${count} ${state}`] : [];
  });
  say($("#summary"), counts.join(" · "));
  document.title = down.length ? `${down.length} unreachable · panelwire` : "panelwire";
}

function drawSoon() {
  if (!drawing) requestAnimationFrame(draw);
  drawing = true;
}

$("#failed button").onclick = () => ($("#failed").hidden = true);
$("#login").onsubmit = (event) => {
  event.preventDefault();
  // A header is made of bytes, and the service compares them with the token in UTF-8.
  token = String.fromCharCode(...new TextEncoder().encode($("#token").value.trim()));
  sessionStorage.setItem("token", token);
  $("#token").value = "";
  connect();
};
setInterval(drawSoon, 1000);
connect();
