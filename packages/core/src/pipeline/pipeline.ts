// Binds the parts of a wrap, and links them into one chain of steps.
import type { IDisposable } from 'cockatiel';
import { Call, type Step, toContext } from '../call/call.ts';
import { invoke } from '../call/invoke.ts';
import { adviseIfKeyless } from '../call/keyless.ts';
import { keyReader } from '../call/keys.ts';
import { type Observable, ObserverSlot } from '../call/observer.ts';
import { boarding } from '../call/rider.ts';
import { WrapSettings } from '../call/wrap-settings.ts';
import { disposeAll } from '../support/events.ts';
import type { Lifecycle } from '../support/lifecycle.ts';
import type { TroubleEvent } from '../support/trouble.ts';
import { closable } from './closable.ts';
import { type ForeignPolicy, linkForeign, noteAttemptsCollapsed, troublesOf } from './foreign.ts';
import type { Binding, Layer } from './layer.ts';
import { linkListedTags, linkResultTags } from './tagging.ts';

export type Part = Layer | ForeignPolicy;

export function isLayer(part: Part): part is Layer {
  return !('execute' in part);
}

export class Pipeline extends ObserverSlot implements Observable {
  /** Outermost first, as are `layers` and `bindings`. */
  readonly parts: readonly Part[];
  readonly layers: readonly Layer[];
  readonly bindings: ReadonlyMap<Layer, Binding>;
  readonly wrap: WrapSettings = new WrapSettings();
  readonly step: Step;
  readonly shortcut: Binding['shortcut'];
  /** How often the callers' functions have been run. */
  loads: number = 0;

  /** Without a lifecycle it runs without promises. */
  constructor(parts: readonly Part[], lifecycle: Lifecycle | undefined, run: Step = invoke) {
    super();
    const layers = [...new Set(parts.filter(isLayer))];
    this.parts = parts;
    this.layers = layers;
    this.wrap.sync = lifecycle === undefined;
    this.wrap.waitUntil = layers.find((layer) => layer.lifecycle?.waitUntil)?.lifecycle?.waitUntil;
    const bindings = parts.map((part) => (isLayer(part) ? part.bind(this.wrap, layers) : undefined));
    this.bindings = new Map(layers.map((layer) => [layer, bindings[parts.indexOf(layer)] as Binding]));
    this.shortcut = bindings[0]?.shortcut;

    const keysAll = layers.some(({ keyOf }) => keyOf !== keyReader(undefined));
    const hasKey = ({ context }: Call): boolean =>
      keysAll || (layers.length > 0 && Boolean(context.operationKey));
    const firstToWait = [...bindings, undefined].findIndex((binding) => !binding?.neverWaits);
    const lastToCollapse = bindings.findLastIndex((binding) => binding?.collapses);
    const end = bindings.findLastIndex(Boolean) + 1;

    let step: Step = (call) => {
      // cockatiel's retry makes its next attempt even if the work was aborted during the pause.
      if (call.outer?.aborted) throw call.outer.signal?.reason;
      this.loads++;
      return run(call);
    };
    for (let position = parts.length; position >= 0; position--) {
      const [part, binding] = [parts[position] as ForeignPolicy | undefined, bindings[position]];
      if (binding !== undefined)
        step = binding.link(position === end - 1 ? linkResultTags(this.wrap, step) : step);
      else if (part !== undefined) step = linkForeign(part, step);
      if (part !== undefined && binding === undefined && position < lastToCollapse)
        noteAttemptsCollapsed(part);
      if (position === end) step = boarding(step);
      if (position === firstToWait && lifecycle && !binding?.collapses)
        step = closable(step, lifecycle, hasKey);
    }
    this.step = linkListedTags(this.wrap, step);
  }

  /** A call that loads nothing, for `peek` and `set`. */
  callFor(input: unknown): Call {
    const call = new Call(() => {}, toContext(input), undefined, undefined, undefined, undefined);
    call.wrap = this.wrap;
    return call;
  }

  /** Makes a caller's call one of this wrap's. */
  admit(call: Call): void {
    adviseIfKeyless(call.context, this.layers);
    call.wrap = this.wrap;
    call.countIn(this.wrap.sources);
  }

  onError(listener: (event: TroubleEvent) => void, how: 'on' | 'watch' = 'watch'): IDisposable {
    return disposeAll(troublesOf(this.parts).map((troubles) => troubles[how](listener)));
  }

  flightsRunning(): number {
    return this.layers.reduce((sum, layer) => sum + layer.flightsRunning, 0);
  }
}
