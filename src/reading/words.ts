// The words of rates, frequencies and lengths, in English, Spanish, French, German and Portuguese.
import { DAYS, MONTHS, YEARS, type Duration } from '../finance/duration';
import { vocabulary } from './text';

/** Periods a year, or what a word means when it is not a count. */
export const frequencyWord = vocabulary<number | 'continuous' | '365/360' | 'maturity' | 'ambiguous'>([
  [365, 'daily dly d 365/365 diario diaria quotidien quotidienne journalier journaliere taglich taeglich tgl'],
  [52, 'weekly wkly w semanal hebdomadaire hebdo wochentlich woechentlich'],
  [26, 'biweekly fortnightly everyotherweek catorcenal zweiwochentlich vierzehntagig 14tagig 14taglich'],
  [24, 'semimonthly twicemonthly quincenal quinzenal bimensuel bimensuelle halbmonatlich'],
  [12, 'monthly mthly mnthly mly m mensual mensal mensuel mensuelle monatlich monatl mtl'],
  [6, 'everyothermonth bimestral bimestriel bimestrielle zweimonatlich'],
  [4, 'quarterly qtrly qrtly qtly q trimestral trimestriel trimestrielle'],
  [4, 'vierteljahrlich vierteljaehrlich vierteljahrl quartalsweise'],
  [3, 'cuatrimestral quadrimestral'],
  [2, 'semiannually semiannual semiann semi sa semiyearly halfyearly twiceyearly twiceannually'],
  [2, 'semestral semestriel semestrielle halbjahrlich halbjaehrlich halbjahrl'],
  [1, 'annually annual ann yearly yrly a y anual annuel annuelle jahrlich jaehrlich jahrl'],
  ['continuous', 'continuous continuously cont continuo continua continu continue encontinu stetig kontinuierlich'],
  ['365/360', '365/360 daily365/360 365/360daily'],
  ['maturity', 'maturity atmaturity onmaturity endofterm atendofterm simple endfallig beifalligkeit amlaufzeitende'],
  ['maturity', "alvencimiento avencimiento vencimiento al'echeance aecheance infine novencimento vencimento"],
  ['ambiguous', 'bimonthly biannual biannually biyearly bimensual bimensal bianual'],
]);

/** `periodsPerYear` is the count that "per unit" stands for: weekly is 52, though a week is 7 days. */
export const unitWord = vocabulary<Duration & { readonly periodsPerYear: number }>([
  [{ count: 1, unitsPerYear: DAYS, periodsPerYear: 365 }, 'day days d dia dias jour jours tag tage tagen'],
  [
    { count: 7, unitsPerYear: DAYS, periodsPerYear: 52 },
    'week weeks wk wks w semana semanas semaine semaines woche wochen',
  ],
  [{ count: 14, unitsPerYear: DAYS, periodsPerYear: 26 }, 'fortnight fortnights'],
  [
    { count: 1, unitsPerYear: MONTHS, periodsPerYear: 12 },
    'month months mo mos mon mth mths mnth m mes meses mois monat monate monaten',
  ],
  [
    { count: 3, unitsPerYear: MONTHS, periodsPerYear: 4 },
    'quarter quarters qtr trimestre trimestres quartal vierteljahr',
  ],
  [{ count: 6, unitsPerYear: MONTHS, periodsPerYear: 2 }, 'halfyear semester semestre semestres halbjahr'],
  [
    { count: 1, unitsPerYear: YEARS, periodsPerYear: 1 },
    'year years yr yrs y annum ano anos an ans annee annees jahr jahre jahren',
  ],
]);

export const countWord = vocabulary<number>([
  [1, 'one once un una une um uma ein einen einmal'],
  [2, 'two twice dos deux dois duas zwei zweimal'],
  [3, 'three tres trois drei'],
  [4, 'four cuatro quatre quatro vier viermal'],
  [5, 'five cinco cinq funf'],
  [6, 'six seis sechs'],
  [7, 'seven'],
  [8, 'eight'],
  [9, 'nine'],
  [10, 'ten'],
  [11, 'eleven'],
  [12, 'twelve doce douze doze zwolf'],
  [13, 'thirteen'],
  [14, 'fourteen'],
  [15, 'fifteen'],
  [18, 'eighteen'],
  [20, 'twenty'],
  [30, 'thirty'],
  [40, 'forty'],
  [50, 'fifty'],
  [60, 'sixty'],
  [90, 'ninety'],
]);

/** What stands before a length or a unit: "every 6 months", "per month". */
export const linkWord = vocabulary<'every' | 'per'>([
  ['every', 'every each cada acada alle jeden jedes jede chaque tousles toutesles'],
  ['per', 'per a al ao por par pro im je'],
]);

/** "a.m." is Portuguese for "a month". */
export const perPeriodWord = vocabulary<number>([
  [365, 'ad pd perdiem'],
  [12, 'am pm pcm'],
  [4, 'pq'],
]);

export type Label = 'yield' | 'effective' | 'yearly' | 'nominal' | 'fund' | 'compounded' | 'paid' | 'neutral';

export const labelWord = vocabulary<Label>([
  ['yield', 'apy apy1 apy2 apy3 aer ear eay tae taeg tea ea aprc annualpercentageyield annualequivalentrate'],
  ['yield', 'effectiveannual effectiveannualyield 7dayeffectiveyield 7daycompoundyield'],
  ['effective', 'effective effectiveyield eff effektiv effektiver effektivzins effectif efectivo efectiva'],
  ['effective', 'efetivo efetiva'],
  ['yearly', 'apr annualpercentagerate pa aa perannum peryear peryr ayear alano aoano porano paran projahr imjahr'],
  ['yearly', "l'an tin tan tna tanb jahreszins"],
  ['nominal', 'nominal nominale gross stated brut bruto bruta brutto nominalzins sollzins'],
  ['fund', '7dayyield sevendayyield 7daysecyield 7daycurrentyield'],
  ['compounded', 'compounded compounding compounds compound comp cmpd capitalised capitalized capitalizado'],
  ['compounded', 'capitalizada capitalizable capitalizacion capitalizacao capitalise capitalises capitalisation'],
  ['compounded', 'compuesto composto compose composes verzinst verzinsung'],
  ['paid', 'paid payable credited posted pago pagos pagadero liquidacion verse verses paye'],
  ['paid', 'gutschrift zinsgutschrift zinszahlung'],
  ['neutral', 'interest dividend dividends rate fixed variable var taxfree and with con com avec mit'],
  ['neutral', 'interes tasa fijo taux fixe zins zinsen fest variabel juros taxa fixa'],
]);
