import { collapser } from 'onefold';
import { instrument } from 'onefold/otel';
import { collapseFetch, streamCollapser } from 'onefold/stream';
import { syncCollapser } from 'onefold/sync';

for (const policy of [collapser<string>(), syncCollapser(), streamCollapser(), collapseFetch()]) {
  instrument(policy, { name: 'users' }).dispose();
}
// @ts-expect-error A name is required.
instrument(collapser(), {});
