// What Sheets pays on every call: compiling the script, running it, and one EAY. Prints JSON.
import { CODE, load, median } from './load.mjs';

// A different comment each time keeps V8 from reusing what it compiled.
const times = Array.from({ length: 31 }, (_, round) => {
  const start = performance.now();
  load(`${CODE}// ${round}`, 'EAY')(0.06, 12);
  return performance.now() - start;
});
console.log(JSON.stringify({ firstMs: times[0], laterMs: median(times.slice(1)) }));
