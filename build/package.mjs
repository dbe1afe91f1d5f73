// What Node runs: the library with its types, and the commands.
import { writeFileSync } from 'node:fs';
import { bundle, FUNCTIONS, helpOf } from './shared.mjs';

const TYPES = `/** One value, as a cell would hold it. \`''\`, \`null\` and \`undefined\` all mean "not given". */
export type Cell = number | string | null | undefined;
/** Cells, rows first. A flat list is a column. A date or a boolean is refused, as in Sheets. */
export type Range = readonly (readonly (Cell | boolean | Date)[])[] | readonly Cell[];
/** Results, rows first. One that could not be worked out is text starting \`#INPUT: \`. */
export type Table = (number | string)[][];
`;

/** Each overload: the first argument's type, the others', and the result's. A blank first argument gives ''. */
const OVERLOADS = {
  cells: [
    ['number', 'Cell', 'number'],
    ['Cell', 'Cell', "number | ''"],
    ['Cell | Range', 'Cell | Range', "Table | number | ''"],
  ],
  number: [['Cell | Range', 'Cell | Range', "number | ''"]],
  table: [['Cell | Range', 'Cell | Range', "Table | ''"]],
};

function typesOf({ name, summary, parameters, gives, takesMoreArguments }) {
  const help = parameters.map((parameter) => ` * @param ${parameter.name} ${helpOf(parameter)}`);
  return OVERLOADS[gives].map(([first, others, result]) => {
    const list = parameters.map((one, at) => `${one.name}${one.isOptional ? '?' : ''}: ${at === 0 ? first : others}`);
    if (takesMoreArguments) list.push(`...more: (${others})[]`);
    return ['/**', ` * ${summary}`, ...help, ' */', `export function ${name}(${list.join(', ')}): ${result};`].join(
      '\n',
    );
  });
}

export async function buildLibrary() {
  const contents = [
    "import { run } from './functions';",
    ...FUNCTIONS.map(({ name }) => `export function ${name}(...args) { return run('${name}', args); }`),
  ].join('\n');
  const types = `${[TYPES, ...FUNCTIONS.flatMap(typesOf)].join('\n')}\n`;
  for (const [format, extension, typesExtension] of [
    ['esm', 'js', 'd.ts'],
    ['cjs', 'cjs', 'd.cts'],
  ]) {
    await bundle({
      stdin: { contents, resolveDir: 'src' },
      format,
      target: 'es2022',
      outfile: `dist/index.${extension}`,
    });
    writeFileSync(`dist/index.${typesExtension}`, types);
  }
}

export async function buildCli() {
  await bundle({
    entryPoints: { cli: 'src/cli/main.ts', deploy: 'src/cli/deploy-main.ts' },
    outdir: 'dist',
    platform: 'node',
    format: 'esm',
    target: 'node20',
  });
}
