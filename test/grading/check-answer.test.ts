import { describe, expect, test } from 'vitest';
import { loadLanguages } from '../../src/documents/languages/languages.ts';
import { openTemplates } from '../../src/documents/languages/templates.ts';
import { checkAnswer, InputError } from '../../src/index.ts';
import { readAnswer } from '../../src/quantities/answers/read-answer.ts';
import { casesIn, fc, LANGS } from '../support/cases.ts';

test.each(casesIn('answers'))('$lang: $text is $verdict', ({ lang, key, text, verdict }) => {
  expect(checkAnswer(text, key, lang)).toMatchObject({ verdict, text });
});

const force = { value: 12.5, unit: 'kN' };
const axis = { value: 31, unit: 'deg', period: 180 };

describe.each(LANGS)('text with one honest reading, in %s', (lang) => {
  test.each([
    [
      force,
      [
        '12.5.',
        '12.5 kN.',
        '12.5 (kN)',
        '12,5[kn]',
        'kN 12.5',
        '≈12.5',
        'R_A=12.5',
        'RA: 12,5',
        '１２．５',
        '12½',
        '12·5',
        "'12.5",
        'about 12.5',
        'yaklaşık 12,5',
        '12 1/2',
      ],
    ],
    [
      force,
      ['R_A = 100 * 0.125 = 12.5 kN', '12500 N = 12.5 kN', '25 sin 30', '25*sin(30°)', '25 sin(pi/6)', '√156.25'],
    ],
    [
      force,
      [
        '1.275e3 kg',
        '1.27 ton',
        '2.81 kips',
        '12.5 kilo newton',
        '۱۲٫۵ کیلو نیوتون',
        '١٢٫٥ كن',
        '1250 daN',
        '$12.5\\,\\text{kN}$',
      ],
    ],
    [{ value: -12.5, unit: 'kN' }, ['–12,5', '- 12.5', '(-12.5)', '12.5- kN', 'kN 12.5-', '\u200f١٢٫٥-\u200f']],
    [
      { value: 1.25e6, unit: 'mm^4' },
      ['1.250e6', '1,250E+06', '1.250×10^6', '1,250.10^6', '1.25 10^6', '1.25 E 6', '1.25\\times10^{6}'],
    ],
    [
      { value: 1.25e6, unit: 'mm^4' },
      ['1.250.000', '1,250,000.0', "1'250'000", '1\u202f250\u202f000', '125 cm4', '125 سم^4', '1,25X10⁶MM⁴'],
    ],
    [
      { value: 1.25e-4, unit: 'm^4' },
      ['1.25×10⁻⁴', '1,25*10^(-4)', '1.25x10^-4 m4', '0,000125', '0.000 125', '1.25·10^−4'],
    ],
    [
      { value: 250, unit: 'mm^2' },
      ['2.5 cm²', '2,5 santimetrekare', '۲٫۵ سانتی‌متر مربع', '2.5 سم مربع', '250 mm*mm', '1000 / 2^2'],
    ],
    [
      { value: 5, unit: 'kN*m' },
      ['5 KN-M', '5 m kN', '5000 Nm', '0.51 tm', '0.51 t.m', '3688 lb ft', '3688 ft-lbs', '3.69 kip⋅ft', '5 كن.م'],
    ],
    [
      { value: 40, unit: 'MPa' },
      ['40 mpa', '40 N mm^-2', '4 kN/cm2', '5.8 ksi', '0.04 GPa', '۴۰ نیوتن بر میلی‌متر مربع'],
    ],
    [
      { value: -2.5e6, unit: 'mm^4' },
      [
        'minus 2.5 million',
        'eksi 2,5 milyon mm4',
        'سالب 2.5 مليون',
        'منفی ۲٫۵ ضربدر ۱۰ به توان ۶',
        '-2,5 çarpı 10 üzeri 6 mm üzeri 4',
      ],
    ],
    [{ value: 250, unit: 'mm^2' }, ['250 ملم تربيع', '250 مم أس 2', '۲۵۰ میلی‌متر به توان دو']],
    [{ value: 27, unit: '%' }, ['27', '27%', '%27', 'yüzde 27', '٢٧٪', '۲۷ درصد', '27 per cent', '270000 µε']],
    [
      axis,
      ['31º', '211', '30° 58′ 12″', '31 derece', '٣١ درجة', '۳۱ درجه', 'atan(0.6)', 'tan^-1(0.6)', 'θ = 31.5', '30.5'],
    ],
  ])('%j', (key, texts) => {
    for (const text of texts) expect(checkAnswer(text, key, lang).verdict, text).toBe('correct');
  });

  test.each([
    '12.5 13',
    '12.5 = 13',
    '12-13',
    '12.5 (12.4)',
    'x = 12.5 or x = 13',
    '12.5±1',
    '>12',
    '12,5,0',
    '1,23,4',
    'kN',
    '-',
    '?',
    '12.5 kN kN/',
    'Infinity',
    '1e999',
    '__proto__',
    '12.5 ↓',
    '(12.5',
  ])('%j is unreadable', (text) => expect(checkAnswer(text, force, lang).verdict).toBe('unreadable'));
});

test.each([
  ['1,250', { en: 1250, tr: 1.25, ar: 1.25, fa: 1250 }],
  ['1.250', { en: 1.25, tr: 1250, ar: 1.25, fa: 1.25 }],
  ['12/5', { en: 2.4, tr: 2.4, ar: 2.4, fa: 12.5 }],
  ['۱/۰۱×۱۰^۲', { fa: 101 }],
  ['2^3/4', { en: 2, fa: 2 }],
  ['12.5/5', { en: 2.5, fa: 2.5 }],
])('the language, and never the key, decides how %s is read', (text, readings) => {
  for (const [lang, value] of Object.entries(readings)) {
    for (const key of [1250, 1.25, 2.4, 12.5])
      expect(checkAnswer(text, { value: key, unit: '' }, lang).value).toBeCloseTo(value, 9);
  }
});

describe('other forms of each kind', () => {
  const up = { ...force, positive: 'up' };
  const bar = (value, unit = 'kN') => ({ value, unit, positive: 'tension' });
  const number = (value, unit = '') => ({ value, unit });

  test.each([
    ['en', up, ['Ans: 12.5', 'Answer 12.5 kN', '(b) 12.5 kN', '1a) 12.5', 'c. 12.5', '"12.5"', "'12.5'", 'up 12.5 kN']],
    [
      'en',
      up,
      ['12.5 kN (Ans)', '12.5 kN, upward', '12.5 kN ↑ up', 'R_A is 12.5 kN.', '25/2 => 12.5', '(+)12.5', '12 .5'],
    ],
    [
      'en',
      up,
      ['\\frac{25}{2}', '25 divided by 2', '12500 N (12.5 kN)', '12.48 ≈ 12.5', '12.5 kN = R_A', '12.5 approx'],
    ],
    ['tr', up, ['cevap 12,5', '12,5 kN olarak bulunur.', "12,5'tir", 'yukarı 12,5', '25 bölü 2', 'b) 12,5 kN']],
    ['ar', up, ['الناتج ١٢ر٥ كن', '12.5 تقريباً', 'أ) 12.5', '25 على 2', '١٢، ٥']],
    ['fa', up, ['جواب: ۱۲/۵', 'الف) ۱۲/۵', '۱۲/۵ کیلونیوتن می‌باشد', '۲۵ ÷ ۲', '۲۵ تقسیم بر ۲', '۱۲½']],
    ['fa', number(0.5), ['½', '۱÷۲', '۱∕۲']],
    ['fa', number(-12.5, 'kN'), ['۱۲/۵ kN-', '۱۲/۵(-)', '―۱۲/۵']],
    ['en', bar(27.11), ['27.11 kN (T)', '27.11 (T)', '27.11kN T', '27.11 tens.', 'tension 27.11', 'N = 27.11 kN (t)']],
    ['en', bar(-27.11), ['27.11 kN (C)', '27.11C', '-27.11 (C)', '27.11 kN comp.', '-27.11 = 27.11 (C)']],
    ['ar', bar(-27.11), ['27.11 (ض)', '27.11 كن ضاغطة']],
    ['fa', bar(27.11), ['۲۷/۱۱ (ک)']],
    ['tr', bar(-27.11), ['27,11 (B)', '27,11 kN b', '27,11 (C)']],
    ['en', bar(-17.89, 'tf'), ['-17.89 (T)', '-17.89 t', '17.89 t (C)']],
    ['en', bar(17_890, 'kgf'), ['17.89 t', '17.89 (t)', '17.89 T']],
    ['en', number(27.11, 'kN'), ['27.11 kN (T)']],
    [
      'en',
      number(0.0042),
      ['4.2*10-3', '4.2 10-3', '4.2×10–3', '4.2(10-3)', '4.2e^-3', '4.2 x e-3', '4.2EE-3', '4200 µ'],
    ],
    ['en', number(0.0042), ['4.2e3-', '4.2 per mille', '‰4.2', '4.2 mm/m', '4.2e^(-3)']],
    ['en', number(1.01e8, 'mm^4'), ['1.01x10+08', '1.01 x 10 8', '101M', '101M mm4', '1.01e⁸']],
    ['en', number(1.5, 'in'), ['1-1/2 in', '1-1/2"', '1 1/2 inches', '1½″', '0\' 1.5"']],
    ['en', number(-4.2083, 'ft'), ['-4\' 2 1/2"', '-4\'-2-1/2"', '-4 feet 2.5 inches', "-4'2.5"]],
    ['en', number(1.25, 'm'), ['1 m 25 cm']],
    ['en', number(2, 'kip/ft'), ['2 k/ft', '2 klf', '2000 plf', '2000 #/ft']],
    ['en', number(45, 'kip*ft'), ["45 k'", '45 ft-k', '540 k-in.', '45 kft']],
    ['en', number(4.5, 'in^3'), ['4.5 cu. in.', '4.5 cubic inches', '4.5 in.^3']],
    ['en', { ...axis, value: -31, positive: 'counterclockwise' }, ["30°58' cw", '-°31']],
    ['en', { value: 8, unit: 'kN', positive: 'right' }, ['8 kN ->', '8 -->', '→ 8 kN']],
    ['en', number(1 / 3), ['0.3\u0305', '0.333…']],
  ])('%s reads them as %j', (lang, key, texts) => {
    for (const text of texts) expect(checkAnswer(text, key, lang).verdict, text).toBe('correct');
  });

  test.each([
    ['en', number(1.01e8, 'mm^4'), ['1.01×108 mm4', '101(106)', '1.01*10E8', '101.106']],
    ['en', number(39), ['4.2 x 10-3']],
    ['en', number(0.001), ['10-3', '1.00-03']],
    ['en', number(-19.3), ['(19.3)', '\u00ad19.3']],
    ['ar', number(-12.5, 'kN'), ['ــ12.5', 'ـ 12.5 كن', 'R = ـ12.5']],
    ['fa', number(12.5), ['۱۲ / ۵']],
    ['fa', number(-1250), ['۱/۲۵×۱۰^۳-']],
    ['tr', bar(27.11), ['27,11 (C)']],
    ['en', bar(-27.11), ['(C) 27.11']],
    ['en', bar(265.9), ['27.11 (T)']],
    ['en', number(27.11, 'kN'), ['27.11 (T)']],
    ['en', number(12.5, 'kip'), ['6.25 t', '12.5 kp']],
  ])('%s leaves them to the instructor, if the second reading is %j', (lang, key, texts) => {
    for (const text of texts) expect(checkAnswer(text, key, lang).verdict, text).toBe('review');
  });

  test.each([
    [
      '12.5 and 13.5',
      '12.5, 13.5',
      '12, 13',
      '12.5; 13',
      'about 13 or about 12.5',
      'R_A 13, R_B = 12.5',
      '12.5 kN 12500 N',
    ],
    [
      '12.4~12.5',
      '12.4 to 12.6',
      'between 12 and about 12.5',
      'less than about 12.5',
      'x ≠ 12.5',
      'x >= 12.5',
      '12.5?',
    ],
    [
      '12.5 is wrong',
      'it is not 12.5',
      '12,5 değil',
      '۱۲/۵ نیست',
      'ليس 12.5',
      '12.5 kN (13000 N)',
      '12.5 kN (12.4 kN)',
    ],
    [
      '12.5 (T) (C)',
      '12.5 kN compression (T)',
      'compression 12.5 tension',
      '-12.5 (T)',
      '12.5 = -12.5',
      'zero 12.5',
      '12.5 ans 13',
    ],
  ])('two answers, a range or a contradiction is not read: %s', (...texts) => {
    for (const lang of LANGS)
      for (const text of texts)
        expect(checkAnswer(text, bar(12.5), lang).verdict, `${lang} ${text}`).toBe('unreadable');
  });
});

test('every word for a unit or a direction can follow a number', () => {
  const { all, named } = loadLanguages(openTemplates());
  const words = all.flatMap(({ typed }) => Object.entries(typed).filter(([symbol]) => !/^([*/^]|sq|cu)/.test(symbol)));
  for (const word of words.flatMap(([, spellings]) => spellings))
    expect(readAnswer(`12.5 ${word}`, force, named('en').reader)[0]?.number, word).toBe(12.5);
});

test('a direction stands for the sign where the key has a positive sense', () => {
  const key = { value: -12.5, unit: 'kN', positive: 'up' };
  for (const text of ['12.5 ↓', '12.5 kN (down)', '-12.5 kN ↓', '12,5 kN aşağı', '-12.5 ↑']) {
    expect(checkAnswer(text, key).verdict, text).toBe('correct');
  }
  expect(checkAnswer('12.5 kN up', key).verdict).toBe('incorrect');
  expect(checkAnswer('5 kN.m CW', { value: -5, unit: 'kN*m', positive: 'counterclockwise' }).verdict).toBe('correct');
});

test('the limit is 200 characters', () => {
  expect(checkAnswer('12.5'.padEnd(200, '0'), force).verdict).toBe('correct');
  expect(checkAnswer('12.5'.padEnd(201, '0'), force)).toMatchObject({ verdict: 'unreadable', reason: 'tooLong' });
});

test('tolerances', () => {
  const verdicts = (key, texts) => texts.map((text) => checkAnswer(text, key).verdict === 'correct');
  expect(verdicts({ ...force, relative: 0.05 }, ['13.125e0', '13.13', '11.875e0', '11.87'])).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(verdicts({ value: 0, unit: 'kN', scale: 10 }, ['0.01', '-0.01', '0.011'])).toEqual([true, true, false]);
  expect(verdicts({ value: 0, unit: 'kN' }, ['0', '1e-30'])).toEqual([true, false]);
  expect(verdicts({ value: 89.8, unit: 'deg', period: 180 }, ['-89.8', '89.2', '89.3'])).toEqual([true, false, true]);
  expect(verdicts({ value: 35.8, unit: 'deg', period: 180 }, ['1e300', '1e91', '755.8'])).toEqual([false, false, true]);
  expect(verdicts({ value: 0.004, unit: 'rad' }, ['0.229°', '0.005'])).toEqual([true, false]);
});

test('a wrong dimension is said to be one, in the language of the student', () => {
  const results = LANGS.map((lang) => checkAnswer('12.5 m', force, lang));
  expect(results[LANGS.indexOf('en')]).toMatchObject({
    verdict: 'incorrect',
    feedback: expect.stringContaining('different kind of quantity'),
  });
  expect(new Set(results.map(({ feedback }) => feedback)).size).toBe(LANGS.length);
});

test('a number needs no reading', () =>
  expect(checkAnswer(1.125, { value: 1.125, unit: 'm' }, 'tr').verdict).toBe('correct'));

test('a bad key or language is an error, and not a verdict', () => {
  expect(() => checkAnswer('1', { value: 1, unit: 'furlong' })).toThrow(InputError);
  expect(() => checkAnswer('1', { value: Number.NaN, unit: '' })).toThrow(InputError);
  expect(() => checkAnswer('1', force, 'xx')).toThrow(/ar, .*en, .*fa, .*tr/);
});

test('any text gets a verdict, and is kept as typed', () => {
  const piece = fc.constantFrom(...'0123456789.,٫٬/ +-*^()=°\'"e×⁴٢۵\u200f', 'kN', 'mm', 'pi', 'sin', 'متر', '10^');
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: piece, maxLength: 30 }), fc.string({ unit: 'binary' })),
      fc.constantFrom(...LANGS),
      (text, lang) => {
        const check = checkAnswer(text, force, lang);
        expect(check.text).toBe(text);
        expect(Number.isFinite(check.value ?? 0)).toBe(true);
      },
    ),
    { numRuns: 4000 },
  );
});
