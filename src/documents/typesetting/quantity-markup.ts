import { remembered } from '../../quantities/remembered.ts';
import { printedUnit } from '../../quantities/units.ts';
import { localise, type NumberStyle, writeDigits, writeNumber } from '../../quantities/write-number.ts';
import { escapeHtml } from '../markup.ts';

/** The caret takes no room on the page, but makes 10⁶ copy as 10^6, which reads back, and not as 106. */
const raised = (text: string): string => `<sup><span class="caret">^</span>${text}</sup>`;

const isolated = (markup: string): string => `<bdo dir="ltr" class="quantity">${markup}</bdo>`;

const unitText = remembered(
  (unit) => escapeHtml(printedUnit(unit)).replace(/\^(-?\d+)/g, (_, power: string) => raised(power)),
  200,
);

export function unitMarkup(unit: string): string {
  return isolated(unitText(unit));
}

export function quantityMarkup(value: number, unit: string, style: NumberStyle, figures?: number): string {
  const { mantissa, exponent } = writeNumber(value, figures);
  const power = exponent ? `×${writeDigits('10', style.digits)}${raised(localise(String(exponent), style))}` : '';
  const after = unit === 'deg' ? '°' : unit && `\u00a0${unitText(unit.replace(/^1(?=\/)/, ''))}`;
  return isolated(`${localise(mantissa, style)}${power}${after}`);
}
