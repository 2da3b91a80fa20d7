// The Lua script that makes each operation of the lock and the store atomic.

import { flawPrefix } from '@onefold/fleet/internal';

/** Begins the tokens of the leaders whose ticket is their token. */
export const REDIS_PROTOCOL = 'f01d0b';

// One script serves every operation, so that those of one tick can travel as one command. ARGV holds, for each:
// its name, `<number of keys> <number of arguments>`, and the arguments, less the empty ones at the end. Each replies
// with a list of strings.
//
// Three rules hold throughout.
// - A client may send a command twice, or late. No operation undoes a later one, and tokens are made here.
// - Tracing records a script's arguments, but not the value of a SET. So values arrive *staged*, under a key.
// - Redis checks maxmemory only until a script has written. Leases and tickets are small and brief, so they begin
//   with a write that needs no room, and work on a full server. A value's room is checked as it is staged.

const HELPERS = `local call = redis.call
local clock
local function now()
  if not clock then
    local time = call('TIME')
    clock = time[1] * 1000 + math.floor(time[2] / 1000)
  end
  return clock
end
local written
local function writeFirst(...)
  if not written then written = call(...) end
end
local function keepFor(key, ttl)
  if call('PTTL', key) < tonumber(ttl) then call('PEXPIRE', key, ttl) end
end
local function newToken(salt)
  return string.sub(redis.sha1hex(salt .. table.concat(call('TIME'), '.')), 1, 32)
end
local function unstage(key)
  local text = call('GET', key)
  call('DEL', key)
  return text
end
local function readEntry(key)
  local text = redis.pcall('GET', key)
  return type(text) == 'string' and text or ''
end
local ops = {}`;

// A lease is `-<owner>`, or `+<owner>` once it is followed. An ACL may forbid its channel; followers then poll.
// An empty `channel` stands for the lease's own name.
const LEASES = `local function holderOf(lease)
  local text = call('GET', lease)
  if text then return string.sub(text, 2), string.sub(text, 1, 1) == '+' end
end
local function wake(lease, channel) redis.pcall('PUBLISH', channel == '' and lease or channel, '') end
local function takeOrFollow(lease, owner, ttl, follow, holder, followed)
  if not holder then
    writeFirst('DEL', lease)
    call('SET', lease, '-' .. owner, 'PX', ttl)
    return owner
  end
  if follow and holder ~= owner and not followed then
    call('PEXPIRE', lease, math.max(1, call('PTTL', lease)))
    call('SETRANGE', lease, 0, '+')
  end
  return holder
end
function ops.acquire(lease, owner, ttl, follow)
  return { takeOrFollow(lease, owner, ttl, follow == 'true', holderOf(lease)) }
end
function ops.renew(lease, owner, ttl)
  if holderOf(lease) ~= owner then return { 'lost' } end
  call('PEXPIRE', lease, ttl)
  return { 'held' }
end
function ops.release(lease, owner, channel)
  local holder, followed = holderOf(lease)
  if holder ~= owner then return { 'lost' } end
  call('DEL', lease)
  wake(lease, channel)
  return { followed and 'followed' or 'alone' }
end
function ops.releaseWith(lease, outcome, staged, owner, channel, ttl)
  local text = unstage(staged)
  local holder, followed = holderOf(lease)
  if holder == owner and followed then
    if not text then return { 'unstaged' } end
    call('SET', outcome, text, 'PX', ttl)
  end
  return ops.release(lease, owner, channel)
end
function ops.revoke(lease, channel, unless)
  local holder = holderOf(lease)
  if holder and (unless == '' or string.sub(holder, 1, #unless) ~= unless) then
    call('DEL', lease)
    wake(lease, channel)
  end
  return {}
end`;

// The valid tickets of a key are a sorted set, oldest first. Voiding a ticket removes it, and Redis removes
// the set with its last member. A ticket from `take` is `<token>:<deadline on the server's clock>`.
const TICKETS = `local function addTicket(tickets, ticket, ttl)
  writeFirst('ZREM', tickets, ticket)
  local newest = call('ZREVRANGE', tickets, '0', '0', 'WITHSCORES')[2]
  call('ZADD', tickets, newest and newest + 1 or '1', ticket)
  if newest then keepFor(tickets, ttl) else call('PEXPIRE', tickets, ttl) end
  return newest or 0
end
function ops.take(tickets, token, ttl, exclusive)
  local ticket = token .. ':' .. string.format('%.0f', now() + ttl)
  local newest = addTicket(tickets, ticket, ttl)
  if exclusive == 'true' then call('ZREMRANGEBYSCORE', tickets, 0, newest) end
  return { ticket }
end
function ops.redeem(tickets, entry, staged, ticket, ttl)
  local text = unstage(staged)
  local rank = call('ZSCORE', tickets, ticket)
  if not rank or now() > tonumber(string.match(ticket, '%d+$')) then
    call('ZREM', tickets, ticket)
    return { 'void' }
  end
  if not text then return { 'unstaged' } end
  call('SET', entry, text, 'PX', ttl)
  call('ZREMRANGEBYSCORE', tickets, 0, rank)
  return { 'written' }
end`;

// `ensure` begins with a write that needs room, and never shares a command with the others: these records last.
const TOKENS = `function ops.ensure(key, salt, ttl)
  local made = redis.pcall('SET', key, newToken(salt), 'NX', 'PX', ttl)
  local token = call('GET', key)
  if type(made) ~= 'table' or not made.err then keepFor(key, ttl) elseif not token then error(made) end
  return { token }
end
function ops.replace(key, salt, ttl, stamp)
  local token = stamp .. string.sub(newToken(salt .. readEntry(key)), #stamp + 1)
  call('DEL', key)
  call('SET', key, token, 'PX', ttl)
  return {}
end
function ops.append(key, lines, length)
  local text, ttl = readEntry(key), call('PTTL', key)
  if text == '' or ttl <= 0 then return { 'absent' } end
  text = text .. string.sub(lines, 1, -14) .. string.sub(newToken(text), 1, 13)
  call('DEL', key)
  call('SET', key, string.sub(text, -tonumber(length)), 'PX', ttl)
  return { 'appended' }
end`;

// A leader's fence is its ticket and its lease. An invalidation deletes the ticket, and the next claim that finds a
// holder without one puts it *aside*: into a sorted set of leases by deadline, from where it answers its followers.
// A `leaseTtl` of '' means that there is no lease; such a leader is aside from the start. So a claim that arrives
// again finds its owner in one of the two places, and does not give back a ticket that has been voided.
const MISSES = `local function asideAs(aside, owner)
  if call('PTTL', aside) == -2 then return end
  for _, text in ipairs({ '+' .. owner, '-' .. owner }) do
    if call('ZSCORE', aside, text) then return text end
  end
end
local function keepAside(aside, text, ttl)
  call('ZADD', aside, string.format('%.0f', now() + ttl), text)
  keepFor(aside, ttl)
end
local function standingOf(holder, aside, tickets, owner, leaseTtl)
  local rank = call('ZSCORE', tickets, owner)
  if leaseTtl == '' or holder == owner then return rank and 'intact' or 'outdated', rank end
  local text = asideAs(aside, owner)
  return text and 'outdated' or 'lost', rank, text
end
function ops.claim(lease, aside, tickets, entry, outcome, owner, leaseTtl, ticketTtl, following, displace, refresh, channel)
  local holder, followed = holderOf(lease)
  local again = holder == owner or asideAs(aside, owner)
  if leaseTtl ~= '' and not again then
    local text = following ~= '' and call('GET', outcome)
    if text then return { 'outcome', text } end
    if holder then
      local ours = string.sub(holder, 1, 6) == '${REDIS_PROTOCOL}'
      if displace == '*' or displace == holder or (ours and not call('ZSCORE', tickets, holder)) then
        local left = math.max(1, call('PTTL', lease))
        call('DEL', lease)
        call('ZREM', tickets, holder)
        if ours then keepAside(aside, (followed and '+' or '-') .. holder, left) end
        if followed then wake(lease, channel) end
        holder = nil
      end
    end
    if following ~= '' and tonumber(call('ZSCORE', aside, '+' .. following) or 0) > now() then return { 'displaced' } end
    holder = takeOrFollow(lease, owner, leaseTtl, true, holder, followed)
    if holder ~= owner then return { 'follow', holder } end
  end
  if not again then addTicket(tickets, owner, ticketTtl) end
  if leaseTtl == '' then keepAside(aside, '-' .. owner, ticketTtl) end
  if refresh == 'true' then return { 'lead', redis.sha1hex(readEntry(entry)) } end
  return { 'lead', leaseTtl ~= '' and readEntry(entry) or '' }
end
function ops.check(lease, aside, tickets, owner, leaseTtl)
  local standing, _, text = standingOf(holderOf(lease), aside, tickets, owner, leaseTtl)
  if text then keepAside(aside, text, leaseTtl)
  elseif leaseTtl ~= '' and standing ~= 'lost' then call('PEXPIRE', lease, leaseTtl) end
  return { standing }
end
function ops.commit(lease, aside, tickets, entry, outcome, staged, owner, leaseTtl, outcomeTtl, entryTtl, erase, doubted, channel)
  local text = unstage(staged)
  local holder, followed = holderOf(lease)
  local standing, rank, asideText = standingOf(holder, aside, tickets, owner, leaseTtl)
  followed = (holder == owner and followed) or (asideText and asideText == '+' .. owner)
  local writes, answers = standing == 'intact' and entryTtl ~= '', followed and outcomeTtl ~= ''
  if not text and (writes or answers) then return { 'unstaged', standing, followed and 'followed' or '' } end

  if writes then call('SET', entry, string.sub(text, string.find(text, '\\n', 1, true) + 1), 'PX', entryTtl)
  elseif erase ~= '' and (standing == 'intact' or redis.sha1hex(readEntry(entry)) == erase) then call('DEL', entry) end
  if standing == 'intact' and (writes or erase ~= '') then call('ZREMRANGEBYSCORE', tickets, '0', rank)
  else call('ZREM', tickets, owner) end

  if answers then
    if standing ~= 'intact' then text = ${JSON.stringify(flawPrefix('displaced'))} .. text
    elseif doubted == 'true' then text = ${JSON.stringify(flawPrefix('doubted'))} .. text end
    call('SET', outcome, text, 'PX', outcomeTtl)
  end
  if holder == owner then call('DEL', lease) else call('ZREM', aside, asideText or '-' .. owner) end
  if followed then wake(lease, channel) end
  return { writes and 'written' or 'ended', standing, followed and 'followed' or '' }
end`;

/** Those of `commit`. */
const MOST_PARAMETERS = 13;

const DISPATCH = `local KEYS, ARGV, replies, values, key, at = KEYS, ARGV, {}, {}, 0, 1
local sizes, keys, count
while ARGV[at] do
  if ARGV[at + 1] ~= sizes then
    sizes = ARGV[at + 1]
    keys, count = string.match(sizes, '(%d+) (%d+)')
    keys, count = tonumber(keys), tonumber(count)
    for index = 1, ${MOST_PARAMETERS} do values[index] = '' end
  end
  for index = 1, keys do values[index] = KEYS[key + index] end
  for index = 1, count do values[keys + index] = ARGV[at + 1 + index] end
  local ok, reply = pcall(ops[ARGV[at]], unpack(values))
  replies[#replies + 1] = ok and reply or { 'error', type(reply) == 'table' and reply.err or tostring(reply) }
  key, at = key + keys, at + 2 + count
end
return replies`;

export const SCRIPT: string = [HELPERS, LEASES, TICKETS, TOKENS, MISSES, DISPATCH].join('\n');

export type OperationName =
  | 'acquire'
  | 'renew'
  | 'release'
  | 'releaseWith'
  | 'revoke'
  | 'take'
  | 'redeem'
  | 'ensure'
  | 'replace'
  | 'append'
  | 'claim'
  | 'check'
  | 'commit';
