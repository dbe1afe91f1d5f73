import type { JSX } from 'preact';
import { columnLetters } from '../../functions/formula';
import type { Block } from '../../offers/blocks';
import type { Column } from '../../offers/column';
import type { Role } from '../../offers/heading';

const MEANINGS: Record<Role, string> = {
  name: 'Name',
  nominal: 'Stated rate',
  effective: 'Yield (APY)',
  compounding: 'Compounding',
  term: 'Term',
  fee: 'Yearly fee',
  otherFee: 'A fee that is not counted',
  minimum: 'Minimum deposit',
  tax: 'Tax rate',
  kind: 'Kind of rate',
  promoRate: 'Promotional rate',
  promoLength: 'Length of promotion',
};

function meaningOf({ role, heading }: Column): string {
  if (role === 'fee' && heading.timesPerYear && heading.timesPerYear !== 1)
    return `Fee, ${heading.timesPerYear} times a year`;
  return MEANINGS[role];
}

function BlockColumns({
  block: { header, columns },
  left,
  width,
}: {
  block: Block;
  left: number;
  width: number;
}): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          <th>Column</th>
          <th>Read as</th>
        </tr>
      </thead>
      <tbody>
        {Array.from({ length: width }, (_, index) => {
          const meanings = columns.filter((column) => column.index === index).map(meaningOf);
          return (
            <tr class={meanings.length > 0 ? '' : 'hint'}>
              <td>
                <b>{columnLetters(left + index)}</b> {header?.headings[index]?.text}
              </td>
              <td>{meanings.join(', ') || 'Not used'}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function Columns({
  blocks,
  left,
  width,
}: {
  blocks: readonly Block[];
  left: number;
  width: number;
}): JSX.Element {
  return (
    <section aria-labelledby="columns-title">
      <h2 id="columns-title">How the columns were read</h2>
      {blocks.map((block) => (
        <BlockColumns block={block} left={left} width={width} />
      ))}
    </section>
  );
}
