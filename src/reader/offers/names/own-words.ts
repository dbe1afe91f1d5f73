// All that an offer is called, whatever its neighbours are. A ranking shows only as much as tells offers apart.
import { labelOf } from '../../cells/cells';
import { joinNames } from '../../cells/join-names';
import { hasAny, hasTrait, readLabel, type Label } from '../../cells/label';
import { isGeneric } from '../../columns/header-key';
import type { Field } from '../../columns/field';
import { isMostly } from '../../layout/profile';
import type { OwnWords } from '../offer';
import type { OfferSource } from '../series-plan';
import { showDetail } from './name-columns';
import { captionName, ownNameOf, productInTerm } from './offer-labels';

/** "Today's best savings rates, as of 1 May" is about "savings", and "CD term" about a "CD". */
const AROUND_PRODUCT =
  /^((our|the|today['’]s|current|latest|best|top|rates on)\s+)+|,?(\s+interest)?\s+(rates?|offers?|yields?|(by )?terms?$).*$/gi;
/** More words than this are a sentence. */
const MOST_WORDS = 6;

/** "Account" alone names none. */
function namesProduct(label: Label): boolean {
  const isTelling = hasTrait(label, 'savings', 'loans') || label.tokens.length > 1;
  return hasAny(label, 'product') ? isTelling : hasTrait(label, 'savings', 'loans') && !label.tokens.every(isGeneric);
}

function shortName(label: Label): string {
  return label.text.split(' ').length <= MOST_WORDS && !label.band ? captionName(label) : '';
}

/** The cells under "Product", "Type" and the like. With no such column, the first with other words may be the product's. */
function productsInRow({ row, plan }: OfferSource): string[] {
  const { details } = plan.labelling;
  const isOfProducts = ({ role, header }: Field): boolean =>
    role === 'name' || role === 'kind' || hasTrait(header, 'type');
  const likeliest = details.some(isOfProducts)
    ? undefined
    : details.find(({ role, profile }) => role === 'label' && !isMostly(profile, 'yesOrNo'));
  return details.map((field) => {
    const cell = row.cells[field.place];
    if (isOfProducts(field) || field.role === 'share') return showDetail(cell, field);
    const counts =
      cell.kind === 'words' && field.role === 'label' && (field === likeliest || namesProduct(labelOf(cell)));
    return counts ? shortName(labelOf(cell)) : '';
  });
}

/** The nearest title that names a product. The header over a column of names is no title. */
function productInTitle({ plan: { table, labelling } }: OfferSource): string {
  const [corner] = table.block.columns;
  const headings = [labelling.name?.place, labelling.firstRate].includes(corner.place) ? [] : corner.headings;
  const titles = [...headings.filter((one) => hasAny(one, 'product')), ...table.block.titles];
  const names = titles.map(({ text }) => readLabel(text.replace(AROUND_PRODUCT, '')));
  return names.filter(namesProduct).map(shortName).find(Boolean) ?? '';
}

function bankIn(name: Label): OwnWords['namesBank'] {
  if (hasTrait(name, 'provider') && !hasAny(name, 'product') && name.tokens.length > 1) return 'plainly';
  return name.hasOnlyKnownWords ? 'no' : 'perhaps';
}

export function ownWordsOf(source: OfferSource): OwnWords {
  const { row, plan } = source;
  const { series, table } = plan;
  const ownName = ownNameOf(source);
  if (table.isList) return { name: ownName, namesBank: 'perhaps' };
  const sections = row.sections.filter((label) => namesProduct(label) || !label.hasOnlyKnownWords);
  const headings = series.shared.map(readLabel).filter((label) => namesProduct(label) || hasAny(label, 'customer'));
  const labels = [...productsInRow(source), productInTerm(source), ...[...sections, ...headings].map(shortName)];
  const rowName = readLabel(row.name);
  const hasProduct = [ownName, ...labels].map(readLabel).some(namesProduct);
  const title = hasProduct ? '' : productInTitle(source);
  // An offer that is named only by its tier is "Money Market – $10,000+".
  const parts = row.name && !rowName.band ? [ownName, title, ...labels] : [title, ...labels, ownName];
  return {
    name: parts.reduce((name, part) => (part.includes(name) ? part : joinNames(name, part))),
    namesBank: bankIn(readLabel(ownName)),
  };
}
