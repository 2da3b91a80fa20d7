import { type LibraryName, libraries } from '../libraries/index.ts';
import type { Unit } from '../scenario.ts';

const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export function formatNumber(value: number): string {
  return threeDigits.format(value);
}

export function formatQuantity(value: number, unit: Unit): string {
  if (unit === 'loads' || unit === 'commands') return formatNumber(value);
  return `${formatNumber(value)}${unit === '/s' ? '' : ' '}${unit}`;
}

export function formatContender(name: LibraryName): string {
  return libraries[name].role === 'baseline' ? `${name} (baseline)` : name;
}
