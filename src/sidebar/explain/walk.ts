import { deductionLessons } from './deductions';
import { forwardWalk } from './forward-walk';
import type { Walk } from './lesson';
import type { Answer, ChosenOffer } from './question';
import { reverseWalk } from './reverse-walk';

export function walkThrough({ isReverse, rate, eay }: Answer, offer?: ChosenOffer): Walk {
  if (isReverse && rate.kind === 'nominal') return reverseWalk(eay, rate.fraction, rate.compounding);
  const { given, lessons } = forwardWalk(rate, eay);
  return { given, lessons: offer ? [...lessons, ...deductionLessons(eay, offer)] : lessons };
}
