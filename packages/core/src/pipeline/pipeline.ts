// Binds the parts of a wrap, and links them into one chain of steps.

import { hasMethods, keyReader, mergeTags, type Tags, toContext } from '@onefold/input/internal';
import { disposeAll, doNothing } from '@onefold/support/internal';
import type { IDisposable } from 'cockatiel';
import { Call, type Step } from '../call/call.ts';
import { endOf } from '../call/end.ts';
import { invoke } from '../call/invoke.ts';
import { adviseIfKeyless } from '../call/keyless.ts';
import { type Observable, ObserverSlot, observables } from '../call/observer.ts';
import { WrapSettings } from '../call/wrap-settings.ts';
import { addResultTags, listedTags } from '../call/wrap-tags.ts';
import type { Lifecycle } from '../lifecycle.ts';
import type { TroubleEvent } from '../trouble.ts';
import { closable } from './closable.ts';
import { type ForeignPolicy, linkForeign, troublesOf } from './foreign.ts';
import type { Binding, Layer } from './layer.ts';

export type Part = Layer | ForeignPolicy;

function isLayer(part: Part): part is Layer {
  return !('execute' in part);
}

/** The inside of one of our async or sync policies; undefined for anything else. */
export function pipelineOf(policy: unknown): Pipeline | undefined {
  const known = observables.get(policy as object);
  return known !== undefined && 'step' in known ? (known as Pipeline) : undefined;
}

/** The step just inside the innermost layer. */
function linkEnd(inner: Step): Step {
  return (call) => {
    const result = endOf(call)?.run?.(call, inner) ?? inner(call);
    if (!call.wrap.tagsResults) return result;
    const tag = (value: unknown): unknown => addResultTags(call, value);
    return hasMethods(result, 'then') ? Promise.resolve(result).then(tag) : tag(result);
  };
}

export class Pipeline extends ObserverSlot implements Observable {
  /** Outermost first, as are `layers` and `bindings`. */
  readonly parts: readonly Part[];
  readonly layers: readonly Layer[];
  readonly bindings: ReadonlyMap<Layer, Binding>;
  readonly foreign: readonly ForeignPolicy[];
  /** Undefined if it runs without promises. */
  readonly lifecycle: Lifecycle | undefined;
  readonly wrap: WrapSettings = new WrapSettings();
  readonly step: Step;
  readonly shortcut: Binding['shortcut'];
  /** How often the callers' functions have been run. */
  loads: number = 0;
  readonly #listedTags: Tags;

  constructor(parts: readonly Part[], lifecycle: Lifecycle | undefined, run: Step = invoke) {
    super();
    const layers = [...new Set(parts.filter(isLayer))];
    this.parts = parts;
    this.layers = layers;
    this.foreign = parts.filter((part): part is ForeignPolicy => !isLayer(part));
    this.lifecycle = lifecycle;
    this.wrap.layers = layers;
    this.wrap.sync = lifecycle === undefined;
    this.wrap.waitUntil = layers.find((layer) => layer.lifecycle?.waitUntil)?.lifecycle?.waitUntil;
    const bindings = parts.map((part) => (isLayer(part) ? part.bind(this.wrap, layers) : undefined));
    this.bindings = new Map(layers.map((layer) => [layer, bindings[parts.indexOf(layer)] as Binding]));
    this.wrap.tagsResults = this.wrap.tagRules.some((rule) => rule.ofResult);
    this.shortcut = bindings[0]?.shortcut;

    const hasKeyStrategy = layers.some(({ keyOf }) => keyOf !== keyReader(undefined));
    const hasKey = ({ context }: Call): boolean =>
      hasKeyStrategy || (layers.length > 0 && Boolean(context.operationKey));
    // From here on a caller can be kept waiting, so `close` has to know of it. A collapser knows its own callers.
    const firstToWait = [...bindings, undefined].findIndex((binding) => !binding?.neverWaits);
    // The attempts of a hedge before this position would be collapsed into one.
    const lastToCollapse = bindings.findLastIndex((binding) => binding?.collapses);
    // A batch takes over here, and runs the foreign policies further in once for all its ids.
    const end = bindings.findLastIndex(Boolean) + 1;

    let step: Step = (call) => {
      // cockatiel's retry makes its next attempt even if the work was aborted during the pause.
      call.throwIfAborted();
      this.loads++;
      return run(call);
    };
    for (let position = parts.length; position >= 0; position--) {
      const [part, binding] = [parts[position] as ForeignPolicy | undefined, bindings[position]];
      if (binding !== undefined) step = binding.link(step);
      else if (part !== undefined) step = linkForeign(part, step, position < lastToCollapse);
      if (position === end) step = linkEnd(step);
      if (position === firstToWait && lifecycle && !binding?.collapses)
        step = closable(step, lifecycle, hasKey);
    }
    this.step = step;
    this.#listedTags = listedTags(this.wrap);
  }

  /** Makes a caller's call one of this wrap's. */
  admit(call: Call): void {
    const { context } = call;
    adviseIfKeyless(context, this.layers);
    if (this.#listedTags !== undefined) context.tags = mergeTags(context.tags, [...this.#listedTags]);
    call.wrap = this.wrap;
    call.countAs('load');
    call.probe = this.observer?.(context.operationKey);
    call.wantsInfo ||= call.probe !== undefined;
  }

  /** A call that loads nothing, for `peek` and `set`. */
  callFor(input: unknown): Call {
    return Object.assign(new Call(doNothing, toContext(input)), { wrap: this.wrap });
  }

  onError(listener: (event: TroubleEvent) => void, how: 'on' | 'watch' = 'watch'): IDisposable {
    return disposeAll(troublesOf(this.parts).map((troubles) => troubles[how](listener)));
  }

  flightsRunning(): number {
    return this.layers.reduce((sum, layer) => sum + layer.flightsRunning, 0);
  }
}
