// Sheets defers writes, so one may throw only at the next flush. Every write that matters is flushed here.

/** Either the write is done, or it is undone and its error thrown. A failed write may have been made, so `undo` must allow for both. */
export function writeOrUndo<T>(write: () => T, undo: () => void): T {
  try {
    const result = write();
    SpreadsheetApp.flush();
    return result;
  } catch (error) {
    dropPendingError();
    tryWriting(undo);
    throw error;
  }
}

/** For a write that the result can do without, such as a number format in a Table's typed column. */
export function tryWriting(write: () => void): boolean {
  try {
    write();
    SpreadsheetApp.flush();
    return true;
  } catch {
    return false;
  }
}

/** After a failure, the error of a second write may still be waiting, and would stop the undoing. */
export function dropPendingError(): void {
  tryWriting(() => undefined);
}
