// The settings that hold when another table or paste is shown.
import { looksLikeSavings, parse, type Goal } from '../../reader';
import { Problem } from '../../values/problem';
import { OPENING_SETTINGS, type Settings } from './setting-values';
import { isSameTable, type TableSource } from './source';

function isOfSavings(source?: TableSource): boolean {
  const parsed = source && parse(source.cells);
  return parsed !== undefined && !(parsed instanceof Problem) && looksLikeSavings(parsed);
}

/** Save was the answer for the last table, and the next may be of loans. Borrow lasts until offers are plainly savings. */
export function forNewOffers(settings: Settings, last?: TableSource, next?: TableSource): Settings {
  const lapses = settings.goal === 'save' ? last !== undefined : settings.goal && isOfSavings(next);
  const goal = lapses ? undefined : settings.goal;
  return { ...settings, compounding: '', goal, isGoalCarried: goal === 'borrow' && last !== undefined };
}

/** Offers that are typed key by key show only at some point that they are savings. */
export function forEditedOffers(settings: Settings, last?: TableSource, next?: TableSource): Settings {
  return settings.goal === 'borrow' && isOfSavings(next) && !isOfSavings(last)
    ? { ...settings, goal: undefined }
    : settings;
}

/** A table that has settings is shown with those alone. Others stay only if they were typed for this table, or before any. */
export function withSheetSettings(settings: Settings, last?: TableSource, next?: TableSource): Settings {
  const given = next?.sheet?.settings;
  if (!given) return settings;
  const kept = !last || isSameTable(last, next) ? settings : OPENING_SETTINGS;
  return { ...kept, ...given, goal: (given.goal as Goal | undefined) ?? kept.goal, isGoalCarried: false };
}
