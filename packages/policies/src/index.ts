export { AsyncRequestCollapserPolicy, type CollapserOptions, collapser } from './collapser.ts';
export { applyPolicy } from './functions/apply-policy.ts';
export type { WithPolicyOptions } from './functions/function-keys.ts';
export { withPolicy } from './functions/with-policy.ts';
export { type HedgeContext, type HedgeOptions, type HedgePolicy, hedge } from './hedge.ts';
export { type PerKeyOptions, type PerKeyPolicy, perKey } from './per-key/per-key.ts';
