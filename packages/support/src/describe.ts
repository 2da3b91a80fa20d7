// Describes keys, values and errors for messages.

/** Quotes a key for a message, cut short so that a long key cannot flood a log. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);
}

/** Names a value for a message without calling any of its methods. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value) && value.constructor === Array) return 'an array';
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === 'string' && name !== '' && name !== 'Object'
    ? `an instance of ${name}`
    : 'an object';
}

export function messageOf(error: unknown): string {
  if (typeof error === 'string') return error;
  const message: unknown = (error as Error | null | undefined)?.message;
  return typeof message === 'string' ? message : describe(error);
}

/** Writes the steps to a nested value as source text: `value.items[2]["a b"]`. */
export function formatPath(root: string, steps: readonly (string | number)[]): string {
  const format = (step: string | number): string => {
    if (typeof step === 'number') return `[${step}]`;
    return /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${quote(step)}]`;
  };
  return root + steps.slice(0, 20).map(format).join('') + (steps.length > 20 ? '…' : '');
}

export function hexUnit(unit: string): string {
  return unit.charCodeAt(0).toString(16).padStart(4, '0');
}
