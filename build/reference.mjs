// docs/functions.md: what each function's declaration says, under a link to the rules that they share.
import { writeFileSync } from 'node:fs';
import { FUNCTIONS, helpOf } from './shared.mjs';

const PATH = 'docs/functions.md';

const GIVES = {
  cells: 'one number, or a range of them when given ranges',
  number: 'one number',
  table: 'a table, which needs empty cells below and to the right',
};

function entry({ name, summary, parameters, gives, example: [formula, result] }) {
  const signature = parameters.map((one) => (one.isOptional ? `[${one.name}]` : one.name)).join(', ');
  return `## ${name}

\`${name}(${signature})\`

${summary} Gives ${GIVES[gives]}.

| Argument | Meaning |
| --- | --- |
${parameters.map((parameter) => `| \`${parameter.name}\` | ${helpOf(parameter)} |`).join('\n')}

Example: \`${formula}\` → ${result}
`;
}

export async function referenceText() {
  const text = `<!-- Generated from src/functions by "npm run docs". -->

# Function reference

${FUNCTIONS.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(' · ')}

Rates come back as unrounded fractions: format the cell as a percentage. [Writing inputs](inputs.md) covers what every
function accepts, [Methods](methods.md) has the formulas, and [Offer tables](offer-tables.md) the two that rank.

${FUNCTIONS.map(entry).join('\n')}`;
  // Loaded here, because every build imports this file and few write the reference.
  const { format, resolveConfig } = await import('prettier');
  return format(text, { ...(await resolveConfig(PATH)), filepath: PATH });
}

export async function writeReference() {
  writeFileSync(PATH, await referenceText());
}
