// The buttons and sliders of a display or a group.

import { $, copy, make, say } from "./dom.js";
import { site, write } from "./service.js";

export const pathOf = (display) => `displays/${display.slug}`;
const offersOf = (display) => site.families[display.family];

/** The value that the members which answer have in common, or "mixed". */
function shared(members, setting) {
  const answering = members.filter((one) => one.state !== "unreachable");
  const seen = new Set(answering.map((one) => one.values[setting]).filter((one) => one != null));
  return seen.size > 1 ? "mixed" : [...seen][0];
}

/** The controls, and the function that brings them up to date. */
export function makeControls() {
  const element = copy("#controls");
  const [on, off, mute, identify] = element.querySelectorAll("button");
  const source = $("select", element);
  let members, name, paths, offered;
  let held = false;
  let writes = 0;

  async function set(control, values, what, done, to = paths) {
    writes++;
    await write({ what: `${what} ${name}`, done, values }, control, to);
    writes--;
    site.onchange();
  }
  const mutable = () => members.filter((one) => offersOf(one)?.mute);
  on.onclick = () => set(on, { power: true }, "switch on", "are on");
  off.onclick = () => set(off, { power: false }, "switch off", "are off");
  source.onchange = () => set(source, { source: source.value }, "set the source of");
  mute.onclick = () => {
    const to = mutable().length === members.length ? paths : mutable().map(pathOf);
    set(mute, { mute: shared(mutable(), "mute") !== true }, "mute", undefined, to);
  };
  identify.onclick = () => write({ what: `identify ${name}` }, identify, paths.map((path) => `${path}/identify`));

  const sliders = Object.entries({ volume: "volume", panel_light: "light" }).map(([setting, word]) => {
    const slider = $(`.${setting}`, element);
    const level = slider.nextElementSibling;
    slider.onchange = () => set(slider, { [setting]: slider.valueAsNumber }, `set the ${word} of`);
    slider.oninput = () => say(level, slider.value);
    slider.onpointerdown = () => (held = true);
    // The change event follows the release, and must still find the value that was chosen.
    slider.onpointerup = slider.onpointercancel = slider.onblur = () => setTimeout(() => (held = false));
    return { setting, slider, level };
  });

  function update(...given) {
    [members, name, paths] = given;
    element.ariaLabel = name;
    on.ariaPressed = shared(members, "power") === true;
    off.ariaPressed = shared(members, "power") === false;
    const isAwake = members.some((one) => one.state === "on" || one.state === "starting");
    mute.ariaPressed = shared(mutable(), "mute") === true;
    mute.disabled = !isAwake || !mutable().length;
    const loud = members.filter((one) => !offersOf(one)?.mute).map((one) => one.name);
    mute.title = loud.length ? `Cannot be muted: ${loud.join(", ")}` : "";
    identify.disabled = !isAwake;

    // Only what every member can take is offered.
    const offers = [...new Set(members.map(offersOf))].filter(Boolean);
    const sources = offers[0]?.sources.filter((one) => offers.every((o) => o.sources.includes(one))) ?? [];
    if (offered !== sources.join()) {
      offered = sources.join();
      const prompt = make("option", { textContent: "Source", value: "", disabled: true });
      source.replaceChildren(prompt, ...sources.map((one) => new Option(one, one)));
      source.value = "";
    }
    source.disabled = !isAwake || !sources.length;
    if (writes || held) return;

    const chosen = sources.includes(shared(members, "source")) ? shared(members, "source") : "";
    if (source.value !== chosen) source.value = chosen;
    for (const { setting, slider, level } of sliders) {
      const ranges = offers.map((offer) => (setting === "volume" ? offer.volume : [0, 100]));
      slider.disabled = !isAwake || !ranges.length || !ranges.every(Boolean);
      slider.min = Math.max(0, ...ranges.map((range) => range?.[0] ?? 0));
      slider.max = Math.min(100, ...ranges.map((range) => range?.[1] ?? 100));
      // If levels differ, the slider shows the lowest, so that a nudge makes nothing loud.
      const levels = members.map((one) => one.values[setting]).filter(Number.isFinite);
      slider.value = levels.length ? Math.min(...levels) : slider.min;
      say(level, String(shared(members, setting) ?? "–"));
    }
  }
  return { element, update };
}
