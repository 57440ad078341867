// Talks to the service, and keeps what it has said.

import { $, kept, memory, say, showList } from "./dom.js";

const RETRY = 2000;
const SILENCE = 40000; // The service sends a heartbeat every 15 s.
const WAIT = "1s"; // A write that takes longer goes on, and its end comes as an event.

/** The displays are by slug, in the site's order. */
export const site = { displays: new Map(), families: {}, scenes: [], onchange() {} };
let token = memory.get("token");
let connection;
let unfinished = [];

async function request(path, options) {
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(`api/${path}`, { ...options, headers });
  if (response.status === 401) askForToken();
  return response;
}

export async function get(path, signal) {
  const response = await request(path, { signal });
  if (!response.ok) throw new Error((await response.json()).error);
  return response.json();
}

function complain(text, lines) {
  say($("#failed p"), text);
  $("#failed .more").onclick = () => showList(text, lines);
  $("#failed").hidden = false;
}

/** Tells of a command's failures in one line. `done` says what the others are, as in "are on". */
function report({ what, done }, outcomes) {
  const failed = outcomes.filter((one) => one.error && !one.superseded);
  const lines = failed.map((one) => ({ text: `${one.name} ${one.summary}`, detail: one.error }));
  const good = outcomes.filter((one) => one.ok).length;
  if (failed.length === 1 && !(done && good)) complain(lines[0].text, lines);
  else if (failed.length && good) complain(`${good} of ${outcomes.length} ${done ?? "took it"}`, lines);
  else if (failed.length) complain(`Could not ${what}`, lines);
}

/** Sends a command to each path: `values` if it has those, and otherwise a POST. */
export async function write(command, control, paths) {
  const { what, values } = command;
  const options = values ? { method: "PATCH", body: JSON.stringify(values) } : { method: "POST" };
  $("#failed").hidden = true;
  control.ariaBusy = "true";
  try {
    const send = async (path) => (await request(`${path}?wait=${WAIT}`, options)).json();
    const answers = await Promise.all(paths.map(send));
    const refusal = answers.find((answer) => !answer.displays && !answer.slug);
    if (refusal) return complain(`Could not ${what}`, [{ text: refusal.error }]);
    for (const { pending, job } of answers) if (pending) unfinished.push({ ...command, job });
    report(command, answers.filter((one) => !one.pending).flatMap((one) => one.displays ?? one));
  } catch (error) {
    complain(`Could not ${what}`, [{ text: "The service did not answer.", detail: String(error) }]);
  } finally {
    control.ariaBusy = null;
  }
}

function noteEnding({ job, displays }) {
  const command = unfinished.find((one) => one.job === job);
  unfinished = unfinished.filter((one) => one !== command);
  if (command) report(command, displays);
}

function note(entry) {
  const display = kept(site.displays, entry.slug, () => ({}));
  if (entry.state !== display.state) display.since = Date.now();
  Object.assign(display, entry, { heard: Date.now() });
  site.onchange();
}

function askForToken() {
  connection?.abort();
  connection = null;
  $("#refused").hidden = !token;
  memory.set("token", (token = null));
  $("#login").hidden = false;
  $("#lost").hidden = $("main").hidden = $("#failures").hidden = true;
  say($("#summary"), "This service needs its token");
  $("#token").focus();
}

export function signIn(text) {
  // A header is made of bytes, and the service compares them with the token in UTF-8.
  memory.set("token", (token = String.fromCharCode(...new TextEncoder().encode(text.trim()))));
  connect();
}

async function listen(controller) {
  const { signal } = controller;
  let watchdog = setTimeout(() => controller.abort(), SILENCE);
  try {
    const entries = await get("displays", signal);
    site.families = await get("families", signal);
    site.scenes = await get("scenes", signal);
    // The service may have another site by now.
    site.displays = new Map(entries.map(({ slug }) => [slug, site.displays.get(slug) ?? {}]));
    entries.forEach(note);
    const events = await request("events", { signal });
    if (!events.ok) throw new Error(events.statusText);
    $("#lost").hidden = $("#login").hidden = true;
    $("main").hidden = false;
    const reader = events.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let piece, rest = ""; !(piece = await reader.read()).done; ) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => controller.abort(), SILENCE);
      const lines = (rest + piece.value).split("\n");
      rest = lines.pop();
      for (const line of lines.filter((one) => one.startsWith("data:"))) {
        const event = JSON.parse(line.slice(5));
        (event.displays ? noteEnding : note)(event);
      }
    }
  } finally {
    clearTimeout(watchdog);
  }
}

export async function connect() {
  connection?.abort();
  const mine = (connection = new AbortController());
  // A stream that ends cleanly may only mean a reload, so the next try shows whether it is lost.
  const failed = await listen(mine).then(() => false, () => true);
  if (connection !== mine) return;
  $("#lost").hidden = !failed;
  setTimeout(() => connection === mine && connect(), failed ? RETRY : RETRY / 10);
}
