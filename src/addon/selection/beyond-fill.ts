// Columns that were typed to the right of Fill's results, where its formula cannot reach them.
import { parse } from '../../reader';
import { isBlankRow } from '../../values/cell';
import { Problem } from '../../values/problem';
import { cut, isBlankBox, type Box } from '../box';
import type { Snapshot } from '../snapshot';
import { offerTerms } from './stands-alone';

/** Those that touch the results, and are no table of their own. */
export function columnsBeyond({ values }: Snapshot, table: Box, output: Box): Box | undefined {
  const box = { ...table, left: output.right, right: output.right };
  while (!isBlankBox(values, { ...box, left: box.right, right: box.right + 1 })) box.right++;
  const cells = cut(values, box);
  return cells.every(isBlankRow) || (box.right > box.left + 1 && !(parse(cells) instanceof Problem)) ? undefined : box;
}

/** Whether they would change an offer if they stood in the table, as a fee would and a remark would not. */
export function wouldCount({ values }: Snapshot, table: Box, beyond: Box): boolean {
  const [own, others] = [cut(values, table), cut(values, beyond)];
  const [without, withThem] = [own, own.map((row, at) => [...row, ...others[at]])].map((cells) =>
    offerTerms(parse(cells)),
  );
  return without.join() !== withThem.join();
}
