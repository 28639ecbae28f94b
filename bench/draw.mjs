// Draws a class of this many students, and prints the seconds that it took.
import { runOf } from './class.mjs';

const start = performance.now();
runOf(Number(process.argv[2]));
console.log(String((performance.now() - start) / 1000));
