// The notices that must go with the copies of other people's code in a bundle.
import { readdirSync, readFileSync } from 'node:fs';

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder);
  const texts = files
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  // Some packages, such as seedrandom, have theirs only at the end of the README.
  const readme = files.includes('README.md') ? readFileSync(`${folder}/README.md`, 'utf8') : '';
  const text = texts.join('\n') || /^(#+ *)?licen[cs]e\b.*Copyright.*/ims.exec(readme)?.[0];
  if (!text) throw new Error(`${name} is bundled, but its licence was not found in ${folder}.`);
  return `${name} ${version}\n\n${text.trim()}\n`;
}

/**
 * The licence of every package that any of these files belongs to.
 * @param {string[]} files
 */
export function licenceNotices(files) {
  const folders = files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)]
    .sort()
    .map(noticeOf)
    .join(`\n${'-'.repeat(80)}\n\n`);
}
