#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { InputError } from '../quantities/errors.ts';

// Each command's code is loaded only when it runs, so that the quick ones start quickly.

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

const program = new Command('atalet')
  .description(
    'Problem sheets for statics and strength of materials: a different one for each student, and their marks.',
  )
  .version(version)
  .showSuggestionAfterError()
  .exitOverride();

const BANK = 'a YAML file, or the name of a ready bank (default: core)';
const templates = (): Option =>
  new Option('--templates <dir>', 'a folder of templates that override the built-in ones');
const browser = (): Option => new Option('--browser <path>', 'the Chrome, Edge or Chromium to print with');
const tagged = (): Option => new Option('--tagged', 'make PDFs that a screen reader can follow, which takes longer');
const json = (): Option => new Option('--json', 'print only JSON');

function withTableOptions(command: Command): Command {
  return command
    .optionsGroup('For a file whose columns are not recognised (COLUMN is a heading, or a number from 1):')
    .option('--id-column <column>', 'the student ids')
    .option('--no-header', 'the first row is already a student')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'such as utf-8, windows-1254 or windows-1256');
}

function withDocumentOptions(command: Command, what: string): Command {
  return command
    .addOption(json())
    .option('--out <file>', `write ${what}, as .html or .pdf`)
    .option('--lang <code>', 'a language that `atalet list` names, such as tr', 'en')
    .option('--paper <size>', 'A4 or Letter')
    .option('--bank <bank>', "follow this bank's symbols, digits and side of the moment diagram")
    .addOption(tagged())
    .addOption(templates())
    .addOption(browser());
}

function withRosterOptions(command: Command): Command {
  return withTableOptions(command)
    .option('--name-column <column>', "the students' names")
    .option('--lang-column <column>', "the students' languages");
}

withDocumentOptions(
  program.command('list').description('list the families and the ready banks'),
  'a gallery of every layout',
).action(async (options) => (await import('./list.ts')).list(options));

withRosterOptions(
  program
    .command('generate')
    .description('write a sheet and a worked solution for each student')
    .argument('[bank]', BANK)
    .option('--seed <text>', 'the same seed gives the same sheets (default: a new one)')
    .addOption(new Option('--students <n>', 'a class of this many unnamed students (default: 1)').conflicts('roster'))
    .option('--roster <file>', 'a class list: CSV, TSV, XLSX, ODS or a web page')
    .option('--lang <codes>', 'one or more languages that `atalet list` names, such as en,ar', 'en')
    .option('--format <formats>', 'html, pdf or both (default: html,pdf)')
    .option('--no-solutions', 'write only the sheets, which is much quicker')
    .option('--paper <size>', "A4 or Letter, in place of the bank's")
    .addOption(tagged())
    .option('--out <dir>', 'the folder to write', 'output')
    .option('--force', 'replace a different run in that folder')
    .addOption(templates())
    .addOption(browser()),
).action(async (bank, options) => (await import('./generate.ts')).generateCommand(bank, options));

withRosterOptions(
  program
    .command('add')
    .description("add late students to a run, leaving everyone else's sheets as they are")
    .argument('<dir>', 'the folder that generate wrote')
    .addOption(new Option('--id <id>', "one student's id").conflicts('roster'))
    .option('--name <name>', "that student's name")
    .option('--lang <code>', "that student's language")
    .option('--roster <file>', 'a class list, of which the new students are added')
    .addOption(templates())
    .addOption(browser()),
).action(async (dir, options) => (await import('./generate.ts')).addCommand(dir, options));

withTableOptions(
  program
    .command('grade')
    .description("mark a class's answers, and write grades, feedback and a report into DIR")
    .argument('<dir>', 'the folder that generate wrote')
    .argument('<answers>', 'CSV, TSV, XLSX or ODS: a column for each question, or student,question,answer')
    .addOption(json())
    .option('--tolerance <percent>', "such as 2%, in place of the bank's")
    .option('--bank <bank>', 'take points, tolerances and partial credit from this edited bank')
    .option('--format <formats>', "the students' feedback: html, pdf or both", 'html')
    .addOption(tagged())
    .option('--no-feedback', "write no students' feedback")
    .addOption(
      new Option('--repeated <row>', "which of a student's repeated rows counts")
        .choices(['first', 'last'])
        .default('last'),
    )
    .option('--semicolons', 'write grades.csv for an Excel whose decimal mark is a comma')
    .addOption(templates())
    .addOption(browser()),
)
  .option('--column <column=question...>', 'the question that a column answers, such as "Area=2a"')
  .option('--question-column <column>', 'in the long form, the questions')
  .option('--answer-column <column>', 'in the long form, the answers')
  .action(async (dir, answers, options) => (await import('./grade.ts')).gradeCommand(dir, answers, options));

withDocumentOptions(
  program
    .command('solve')
    .description('solve a model of a section, moments of inertia, a state of stress, a beam, bars or a frame')
    .argument('<model>', 'a YAML or JSON file, or - for standard input'),
  'a report with the figure and diagrams',
).action(async (model, options) => (await import('./solve.ts')).solveCommand(model, options));

program
  .command('check')
  .description('see whether every variant of a bank is sound and fair')
  .argument('[bank]', BANK)
  .option('--seeds <n>', 'how many variants of each problem to try', '200')
  .addOption(json())
  .addOption(templates())
  .action(async (bank, options) => (await import('./check.ts')).checkCommand(bank, options));

program
  .command('export')
  .description('write questions for an LMS, or the practice page as one file that works with no network')
  .argument('[bank]', 'a YAML file, or the name of a ready bank (default: core, or for offline every family)')
  .requiredOption('--to <target>', 'moodle, canvas, scorm or offline')
  .requiredOption('--out <file>', 'the file to write: .xml for moodle, .zip for canvas and scorm, .html for offline')
  .option('--variants <n>', 'for moodle and canvas, how many of each problem (default: 20)')
  .option('--attempts <n>', 'for scorm, at each problem (default: 3)')
  .option('--lang <codes>', 'a language that `atalet list` names, or for scorm and offline several', 'en')
  .option('--seed <text>', 'the same seed gives the same problems (default: a new one, or for offline each their own)')
  .addOption(templates())
  .addOption(browser())
  .action(async (bank, options) => (await import('./export.ts')).exportCommand(bank, options));

const database = (): Option =>
  new Option('--database <url>', 'a SQLite file, or postgres://user:password@host/name')
    .env('ATALET_DATABASE')
    .default('atalet.sqlite');
const publicUrl = (): Option =>
  new Option('--url <address>', 'the address that users open, such as https://statics.example.edu').env('ATALET_URL');

program
  .command('serve')
  .description('run courses and the practice page on the web')
  .option('--port <port>', 'the port to listen on, or 0 for any free one', '8080')
  .option('--host <host>', 'the address to listen on. 0.0.0.0 admits other machines', '127.0.0.1')
  .addOption(database())
  .addOption(publicUrl())
  .option('--behind-proxy', "take a visitor's address from the last entry of X-Forwarded-For")
  .addOption(templates())
  .addOption(browser())
  .action(async (options) => (await import('./serve.ts')).serveCommand(options));

program
  .command('reset-password')
  .description("print a one-time link that sets an instructor's password")
  .argument('[email]', "the instructor's account (default: the only one)")
  .addOption(database())
  .addOption(publicUrl())
  .action(async (email, options) => (await import('./database.ts')).resetPasswordCommand(email, options));

program
  .command('backup')
  .description("copy the server's SQLite database to one file, while the server runs")
  .argument('<file>', 'the copy to write')
  .addOption(database())
  .action(async (file, options) => (await import('./database.ts')).backupCommand(file, options));

// The server prints in a process of its own, which it starts with this.
program
  .command('print-job', { hidden: true })
  .action(async () => (await import('../server/printing/job.ts')).awaitJob());

program
  .command('schema')
  .description('print the JSON Schema of a bank, for editors')
  .action(async () =>
    (await import('./terminal.ts')).printJson((await import('../course/banks/bank-file.ts')).bankJsonSchema(), 0),
  );

program
  .command('sample')
  .description('write a sample class in every language, with made-up answers to grade')
  .option('--out <dir>', 'the folder to write', 'output')
  .option('--force', 'replace a different run in that folder')
  .addOption(templates())
  .addOption(browser())
  .action(async (options) => (await import('./generate.ts')).sampleCommand(options));

// Handled, so that an interrupt falls between two files and never inside one.
process.once('SIGINT', () => process.exit(130));
process.once('SIGTERM', () => process.exit(143));
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code === 'EPIPE') process.exit();
  console.error(`standard output: it cannot be written (${error.code}). Check the space on the disk.`);
  process.exit(2);
});

// A few commands work on an older Node, so they are tried all the same.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const isOldNode = major < 20 || (major === 20 && minor < 10);
if (isOldNode)
  console.error(`This is Node ${process.versions.node}. atalet needs Node 20.10 or later, from https://nodejs.org.`);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(error.message);
  else if (!(error instanceof CommanderError || isOldNode)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
