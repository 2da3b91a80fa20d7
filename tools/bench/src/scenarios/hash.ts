import { type Metric, type Scenario, setupOf } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { nanosecondsPerOperation } from '../timing.ts';
import { checkCount } from '../workload.ts';

const perKey: Metric = { name: 'time per key', unit: 'µs' };

/** A chat of 20 messages and 100 KB, parsed as a request's body is. Only its last words differ from another's. */
function makePrompt(question: number): unknown {
  const line = 'The customer wrote "it arrived late", and asks whether the order can still be returned.\n';
  const messages = Array.from({ length: 20 }, (_, index) => ({
    role: index % 2 === 0 ? 'assistant' : 'user',
    content: line.repeat(57) + (index === 19 ? question : ''),
  }));
  return JSON.parse(JSON.stringify({ model: 'large', temperature: 0, messages }));
}

export const hashPrompt: Scenario = {
  name: 'hash-prompt',
  title: 'The key of a 100 KB prompt',
  metrics: [perKey],
  contenders: ['onefold', 'bare'],
  rounds: 5,
  async measure(contender, settings) {
    const hash = setupOf(contender, 'hash')();
    const prompts = Array.from({ length: 8 }, (_, question) => makePrompt(question));
    const seen = new Set<string>();
    function run(): number {
      for (const prompt of prompts) seen.add(hash(prompt));
      checkCount('different keys', seen.size, prompts.length);
      return prompts.length;
    }
    return { [perKey.name]: (await nanosecondsPerOperation({ run }, settings)) / 1_000 };
  },
  judge: (rows) => ratioTo('bare', rows, perKey, 1.5),
};
