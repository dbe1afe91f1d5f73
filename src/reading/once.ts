/** Puts off work until its result is first needed. Sheets loads the script anew for every call. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
