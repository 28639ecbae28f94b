export const DIGIT_SCRIPTS = ['latin', 'arabic-indic', 'persian'] as const;
export type Digits = (typeof DIGIT_SCRIPTS)[number];

export interface NumberStyle {
  digits: Digits;
  /** The decimal mark that goes with Latin digits. The other scripts have their own. */
  decimal: '.' | ',';
}

/** mantissa × 10^exponent, the mantissa in ASCII. */
export interface WrittenNumber {
  mantissa: string;
  exponent: number;
}

const ZERO: Record<Digits, number> = { latin: 0x30, 'arabic-indic': 0x660, persian: 0x6f0 };

/** 1.250 is 1250 to a Turkish reader, and 1,250 to an English one. A fourth decimal leaves one reading. */
const hasTwoReadings = (text: string): boolean => /^-?[1-9]\d{0,2}\.\d{3}$/.test(text);

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * `Number(value.toPrecision(figures))`, to the last bit. Arithmetic gives the same far sooner where the figures make
 * an exact whole number, the power of ten is exact, and the value is not near a tie.
 */
export function roundTo(value: number, figures: number): number {
  const size = Math.abs(value);
  const shift = figures - 1 - Math.floor(Math.log10(size));
  const power = POWERS_OF_TEN[Math.abs(shift)];
  const least = POWERS_OF_TEN[figures - 1];
  if (power !== undefined && least !== undefined && figures <= 14) {
    const scaled = shift < 0 ? size / power : size * power;
    const whole = Math.round(scaled);
    if (scaled > least && scaled < 10 * least && Math.abs(scaled - whole) < 0.48)
      return Math.sign(value) * (shift < 0 ? whole * power : whole / power);
  }
  return Number(value.toPrecision(figures));
}

/** A number with no power of ten, where JavaScript writes it without one, and never in a form with two readings. */
export function writePlain(value: number, figures = 10): string {
  const text = String(roundTo(value, figures));
  return hasTwoReadings(text) ? value.toFixed(4) : text;
}

/** The value as mantissa × 10^exponent, where a power of ten is a multiple of three. */
function engineering(value: number, figures: number): { mantissa: number; exponent: number } {
  const size = Math.abs(roundTo(value, figures));
  const plain = size === 0 || (size >= 1e-3 && size < 1e5);
  const exponent = plain ? 0 : 3 * Math.floor(Number(size.toExponential().split('e')[1]) / 3);
  // Without its last bits, a tie rounds the same way however it was worked out.
  const mantissa = roundTo(exponent < -300 ? (value * 1e30) / 10 ** (exponent + 30) : value / 10 ** exponent, 12);
  return { mantissa, exponent };
}

/** Four figures, or three where the fourth would be a third decimal, which has two readings: 12.13, and 8.88. */
export function usualFigures(value: number): number {
  const size = Math.abs(roundTo(value, 4));
  return size >= 1 && size < 10 ? 3 : 4;
}

/** How many figures give the value exactly, if `most` or fewer do. */
export function exactFigures(value: number, most: number): number | undefined {
  const exact = roundTo(value, 10);
  for (let figures = 4; figures <= most; figures++) if (roundTo(value, figures) === exact) return figures;
  return undefined;
}

/**
 * A number as an engineer writes it: no whole digit is rounded away, and trailing zeros stand only where they show that
 * the number was rounded. Unless told otherwise it keeps a short number whole, since that may be a problem's data.
 */
export function writeNumber(value: number, figures = exactFigures(value, 5) ?? usualFigures(value)): WrittenNumber {
  // Most of a solution's numbers are such.
  if (Number.isInteger(value) && Math.abs(value) < 1e4) return { mantissa: String(value), exponent: 0 };
  const { mantissa, exponent } = engineering(value, figures);
  // One more figure is worth showing where it makes the number exact, as in 1012.5.
  const exact = String(roundTo(mantissa, 10));
  const isShort = Number(exact) === roundTo(mantissa, exponent ? figures : figures + 1) && !hasTwoReadings(exact);
  if (isShort) return { mantissa: exact, exponent };
  const isWhole = Math.abs(mantissa) >= 10 ** (figures - 1);
  // Rounding a tie by its binary value would send 8.875 up and 1.005 down.
  const nudged = mantissa * (1 + 1e-14);
  const rounded = isWhole ? nudged.toFixed(0) : nudged.toPrecision(figures);
  if (!hasTwoReadings(rounded)) return { mantissa: rounded, exponent };
  // A power of ten leaves a way to keep the number of figures: 3.5714×10⁻⁵, and 5048×10³.
  const shift = rounded.replace('-', '').indexOf('.') - 1;
  if (exponent < 0 && shift > 0)
    return { mantissa: (Number(rounded) / 10 ** shift).toFixed(3 + shift), exponent: exponent + shift };
  if (exponent !== 0) return { mantissa: rounded.replace('.', ''), exponent: exponent - 3 };
  return { mantissa: nudged.toFixed(4), exponent };
}

export function writeDigits(text: string, digits: Digits): string {
  return digits === 'latin' ? text : text.replace(/\d/g, (digit) => String.fromCharCode(ZERO[digits] + Number(digit)));
}

/** An ASCII number in the reader's digits, decimal mark and a true minus sign. */
export function localise(ascii: string, { digits, decimal }: NumberStyle): string {
  return writeDigits(ascii.replace('.', digits === 'latin' ? decimal : '٫').replaceAll('-', '−'), digits);
}

export function latinDigits(text: string): string {
  return text.replace(/[٠-٩۰-۹０-９]/g, (digit) => String(digit.charCodeAt(0) & 0xf));
}
