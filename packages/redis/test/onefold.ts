// What the manual's recipes import from 'onefold'.
export { collapser, distributedCache, wrap } from '../../../src/index.ts';
