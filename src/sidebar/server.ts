import type * as Addon from '../addon';
import type { SheetPlan } from '../addon/protocol';

type Server = typeof Addon;

interface Runner {
  withSuccessHandler(handler: (reply: never) => void): Runner;
  withFailureHandler(handler: (error: unknown) => void): Runner & Record<string, (...args: unknown[]) => void>;
}

/** google.script.run as a promise, typed from the script's own exports. */
export function callServer<Name extends keyof Server>(
  name: Name,
  ...args: Parameters<Server[Name]>
): Promise<ReturnType<Server[Name]>> {
  return new Promise((resolve, reject) => {
    const { run } = (window as unknown as { google: { script: { run: Runner } } }).google.script;
    // A reply that could not make the trip arrives as null.
    const onReply = (reply: ReturnType<Server[Name]> | null): void =>
      reply === null ? reject(new Error()) : resolve(reply);
    const runner = run.withSuccessHandler(onReply).withFailureHandler(reject);
    runner[name](...args);
  });
}

/** Gives the line that reports it. */
export async function insertSheet(plan: SheetPlan): Promise<string> {
  return `Inserted the sheet “${await callServer('insertNewSheet', plan)}”.`;
}

const FAILURES: readonly (readonly [RegExp, string])[] = [
  [
    /PERMISSION_DENIED|reading from storage/i,
    'Google refused, as it does when you are signed in to several accounts at once. Open this spreadsheet in a private window with one account.',
  ],
  [/protected/i, 'That part of the spreadsheet is protected. Choose other cells, or ask its owner.'],
  [
    /authori[sz]|permission/i,
    'Effective Yield lacks permission. Open it again from the Extensions menu and allow both requests. You also need to be an editor of this spreadsheet.',
  ],
  [/network|connection|HTTP 0/i, 'Google could not be reached. Check your connection and try again.'],
  [
    /time(d)? ?out|maximum execution|too many|too large/i,
    'That was too much for Google just now. Try again, or select less.',
  ],
];

export function explainFailure(error: unknown): string {
  const text = String((error as { message?: unknown } | null)?.message ?? error);
  const cause = FAILURES.find(([pattern]) => pattern.test(text))?.[1];
  return `${cause ?? 'The spreadsheet did not answer. Try again, or reload the page.'} The calculator still works.`;
}
