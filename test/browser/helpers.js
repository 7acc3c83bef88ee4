import { sendMouse } from '@web/test-runner-commands';
import '../../src/files-diff.ts';

export const isFirefox = navigator.userAgent.includes('Firefox');

let stage;
beforeEach(() => {
  stage = document.body.appendChild(document.createElement('main'));
  stage.style.width = '760px';
});
afterEach(() => {
  stage.remove();
  scrollTo(0, 0);
});

/** Puts markup on the page, sets properties on its last element, and waits for that to be drawn. */
export async function mount(markup, properties) {
  stage.insertAdjacentHTML('beforeend', markup);
  return update(stage.lastElementChild, properties);
}

export const show = ([oldText, newText], properties) =>
  mount('<text-diff></text-diff>', { oldText, newText, ...properties });

export async function update(element, properties) {
  await Object.assign(element, properties).updateComplete;
  return element;
}

export const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const one = (element, selector) => element.shadowRoot.querySelector(selector);
export const texts = (element, selector) => all(element, selector).map((each) => each.textContent);
export const style = (node, pseudo) => getComputedStyle(node, pseudo);
export const pause = (ms = 0) => new Promise((resume) => setTimeout(resume, ms));
export const textUrl = (query) => `/text?${new URLSearchParams(query)}`;

export async function until(isDone) {
  for (let tries = 0; !isDone(); tries++) {
    if (tries > 2000) throw new Error(`Never came true: ${isDone}`);
    await pause(10);
  }
}

export function record(target, name) {
  const events = [];
  target.addEventListener(name, (event) => events.push(event));
  return events;
}

export function pointAt(node, type = 'move') {
  const { left, top, height } = node.getClientRects()[0];
  return sendMouse({ type, position: [Math.round(left + 4), Math.round(top + height / 2)] });
}

export function isOnScreen(node) {
  const { top, bottom } = node.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
