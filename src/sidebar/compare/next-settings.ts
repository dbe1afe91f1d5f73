// The settings that hold when another table or paste is shown.
import type { SettingName } from '../../addon/protocol';
import { looksLikeSavings, parse, type Goal } from '../../reader';
import { Problem } from '../../values/problem';
import type { Settings } from './settings';
import type { TableSource } from './source';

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

/** A table's own settings replace those of the last table. One that the user typed stays unless the table gives another. */
export function withSheetSettings(settings: Settings, last?: TableSource, next?: TableSource): Settings {
  const given = next?.sheet?.settings;
  if (!given) return settings;
  const earlier = Object.entries(last?.sheet?.settings ?? {}) as [SettingName, string][];
  const lapsed = earlier.filter(([name, text]) => settings[name] === text).map(([name]) => [name, '']);
  const { goal, ...typed } = { ...settings, ...Object.fromEntries(lapsed), ...given };
  return {
    ...typed,
    goal: (goal || undefined) as Goal | undefined,
    isGoalCarried: !given.goal && settings.isGoalCarried,
  };
}
