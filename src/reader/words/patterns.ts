// Wordings whose sense lies in the order of their words, or in a figure among them. Each is tried on text as written.

export const PATTERNS = {
  // Rates that are not on offer.
  afterTax: /\b[1-9][\d.]* ?% (tax|rate tax)|\btax\w* (of |at )?[1-9][\d.]* ?%/i,
  step: /\b(year|yr|jahr|ano|annee) [1-9]\b(?! ?[a-z])|\b[1-9](\.|st|nd|rd|th)( (year|yr|jahr)|$)/i,
  pastExtreme: /\b(52.?(week|wk)|all.time|record) (high|low)/i,
  partOfRate: /\bof which\b|\bbonus included\b/i,
  addsToRate:
    /\b(additional|extra|top.?up|loyalty) (interest|rate|bonus|[\d.]+ ?%)|\ban? (additional|extra)\b|over and above/i,
  /** A title such as "Loan rates (% per month)". A figure before the sign, as in "1% per month late fee", is about that figure. */
  ratesPerMonth:
    /(\b(rates|taux|tasas|taxas)|(^|[^\d ]) ?%)\W*(are )?(per month|par mois|(por|al|ao) m[eê]s|pro monat)/i,
  /** "Savings rates per month" may head a history of yearly rates, with one for each month. */
  ratesByMonth: /\b(rates|taux|tasas|taxas) (per month|par mois|por m[eê]s)/i,
  perThousand:
    /\b(payments?|cost|instal+ments?|emi)\b.{0,30}\b(per|for each|for every) \D{0,4}(1[,. ]?000|thousand|lakh)\b/i,
  includesBonus: /^(incl?|includes|including)\b/i,
  change: /^[+−-]\d?\.\d+$/,
  changeInBrackets: /\([^)]*change[^)]*\)/i,
  leadsWithDifference: /^(over|above|below|under|more|less|higher|lower|off|of|plus|discount|reduction)\b/i,
  average: /\b(average|avg)\b/i,

  // The same words in another sense.
  ofCustomers: /\b(new|existing|current) (money|cust|memb|funds|client|borrow)/i,
  age: /\b(years?|yrs?|months?) old\b/i,
  boast: /^(no|zero|low|without|sin|sans|ohne|sem)\b|\b(free|exempt)\W*$/i,

  // Tax.
  someTaxOnly:
    /\b(state|federal|local|provincial|city)\b[^.;]{0,25}\b(exempt|free)\b|\b(exempt|free|no)\b[^.;]{0,10}\b(state|federal|local|provincial)\b[^.;]{0,20}(tax|$)|\bmuni(cipal)?s? (bond|fund|money)|\bpart(ial)?ly (exempt|tax)/i,
  notTaxFree:
    /\b(non|not|no|outside( an)?|excl\w*)[ -](isa|tfsa|tax.?free)|\b(isa|tfsa)s? (\w+ )?(excluded|not)|\btaxable\b/i,

  oneTax: /\b(state|federal|local|provincial|city)\b/i,
  taxable: /^(\w+ )?tax(able|ed)\W*$/i,
  yes: /^(y|yes|true|ja|s[ií]|sim|oui|x|[✓✔☑✅].?)$/i,
  no: /^(n|no|false|nein|n[aã]o|non|[✗✘❌])$/i,

  listsSeveral: /\b(and|or)\b|[&,/]/i,

  // Dates.
  fixedUntil: /^fixed (to|until|till|through) [\w ./,-]*\d{2}\W*$/i,
  takesEffect: /\b(from|w\.?e\.?f|effective|starting)\b/i,
  fromDate: /[\s,(]*\b(w\.?e\.?f|as of|effective from)\b[^)]*\)?/i,

  // Kinds of rate.
  namesEffectiveRate: /\b(efectiva|effective (annual|yield))\b/i,
  ratesAreYields:
    /\b(rates?|figures?)( shown| quoted| above)? (are|is) (the |an? )?(apy|aer|effective|annual percentage yield)/i,
  namesPair: /[a-z%*] ?([/(&]| and ) ?[a-z]/i,
  statedRate: /apr|nominal|gross/i,
  bareDiscount: /^(bill|discount)$/i,
  investment: /invest/i,
  fundYield: /^7.?day$|\b(fund|mmf)\b.*\b7.?day\b/i,
  inPercent: /(\bin|\ben|\bem|\() ?(%|per ?cent|prozent)/i,
  offersChoice: /\b(can|may) (also )?be (paid|compounded|credited)|\b(option|available|choose)/i,

  // Amounts and charges.
  endsWithTo: /\bto\W*$/i,
  figureInBrackets: /^[^\d(]+\([^)]*\d/,
  firstSlice: /\b(first|primeros) \W?\d/i,
  leadsWithFor: /^(for|on) /i,
  noPenalty: /\b(no|zero|without)[ -]penalty|\bpenalty[ -]free/i,
  notBreakable:
    /\b(non|un)[ -]?(redeemable|cashable|breakable|withdrawable)|\bno (early )?(withdrawals?|access)\b(?! (fee|penalt|charge|limit|restrict))/i,
  notAllowed:
    /\b(not|never) (\w+ )?(permitted|allowed|possible|available|redeemable|cashable|breakable)\b|\bcan(not|['’]t) (be )?(br|withdr|clos|redeem|cash)|^(locked( in)?|prohibited)$|nicht m[oö]glich|n[oã]o? (se )?permit/i,
  bonusInRate: /includ|of which|\bends?\b/i,
  afterCashBonus: /^((cash )?bonus)?$/i,
  none: /^(none|nil|no)$/i,
  noTax: /^(none|nil|exempt|tax.?(free|exempt))$/i,

  // Terms.
  fixedTerm: /\b(cds?|certificates?|bonds?|gics?|(fixed|term|time) deposits?)\b/i,

  // Pages of cards.
  button:
    /^(apply|explore|find out|log ?in|sign (in|up)|full details|open( an?)?( account| now| online)?$|learn\b|read (more|review)|view\b|see |show|get (started|offer|rate)|go to|visit\b|compare\b|select$|next$|more( info| details)?$|details$|check (rate|elig)|member (fdic|ncua)|sponsored|featured|on .{1,40}(web)?site$|zum |mehr |jetzt |solicitar|ver |saber m|en savoir|voir )/i,
  limitedTime: /\b(first|initial|primeros|ersten|premiers|primeiros) \S+ (months?|days?|meses|monate|mois)\b/i,
  namesColumn:
    /^(products?|accounts?|names?|banks?|providers?|lenders?|description|offers?|options?|produ(to|cto|it|kt)|banco|banque|nombre|nome?)( names?| types?)?\W*$/i,
  rateChange:
    /\b(cuts?|raised?|lift(ed|s)?|lower(ed|s)|increased?|reduced?|trimmed|dropp?(ed|s)|hiked?|fell|rose|changed?|boosted|went)\b/i,
  remark: /compound|\b(fees?|bonus|penalty|intro\w*|promo\w*|tax.?free|first \S+ (months?|days?))\b/i,
  toOpen: /^\S+ to open( an account)?\W*$/i,
  salesLine:
    /[!?]$|^(no|free|great|earn|get|enjoy|best|top|why|our|includes?|easy to|24\/7|rated|fdic)\b|\bstars?\b|^[\d.]+ ?\/ ?5$|\(\d[.,]\d\)$|^[★☆]/i,

  /** In lower case, these are in a sentence and in no name: "Easy access to your money", but "Raise Your Rate CD". */
  sentenceWord: / (you|your|we|is|are|these)\b/,

  /** Words that say nothing alone, but are kept in a name such as "Paid monthly" or "At maturity". */
  edgeOfVariant: /^(annual|paid|at|maturity|new|existing|up|from|de|[<>]=?|[≤≥$€£])$/i,
};

type PatternName = keyof typeof PATTERNS;

export function says(
  { text, isOverridden }: { readonly text: string; readonly isOverridden?: boolean },
  name: PatternName,
): boolean {
  return !isOverridden && PATTERNS[name].test(text);
}

export function isButton(text: string): boolean {
  return PATTERNS.button.test(text);
}
