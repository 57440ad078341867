// Draws the site. Groups and displays keep the site file's order, whatever happens to them.

import { makeControls, pathOf } from "./controls.js";
import { $, arrange, copy, kept, make, memory, say, showList } from "./dom.js";
import { connect, get, signIn, site, write } from "./service.js";

const groups = new Map(); // By name in lower case, as the service ignores case.
const scenes = new Map();
let drawing = false;

const stateOf = (display) => (display.asked ? display.state : "unasked");
const isDown = (display) => stateOf(display) === "unreachable";
const secondsSince = (time) => Math.max(0, Math.floor((Date.now() - time) / 1000));

function stateText(display) {
  const starting = `starting, ${secondsSince(display.since)} s`;
  return { on: "on", standby: "off", unreachable: "no answer", unasked: "…", starting }[stateOf(display)];
}

function countText(members) {
  const [on, starting] = ["on", "starting"].map((state) => members.filter((one) => stateOf(one) === state).length);
  const count = `${on} of ${members.length} ${on === 1 ? "is" : "are"} on`;
  return starting ? `${count}, ${starting} starting` : count;
}

function readingsText({ state, values }) {
  const parts = [
    values.source,
    values.has_signal === false && "no signal",
    values.mute ? "muted" : values.volume != null && `volume ${values.volume}`,
  ];
  return state === "on" ? parts.filter(Boolean).join(" · ") : "";
}

function aboutText({ values, family, address, id, assumed, errors }) {
  const facts = [values.model ?? family, address, `ID ${id}`, values.temperature != null && `${values.temperature} °C`];
  const troubles = Object.entries(errors).map(([name, error]) => (name === "display" ? error : `${name}: ${error}`));
  const silence = assumed ? ["It has been silent since it was switched off, as many displays are."] : [];
  return [facts.filter(Boolean).join(" · "), ...silence, ...troubles].join("\n");
}

/** A display may be in several groups, and has a row in each. */
function drawRow(group, display, isFound) {
  const row = kept(group.rows, display.slug, () => ({ element: Object.assign(copy("#display"), { ontoggle: drawSoon }) }));
  const { element } = row;
  element.hidden = !isFound;
  element.dataset.state = stateOf(display);
  say($(".name", element), display.name);
  say($(".state", element), stateText(display));
  say($(".readings", element), readingsText(display));
  if (element.open) {
    say($(".about", element), aboutText(display));
    if (!row.controls) $("summary", element).after((row.controls = makeControls()).element);
    row.controls.update([display], display.name, [pathOf(display)]);
  }
  return element;
}

/** The site file's tiling, or else the last that the display gave, which standby may hide. */
function tilingOf(display) {
  const key = `tiling ${display.slug}`;
  if (display.lastTiling === undefined) display.lastTiling = memory.get(key);
  if ("tiling" in display.values && display.values.tiling !== display.lastTiling) {
    memory.set(key, (display.lastTiling = display.values.tiling));
  }
  return display.planned_tiling ?? display.lastTiling ?? "";
}

/** Displays with tilings of one size make a wall. A place that is taken starts another. */
function wallsIn(members) {
  const walls = [];
  for (const display of members) {
    const tiling = /^(\d\d?) *[x×] *(\d\d?) *: *(\d+)/i.exec(tilingOf(display));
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
  row.tile.dataset.state = stateOf(display);
  say(row.tile, `${display.name}\n${stateText(display)}`);
  return row.tile;
}

function makeGroup(key) {
  const [element, controls] = [copy("#group"), makeControls()];
  $("summary", element).after(controls.element);
  element.open = !memory.get(`folded ${key}`);
  $("summary", element).onclick = () => memory.set(`folded ${key}`, element.open);
  return { element, controls, rows: new Map(), walls: new Map() };
}

function drawGroup([key, { name, members }]) {
  const group = kept(groups, key, () => makeGroup(key));
  const title = name || (members.length === site.displays.size ? "All displays" : "Other displays");
  say($("h2", group.element), title);
  say($(".count", group.element), countText(members));
  // Some names cannot be part of a path, so their members are written one by one.
  const paths = /^\.{0,2}$|\//.test(name) ? members.map(pathOf) : [`groups/${encodeURIComponent(name)}`];
  group.controls.update(members, title, paths);

  const wanted = $("#search").value.trim().toLowerCase();
  const isFound = (display) => key.includes(wanted) || display.name.toLowerCase().includes(wanted);
  group.element.hidden = !members.some(isFound);
  // Beside a few of its members, the group's controls would seem to be theirs.
  group.controls.element.hidden = $(".walls", group.element).hidden = !members.every(isFound);
  arrange($(".displays", group.element), members.map((display) => drawRow(group, display, isFound(display))));
  const walls = wallsIn(members).map(({ columns, rows, places }, number) => {
    const wall = kept(group.walls, number, () => make("div", { className: "wall", role: "group" }));
    wall.ariaLabel = `Wall of ${columns} by ${rows}`;
    wall.style.gridTemplateColumns = `repeat(${columns}, minmax(3.5rem, 1fr))`;
    arrange(wall, places.map((display) => drawTile(group, display)));
    return wall;
  });
  arrange($(".walls", group.element), walls);
  return group.element;
}

function drawScenes() {
  const button = (name) => {
    const recall = ({ target }) => write({ what: `recall ${name}` }, target, [`scenes/${encodeURIComponent(name)}`]);
    return kept(scenes, name, () => make("button", { textContent: name, onclick: recall }));
  };
  arrange($("#scenes"), [$("#scenes").firstElementChild, ...site.scenes.map(button)]);
  $("#scenes").hidden = !site.scenes.length;
}

function drawHeader(all) {
  const lines = all.filter(isDown).map((one) => ({ text: `${one.name} ${one.summary}`, detail: one.errors.display }));
  const trouble = lines.length === 1 ? lines[0].text : `${lines.length} displays do not answer`;
  say($("#summary"), countText(all));
  say($("#failures"), trouble);
  $("#failures").hidden = !lines.length;
  $("#failures").onclick = () => showList("Not answering", lines);
  document.title = lines.length ? `${trouble} · panelwire` : "panelwire";
}

function draw() {
  drawing = false;
  if ($("main").hidden) return;
  const all = [...site.displays.values()];
  const found = new Map();
  for (const display of all) {
    const names = display.group.split(/[,;|\n]/).map((name) => name.trim()).filter(Boolean);
    for (const name of names.length ? names : [""]) {
      const { members } = kept(found, name.toLowerCase(), () => ({ name, members: [] }));
      if (members.at(-1) !== display) members.push(display);
    }
  }
  const elements = [...found].map(drawGroup);
  arrange($("#groups"), elements);
  $("#nothing").hidden = elements.some((element) => !element.hidden);
  drawScenes();
  drawHeader(all);
}

function drawSoon() {
  if (!drawing) requestAnimationFrame(draw);
  drawing = true;
}

function switchAll(word, control) {
  write({ what: `switch everything ${word}`, done: `are ${word}` }, control, [`site/power/${word}`]);
}

$("#all-on").onclick = ({ target }) => switchAll("on", target);
$("#all-off").onclick = () => {
  say($("#question"), `Switch off all ${site.displays.size} displays?`);
  $("#confirm").showModal();
};
$("#confirm [value=yes]").onclick = () => switchAll("off", $("#all-off"));
$("#show-log").onclick = async () => {
  const when = { weekday: "short", hour: "2-digit", minute: "2-digit" };
  const line = ({ time, text, detail }) => ({ text: `${new Date(time).toLocaleString([], when)} · ${text}`, detail });
  const lines = await get("log").then((log) => log.reverse().map(line), () => [{ text: "The service did not answer." }]);
  showList("Log", lines.length ? lines : [{ text: "Nothing has happened yet." }]);
};
$("#search").oninput = () => {
  for (const [key, { element }] of groups) element.open = Boolean($("#search").value) || !memory.get(`folded ${key}`);
  drawSoon();
};
$("#failed .dismiss").onclick = () => ($("#failed").hidden = true);
$("#login").onsubmit = (event) => {
  event.preventDefault();
  signIn($("#token").value);
  $("#token").value = "";
};
site.onchange = drawSoon;
setInterval(drawSoon, 1000);
connect();
