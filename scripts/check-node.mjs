// Says in one line that Node is too old. It must load on any Node that has modules, so it uses no recent syntax.
import { readFileSync } from 'node:fs';

/**
 * @param {string} version Node's
 * @param {boolean} isTesting
 * @returns {{ message: string, stops: boolean } | undefined}
 */
export function nodeFault(version, isTesting) {
  const [major, minor] = version.split('.').map(Number);
  const ranges = JSON.parse(readFileSync('package.json', 'utf8')).engines.node.split(' || ');
  const numbersIn = (range) => range.match(/\d+/g).map(Number);
  const fits = (range) => {
    const [first, least] = numbersIn(range);
    return major === first ? minor >= least : major > first && range.startsWith('>=');
  };
  if (ranges.some(fits)) return undefined;
  const wanted = `Node ${ranges.map((range) => numbersIn(range).join('.')).join(', or ')} or later`;
  // TypeScript's compiler starts from here on. The tests' tools need what `engines` says.
  const builds = major > 20 || (major === 20 && minor >= 10);
  const stops = isTesting || !builds;
  const who = !builds ? 'atalet needs' : stops ? "atalet's tests need" : 'atalet runs here, but its tests need';
  return { message: `This is Node ${version}. ${who} ${wanted}, from https://nodejs.org.`, stops };
}
