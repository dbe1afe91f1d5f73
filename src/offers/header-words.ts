// The words of column headers, folded. A header's meaning is put together from its words in heading.ts.
import { vocabulary } from '../reading/text';

/** Phrases and German compounds, rewritten in order into words of the vocabulary. */
export const HEADER_PHRASES: readonly (readonly [RegExp, string])[] = [
  [/ (as of |as at |stand |effective (from|on|\d|jan|feb|mar|apr |may|jun|jul|aug|sep|oct|nov|dec)).*/, ' '],
  [/ (7|seven) day (sec |current )?yield /, ' sevenday '],
  [/ (investment rate|(coupon|bond) equivalent( yield)?) /, ' investmentrate '],
  [/ (discount|high) rate /, ' discountrate '],
  [/ annual equivalent | a p y | a e r | t a e /, ' apy '],
  [/ (after|post|non|without|excluding|excl) (promo\w*|intro\w*|bonus) | go to | revert\w* /, ' standard '],
  [/ (before|pre) tax | tax free /, ' standard '],
  [/ p a | per (annum|year) | a a /, ' annual '],
  [/ per cent /, ' % '],
  [/ after tax | tax equivalent /, ' net '],
  [/ yield to maturity /, ' rate '],
  [/ tipo impositivo /, ' tax '],
  [/ return /, ' yield estimated '],
  [/ (per|a|ao|al|par|pro|por) (month|mes|mois|monat) | a m /, ' permonth '],
  [/ periods? (annual|year|yr) | times (a year|annual) |^ (n|m|periods|npery) $/, ' compounding '],
  [/ tipo (?=de interes|nominal|efectivo)/, ' rate '],
  [/ taxa de (administracao|manutencao) /, ' fee '],
  [/ (an+u|mensu?|trimestr)i?(ais|ales|els|elles) /, ' $1al '],
  [/liche[nrs]? /, 'lich '],
  [/ (semi|half|bi) /, ' $1'],
  [/zins(gutschrift|zahlung|intervall|periode|turnus)/, 'compounding'],
  [/zins(bindung|garantie)/, 'guarantee'],
  [/(ver)?zins(ung|en|satz)?/, ' interest '],
  [/jahres(?=\w| )/, ' annual '],
  [/monats(?=\w| )/, ' monthly '],
  [/(kontofuhrungs)?(gebuhr|gebuehr)(en)?/, ' fee '],
  [/mindest/, ' min '],
  [/aktions/, ' promo '],
];

export type Tag =
  | 'yield'
  | 'nominal'
  | 'rate'
  | 'fund'
  | 'discount'
  | 'investment'
  | 'compounding'
  | 'frequency'
  | 'paid'
  | 'term'
  | 'fee'
  | 'upfront'
  | 'minimum'
  | 'needed'
  | 'money'
  | 'tax'
  | 'promo'
  | 'kind'
  | 'name'
  | 'product'
  | 'percent'
  | 'perMonth'
  | 'filler'
  | 'aside'
  | 'unrelated';

export const headerWord = vocabulary<Tag>([
  ['yield', 'apy apys aer ear eay tae taeg tea aprc yield yields effective eff effektiv effektiver rendite effectif'],
  [
    'yield',
    'efectivo efectiva efetivo efetiva rendimiento rendimento rendement rentabilidad rentabilidade actuariel cet',
  ],
  ['nominal', 'apr nominal nominale nominaler gross stated interest int dividend dividends div coupon soll'],
  ['nominal', 'tin tan tna tanb interes interet interets juro juros brut bruto bruta brutto'],
  ['rate', 'rate rates tasa taux taxa satz'],
  ['fund', 'sevenday'],
  ['discount', 'discountrate'],
  ['investment', 'investmentrate'],
  ['compounding', 'compounding compounded compounds compound comp capitalization capitalisation'],
  ['compounding', 'capitalizacion capitalizacao kapitalisierung'],
  ['frequency', 'frequency freq frecuencia frequence frequencia periodicidad periodicite periodicidade intervall'],
  ['paid', 'paid payment payments payout payable credited crediting posted posting gutschrift'],
  ['paid', 'liquidacion pago abono versement paiement pagamento'],
  ['term', 'term terms duration maturity length tenor tenure period laufzeit dauer plazo duracion duree prazo duracao'],
  ['fee', 'fee fees charge charges comision comisiones comissao gastos frais tarifa tarifas entgelt kosten'],
  ['upfront', 'origination upfront setup arrangement application closing establishment apertura dossier'],
  ['minimum', 'min minimum minimo minima minimal'],
  ['needed', 'open opening initial required requirement earn obtain tier tiers'],
  ['money', 'deposit balance bal amount investment einlage anlage betrag deposito importe saldo depot montant valor'],
  ['tax', 'tax taxes steuer steuersatz impuesto impuestos retencion impot impots imposition imposto aliquota'],
  ['promo', 'promo promotion promotional intro introductory teaser bonus promocional promocion promotionnel aktion'],
  ['kind', 'kind type category instrument basis quote art typ tipo'],
  ['name', 'name offer offers bank institution provider lender issuer company union anbieter angebot institut'],
  ['name', 'nombre banco entidad oferta nom banque etablissement offre nome instituicao'],
  ['product', 'product products account accounts description option plan fund loan card certificate cd security'],
  ['product', 'produkt konto producto cuenta produit compte produto conta'],
  ['percent', '% pct percent prozent'],
  ['perMonth', 'permonth'],
  ['filler', 'percentage the of in to for per and de d du des del da do en em standard regular base ongoing current'],
  ['filler', 'fixed variable new senior member jumbo online savings credit financial advertised quoted representative'],
  ['filler', 'service maintenance management marginal bracket income withholding federal state usd eur gbp'],
  ['aside', 'average avg national benchmark market previous prior old last net real estimated est guaranteed'],
  ['aside', 'overdraft default prime fed reference max maximum competitor'],
  ['unrelated', 'change date updated since until expires expiry ends rank ranking rating score id code number url'],
  ['unrelated', 'link note notes comment comments inflation penalty withdrawal guarantee lock cap floor spread margin'],
  ['unrelated', 'diff difference vs exchange earned earnings notice grace avoid waive waiver atm late wire transfer'],
  ['unrelated', 'statement bump source call contact see ask datum fecha data'],
]);
