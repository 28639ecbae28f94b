import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseBank } from '../../src/course/banks/bank.ts';
import { familyIn } from '../../src/course/banks/pool.ts';
import { readYaml } from '../../src/course/banks/read-yaml.ts';
import { readyBankFile, readyBanks } from '../../src/course/banks/ready-banks.ts';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { redraw } from '../../src/documents/views/drawn-problem.ts';
import { solutionView } from '../../src/documents/views/solution-view.ts';
import { parseYaml } from '../../src/documents/yaml/yaml-file.ts';
import { bankIn, ownWith } from '../hard/samples.ts';
import { expectClose, fc, seeds } from '../support/cases.ts';
import { workspace } from '../support/cli.ts';
import { languages, pagesFor } from '../support/documents.ts';

const { run, write } = workspace();
const doubtsIn = (text) => parseYaml('f', text).doubts();
const variantOf = (bank, id = 'a') => issueVariants(bank, 's', id)[0];

describe('YAML that is probably not meant', () => {
  test.each([
    ['title: Homework #3', /^f:1: "#3" is taken as a comment, so the text is only "Homework".*quotes/],
    ['title: Homework # 3', /comment/],
    ['title:\n  ar: الواجب #٣', /^f:2: .*comment/],
    ['a: 1\nstatement: A #8 bar carries {{P}}.', /^f:2: .*only "A"/],
    ['statement: The # of bars is {{n}}.', /comment/],
    ['statement: Find P. #8 bars are used.', /comment/],
    ['statement: A bar of size\n  #8 carries it.', /comment/],
    ['label: Bar #A', /comment/],
    ['say: #1 first', /comment/],
    ['title: 1.10', /taken as 1.1/],
    ['title: null', /not as text/],
    ['title: !Important quiz', /tag/],
    ['title: &more beams', /left out/],
    ['title: Quiz\n  paper:Letter', /more of this text/],
    ['say: "Find $\\tau$"', /control character/],
    ['choose: [1,500, 2,250, 3,000]', /"1,500" is taken as several numbers/],
    ['choose: [1,5, 2,5]', /several/],
    ['choose: [1, 1,5, 2]', /several/],
    ['choose: [1,5,\n  2,5]', /several/],
    ['choose: [1.250,5, 2]', /several/],
    ['choose: [12,500]', /several/],
    ['choose: [0,5]', /several/],
    ['choose: [1,5,2,5]', /several/],
    ['hinges: [2,5, 4]', /several/],
    ['P: { from: 1,5, to: 4 }', /comma in "1,5"/],
    ['s: { say: First, find A }', /in quotes/],
    ['value: 010', /taken as the number 10/],
    ['value: 0x10', /the number 16/],
    ['%YAML 1.1\n---\nvalue: 1:30', /the number 90/],
    ['%YAML 1.1\n---\ntitle: no', /taken as false/],
    ['E: { value: 200.000, unit: MPa }', /200000 for thousands/],
  ])('%j', (text, message) => expect(doubtsIn(text)[0]).toMatch(message));

  test.each([
    '# Homework #3\ntitle: Homework 3 # change it each year',
    'title: "Homework #3" #3',
    'title: Quiz # 3 problems for week 2',
    'title: Quiz #TODO rename',
    'title: Quiz #rename it next year',
    'title: Quiz # 1.5 hours',
    'title: Quiz\n#3 is left out\npoints: 5 #2 parts',
    'statement: Find {{P}}. # {{P}} is the load',
    'statement: >\n  A #8 bar',
    'title: C# and F#',
    'title: 2026',
    'title: no',
    'title: &t Quiz\nsay: *t',
    'formula: P / A #stress',
    'givens: { title: { value: 1.10 } }',
    'choose: [10,20,30]',
    'choose: [50,100,150]',
    'choose: [1.250, 2.500, 0.5]',
    'points: [[0,0], [0,500], [1,5]]',
    '{"choose":[1,500]}',
  ])('%j is as it was typed', (text) => expect(doubtsIn(text)).toEqual([]));

  test('no list of numbers with a space after each comma is doubted, nor any ready bank', () => {
    const numbers = fc.array(fc.integer({ min: -9999, max: 9999 }).map((it) => it / 4));
    fc.assert(fc.property(numbers, (list) => doubtsIn(`choose: [${list.join(', ')}]`).length === 0));
    expect(readyBanks().flatMap((name) => doubtsIn(readFileSync(readyBankFile(name), 'utf8')))).toEqual([]);
  });

  test('check finds a fault, generate warns, and a reader with nobody to tell refuses', () => {
    const text = 'title: Homework #3\nproblems: [parallel-axis]\n';
    write('bank.yaml', text);
    const { status, stdout } = run('check bank.yaml --seeds 1');
    expect([status, stdout.includes('sound'), stdout]).toEqual([
      1,
      false,
      expect.stringContaining('bank.yaml:1: "#3"'),
    ]);
    expect(run('generate bank.yaml --format html --no-solutions')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('"#3"'),
    });
    expect(() => bankIn(text)).toThrow(/"#3"/);
  });

  test('a code page is guessed, and that is said', () => {
    const bytes = Buffer.from('title: \xc1\xe0\xeb\xea\xe0\nproblems: [parallel-axis]', 'latin1');
    const notices = [];
    const { title } = readYaml(
      { name: 'f', bytes },
      (data) => parseBank(data, languages),
      (_, it) => notices.push(it),
    );
    expect([title, notices]).toEqual(['Балка', [expect.stringMatching(/^f: read as windows-1251.*"Балка"/)]]);
  });
});

describe('units', () => {
  test.each([
    ['kips', 'kip'],
    ['lbs per foot', 'lbf/ft'],
    ['kN·m', 'kN*m'],
    ['kNm²', 'kN*m^2'],
    ['N/mm²', 'N/mm^2'],
    ['kilonewton metres', 'kN*m'],
    ['santimetrekare', 'cm^2'],
    ['كغ/سم٢', 'kgf/cm^2'],
    ['مگاپاسکال', 'MPa'],
    ['°', 'deg'],
    ['1/°C', '1/degC'],
    // Keys have carried these as they were written.
    ['kip-ft', 'kip-ft'],
    ['KN', 'KN'],
  ])('%s is %s', (unit, plain) => {
    const bank = ownWith({
      givens: { b: { from: 10, to: 40, unit } },
      steps: [{ name: 'c0', formula: '2 * b', unit }],
    });
    const { parts } = variantOf(bank);
    expect(parts[0].unit).toBe(plain);
  });

  test('in constraints and in the working units too', () => {
    const givens = { b: { from: 1, to: 40, unit: 'kips' } };
    const steps = [{ name: 'c0', formula: '2 * b', unit: 'kips' }];
    const bank = ownWith({
      givens,
      steps,
      units: { length: 'inches', force: 'kips' },
      constraints: ['b < 3000 pounds'],
    });
    for (const id of seeds(5)) expect([1, 2]).toContain(variantOf(bank, id).givens.b);
  });

  const CANTILEVER = `title: US units
problems:
  - statement: A cantilever of length {{L}} carries {{w}} and {{P}}. Take {{S}}.
    givens:
      L: { value: 6, unit: ft }
      w: { value: 120, unit: lbf/ft }
      P: { value: 2, unit: kip }
      S: { value: 20, unit: in^3 }
    steps:
      - { name: M, formula: w * L^2 / 2 + P * L, unit: kip*ft }
      - { name: sigma, formula: M / S, unit: kip/in^2 }
    parts: [M, sigma]`;

  test('a solution is worked in the givens’ system, and the variant stays in mm and N', () => {
    const bank = bankIn(CANTILEVER);
    const variant = variantOf(bank);
    expectClose(variant.givens.L, 1828.8);
    expect(variant.parts.map(({ value }) => value)).toEqual([14.16, 8.496]);
    const drawn = redraw({ variant, family: familyIn(bank.problems[0], variant) });
    const lines = solutionView(drawn, 0, pagesFor().typesetter('en')).flatMap((passage) => passage.lines);
    const [moment, stress] = lines.map((line) =>
      Object.values(line)
        .join(' ')
        .replace(/<[^>]*>/g, ''),
    );
    expect(moment).toMatch(/0\.01.*72.*169\.9.*kip.in.*14\.16/s);
    expect(stress).toMatch(/169\.9.*20.*8\.50/s);
  });
});

describe('a range that uses earlier givens', () => {
  const L = { from: 4, to: 8, unit: 'm' };
  const bankWith = (b) => ownWith({ givens: { L, b }, steps: [{ name: 'c0', formula: '2 * b', unit: b.unit }] });

  test.each([
    [{ from: 1, to: 'L - 1', step: '1/2', unit: 'm' }, (b, span) => b >= 1000 && b <= span - 1000 && b % 500 === 0],
    [
      { from: 'L / 3', to: '(L - 100) / 2', step: 10, unit: 'cm' },
      (b, span) => b >= span / 3 && b <= span / 2 - 500 && b % 100 === 0,
    ],
    [{ from: 6, to: 'min(L - 1, 6.5)', step: 0.5, unit: 'm' }, (b, span) => span >= 7000 && b >= 6000 && b <= 6500],
    [{ choose: ['L / 2', 'L / 4'], unit: 'm' }, (b, span) => [2, 4].includes(span / b)],
    [{ value: 'L^2 + 1', unit: 'm^2' }, (b, span) => b === span ** 2 + 1e6],
  ])('%j', (range, holds) => {
    const bank = bankWith(range);
    const drawn = seeds(20).map((id) => variantOf(bank, id).givens);
    expect(drawn.filter((it) => !holds(it.b, it.L))).toEqual([]);
    expect(new Set(drawn.map(({ b }) => b)).size).toBeGreaterThan(1);
  });

  test.each([
    [{ from: 1, to: 'b', unit: 'm' }, /givens.b.to: .*above this one/],
    [{ from: 1, to: 'L', unit: 'kN' }, /dimension of length, where force/],
    [{ from: 1, to: 'L - 1 m', unit: 'm' }, /in this given's "unit"/],
    [{ from: 9, to: 'L', unit: 'm' }, /givens.b: no draw gave a value for b/],
    [{ from: 1, to: 2, step: 'L - L', unit: 'm' }, /no draw gave a value for b/],
    ...['1,5', '1 500', '1_000', '1:30', '2.100.000', '۱۲'].map((value) => [{ value }, /is not a number/]),
    [{ choose: ['1-5'] }, /as a sum/],
  ])('%j is refused', (range, message) => expect(() => bankWith(range)).toThrow(message));
});
