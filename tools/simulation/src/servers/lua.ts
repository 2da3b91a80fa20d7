import { createHash } from 'node:crypto';
import { LuaFactory } from 'wasmoon';

export type Reply = string | number | null | Reply[];
type Execute = (command: string[]) => Reply;
/** Tables, because wasmoon does not grow Lua's stack for a long list of arguments. */
type Script = (keys: string[], values: string[]) => unknown;

// What Redis's Lua 5.1 gives a script, in Lua 5.4.
const PRELUDE = `unpack = table.unpack
redis = { pcall = execute, sha1hex = sha1hex }
function redis.call(...)
  local reply = execute(...)
  if type(reply) == 'table' and reply.err then error(reply) end
  return reply
end
function compile(text)
  local script = assert(load(text))
  return function(keys, values)
    KEYS, ARGV = keys, values
    return script()
  end
end`;

export const sha1 = (text: string): string => createHash('sha1').update(text).digest('hex');

const engine = await new LuaFactory().createEngine({ enableProxy: false });
const scripts = new Map<string, Script>();
let running: Execute;

engine.global.set('sha1hex', sha1);
engine.global.set('execute', (...command: unknown[]) => {
  try {
    return running(command.map(String)) ?? false;
  } catch (error) {
    return { err: (error as Error).message };
  }
});
engine.doStringSync(PRELUDE);
const compile: (text: string) => Script = engine.global.get('compile');

/** An empty table comes back as an object. */
function toReply(value: unknown): Reply {
  if (typeof value === 'string' || typeof value === 'number') return value;
  return value ? Object.values(value).map(toReply) : null;
}

export function runLua(text: string, keyCount: number, values: string[], execute: Execute): Reply {
  const script = scripts.get(text) ?? compile(text);
  scripts.set(text, script);
  running = execute;
  return toReply(script(values.slice(0, keyCount), values.slice(keyCount)));
}
