import { make } from './elements.js';

const DETENT_DEGREES = 18;

/** How far a touchpad scrolls for a detent. A wheel's notch is more, and still gives one. */
const DETENT_PIXELS = 40;

/**
 * A knob that turns by dragging round it, and by the wheel.
 * @param {(isClockwise: boolean) => void} onDetent
 * @returns {HTMLElement}
 */
export function makeKnob(onDetent) {
  const [knob, grip] = [make('div', 'knob'), make('div', 'grip')];
  knob.append(grip);
  let [position, scrolled] = [0, 0];
  /** @type {number | null} The pointer's angle at the last detent, while it drags. */
  let grasped = null;

  const turn = (/** @type {number} */ way) => {
    position += way;
    grip.style.rotate = `${position * DETENT_DEGREES}deg`;
    onDetent(way > 0);
  };
  const angleOf = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    const { x, y, width, height } = knob.getBoundingClientRect();
    return (Math.atan2(clientY - y - height / 2, clientX - x - width / 2) * 180) / Math.PI;
  };

  grip.addEventListener('pointerdown', (event) => {
    grip.setPointerCapture(event.pointerId);
    grasped = angleOf(event);
  });
  grip.addEventListener('pointermove', (event) => {
    if (grasped === null) return;
    const shortest = ((angleOf(event) - grasped + 900) % 360) - 180;
    const detents = Math.trunc(shortest / DETENT_DEGREES);
    grasped = (grasped + detents * DETENT_DEGREES) % 360;
    for (let left = Math.abs(detents); left > 0; left -= 1) turn(Math.sign(detents));
  });
  grip.addEventListener('lostpointercapture', () => {
    grasped = null;
  });
  knob.addEventListener('wheel', (event) => {
    event.preventDefault();
    scrolled += event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : DETENT_PIXELS);
    if (Math.abs(scrolled) < DETENT_PIXELS) return;
    turn(Math.sign(scrolled));
    scrolled = 0;
  });
  return knob;
}
