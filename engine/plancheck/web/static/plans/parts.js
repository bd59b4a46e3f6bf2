// What the scripts of the sheets' panel share.

import { complain, here } from "../saving.js";

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter(Boolean));
  return element;
}

export const button = (words, onclick, properties = {}) => make("button", { type: "button", className: "quiet small", onclick, ...properties }, words);

export function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

export const address = (path, query = {}) => `${here}/plans${path}?${new URLSearchParams(query)}`;

// Throws the server's own words if it refuses.
export async function ask(path, query, body) {
  const headers = { Accept: "application/json", "Content-Type": "application/json" };
  const response = await fetch(address(path, query), body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.problems.map((problem) => `${problem.cause} ${problem.remedy ?? ""}`).join(" "));
  return reply;
}

export const tell = (error) => complain([error instanceof TypeError ? "plancheck did not answer." : error.message]);

export function boxRound(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

export const corners = (box) => [box.slice(0, 2), box.slice(2)];
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

// Runs the job once the calls have paused. The job can ask whether a later call has overtaken it.
export function latest(milliseconds, job) {
  let calls = 0;
  return (...given) => {
    const own = (calls += 1);
    const isCurrent = () => own === calls;
    setTimeout(() => isCurrent() && job(isCurrent, ...given).catch(tell), milliseconds);
  };
}
