// How a command ends: 0 when done, 1 when the work failed, 2 when it was asked for wrongly.

export class UsageError extends Error {}

function isUsageError(error: unknown): boolean {
  return error instanceof UsageError || String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
}

export async function runCommand(work: () => Promise<void>, helpCommand: string): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error((error as Error).message);
    if (isUsageError(error)) console.error(`For help, run: ${helpCommand}`);
    process.exitCode = isUsageError(error) ? 2 : 1;
  }
}
