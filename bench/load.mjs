import { readFileSync } from 'node:fs';

export const CODE = readFileSync('dist/apps-script/Code.js', 'utf8');

/** Runs a script in a function scope. Node's `vm` would slow every look-up of a global such as Math. */
export function load(code, expression) {
  return new Function(`${code}\nreturn ${expression};`)();
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function printTable(header, rows) {
  console.log([header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n'), '\n');
}
