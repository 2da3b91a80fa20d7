// For the other workspace packages. None of this is public.
export { type FlightOptions, flightRules, flightTable } from './flight-options.ts';
export { checkFunction, FunctionKeys, namedAs } from './functions/function-keys.ts';
