// A stand-in for google.script.run that is as strict as Google's, and as asynchronous.

type Handler = (value: unknown) => void;

const LATENCY_MS = 20;

/** Numbers, text, booleans, null, and plain objects and arrays of them, without cycles. */
function isLegal(value: unknown, parents: readonly unknown[] = []): boolean {
  if (typeof value !== 'object') return ['number', 'string', 'boolean', 'undefined'].includes(typeof value);
  if (value === null) return true;
  const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  const path = [...parents, value];
  return isPlain && !parents.includes(value) && Object.values(value).every((inner) => isLegal(inner, path));
}

function copy<T>(value: T): T {
  return JSON.parse(JSON.stringify(value ?? null)) as T;
}

export function createScriptRun(
  names: readonly string[],
  call: (name: string, args: unknown[]) => unknown,
  onSuccess?: Handler,
  onFailure: Handler = console.error,
): object {
  function send(name: string, args: unknown[]): void {
    if (!isLegal(args)) throw new TypeError('Failed due to illegal value in property');
    const sent = copy(args);
    setTimeout(() => {
      let reply: unknown;
      try {
        reply = call(name, sent);
      } catch (error) {
        return onFailure(new Error((error as Error).message));
      }
      onSuccess?.(isLegal(reply) ? copy(reply) : null);
    }, LATENCY_MS);
  }
  return {
    ...Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => send(name, args)])),
    withSuccessHandler: (handler: Handler) => createScriptRun(names, call, handler, onFailure),
    withFailureHandler: (handler: Handler) => createScriptRun(names, call, onSuccess, handler),
  };
}
