import { loadBank } from '../course/banks/bank.ts';
import { checkBank, type ProblemCheck } from '../course/banks/check.ts';
import type { Notice } from '../course/notices.ts';
import { writeNumber } from '../quantities/write-number.ts';
import { countFlag, languagesWith } from './flags.ts';
import { aligned, commandLine, printJson, terminalOutput } from './terminal.ts';

const MOST_SEEDS = 100_000;
const FAULTS_SHOWN = 10;

function short(value: number): string {
  const { mantissa, exponent } = writeNumber(value, 3);
  return exponent ? `${mantissa}e${exponent}` : mantissa;
}

function describe(
  { problem, families, distinct, redrawRate, answers, stated, faults }: ProblemCheck,
  seeds: number,
): string {
  const ranges = answers.map(({ family, part, least, most, unit }) => [
    families.length > 1 ? `${family} ${part}` : part,
    `${short(least)} to ${short(most)} ${unit}`,
  ]);
  return [
    `Problem ${problem}: ${families.join(', ')}`,
    `  ${distinct} distinct variants in ${seeds} seeds; ${Math.round(100 * redrawRate)}% redrawn; ${faults.length} faults`,
    aligned(ranges, '    '),
    ...(stated.length > 0
      ? [`  Only stated, with no working or follow-through: ${stated.join(', ')}. Give steps of your own for them.`]
      : []),
    ...faults.slice(0, FAULTS_SHOWN).map(({ seed, fault }) => `  Fault at seed ${seed}: ${fault}`),
    ...(faults.length > FAULTS_SHOWN ? [`  --json lists the other ${faults.length - FAULTS_SHOWN}.`] : []),
  ].join('\n');
}

export function checkCommand(
  name: string | undefined,
  flags: { seeds: string; json?: boolean; templates?: string },
): void {
  const { notify, progress } = terminalOutput();
  const seeds = countFlag('--seeds', flags.seeds, MOST_SEEDS);
  const languages = languagesWith(flags.templates, notify);
  const notices: Notice[] = [];
  const bank = loadBank(name, languages, (kind, message) => {
    notices.push({ kind, message });
    if (kind !== 'yaml') notify(message);
  });
  const faults = notices.filter(({ kind }) => kind === 'yaml').map(({ message }) => message);
  const problems = checkBank(bank, seeds, languages, (done) =>
    progress('Checking', done, seeds * bank.problems.length),
  );
  const [fault] = problems.flatMap((problem) => problem.faults);
  process.exitCode = fault || faults.length > 0 ? 1 : 0;
  if (flags.json) {
    printJson({ seeds, faults, notices: notices.filter(({ kind }) => kind !== 'yaml'), problems });
    return;
  }
  console.log(problems.map((problem) => describe(problem, seeds)).join('\n\n'));
  const again = commandLine('generate', ...(name ? [name] : []), '--seed', fault?.seed ?? '', '--out', 'fault');
  if (fault) console.log(`\nTo see a fault, generate from its seed: ${again}`);
  if (faults.length > 0) console.log(['\nThe bank probably does not mean what was typed:', ...faults].join('\n  '));
  else if (!fault && notices.length > 0)
    console.log('\nNo variant has a fault, but check the words: their encoding was guessed.');
  else if (!fault) console.log('\nEvery variant is sound and fair.');
}
