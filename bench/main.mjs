// npm run bench -- [sheets] [grading] [start-up] [server] [diagnosis] [--usual]
// With no name it runs them all. --usual leaves out the runs at ten times the size.
const ALL = ['start-up', 'sheets', 'grading', 'server', 'diagnosis'];

const given = process.argv.slice(2);
const names = given.filter((word) => word !== '--usual');
const unknown = names.find((name) => !ALL.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${ALL.join(', ')}.`);
  process.exit(2);
}
for (const name of names.length > 0 ? names : ALL) {
  console.log(`\n# ${name}`);
  await (await import(`./${name}.mjs`)).run(!given.includes('--usual'));
}
