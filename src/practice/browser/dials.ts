import { quantityMarkup } from '../../documents/typesetting/quantity-markup.ts';
import type { Lettering } from '../../figures/lettering.ts';
import { valuesAt } from '../../figures/mohr/circle.ts';
import { angleToward, type Dial, drawTurnedAxes, drawTurnedCircle } from '../../figures/mohr/dial.ts';

/** Lets the reader turn the axes of one Mohr's circle, with its slider or by dragging around the circle. */
function animate(figure: HTMLElement): void {
  const { dial, lettering }: { dial: Dial; lettering: Lettering } = JSON.parse(figure.dataset.dial ?? '');
  const slider = figure.querySelector('input');
  const circle = figure.querySelector<HTMLElement>('.circle');
  const axes = figure.querySelector<HTMLElement>('.axes');
  if (!slider || !circle || !axes) return;
  const outputs = [...figure.querySelectorAll('dd')];
  const description = axes.dataset.description ?? '';

  const showValues = (angle: number): void => {
    const values = valuesAt(dial.circle, angle).map((value) =>
      quantityMarkup(value, dial.circle.unit, lettering.numbers),
    );
    const shown = [quantityMarkup(angle, 'deg', lettering.numbers), ...values];
    for (const [index, output] of outputs.entries()) output.innerHTML = shown[index] ?? '';
    slider.value = String(angle);
    slider.setAttribute('aria-valuetext', outputs.map(({ textContent }) => textContent).join('; '));
    axes.innerHTML = drawTurnedAxes(angle, lettering, description);
  };
  const circleDescription = circle.querySelector('title')?.textContent ?? '';
  const turnTo = (angle: number): void => {
    showValues(angle);
    circle.innerHTML = drawTurnedCircle(dial, angle, lettering, circleDescription);
  };
  const follow = (event: PointerEvent): void => {
    const toFigure = circle.querySelector('svg')?.getScreenCTM()?.inverse();
    if (!toFigure || event.buttons !== 1) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
    circle.setPointerCapture(event.pointerId);
    turnTo(angleToward(dial, [x, -y]));
  };

  const start = dial.circle.angle;
  const limit = Math.max(90, Math.ceil(Math.abs(start ?? 0)));
  [slider.min, slider.max] = [String(-limit), String(limit)];
  slider.addEventListener('input', () => turnTo(slider.valueAsNumber));
  circle.addEventListener('pointermove', follow);
  // A circle with no turned axes shows the principal angle, which the text speaks of, until it is touched.
  if (start === undefined) showValues(0);
  else turnTo(start);
  figure.classList.add('live');
}

export function animateDials(root: ParentNode): void {
  for (const figure of root.querySelectorAll<HTMLElement>('[data-dial]:not(.live)')) animate(figure);
}
