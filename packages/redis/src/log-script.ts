// The Lua script that makes each operation of a stream log atomic.

export type LogOperation =
  'claim' | 'find' | 'append' | 'read' | 'leave' | 'cancel' | 'unlist' | 'shorten' | 'mark';

// ARGV is an operation's name and its arguments, which it gets after its keys. Each replies with a list of strings.
//
// A key has one hash, `runs`, with these fields. Times are the server's, in milliseconds.
//   listed    `<run> <joinable until> <listed until>`
//   label     of the listed run
//   era       set by the first claim after an invalidation, which deletes it
//   stalled   `<run> <entries>`: that run is not joinable while it is open and has no more
//   run:<id>  `<open|cancelled> <lease until> <entries>`, then `<reader> <wants it until>` for each reader.
//             A run without this field is over.
// Each run has a stream with one item for each batch. The item's id is the number of entries up to its end.
// It also has a ticket, `<era> <label>`, by which it is found after another has been listed. Tickets expire by
// themselves, so a busy key's hash does not grow.
//
// - Any command may come twice, or late.
// - Tracing records a script's arguments, but not the value of a SET. So entries arrive staged, under a key.
// - Redis checks maxmemory only until a script has written. All but a new run begin with a write that needs no room.

const HELPERS = `local call = redis.call
local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local function text(number) return string.format('%d', number) end
local function keepFor(key, ttl)
  call('PEXPIRE', key, text(math.max(call('PTTL', key), ttl, 1)))
end
local function wake(channel, run) redis.pcall('PUBLISH', channel, run) end

local function parse(record)
  local state, lease, length, rest = string.match(record or '', '^(%a+) (%d+) (%d+)(.*)$')
  if not state or (state == 'open' and tonumber(lease) <= now) then return { state = 'over', lease = now } end
  local run = { state = state, lease = tonumber(lease), length = tonumber(length), readers = {} }
  for reader, deadline in string.gmatch(rest, ' (%S+) (%d+)') do run.readers[reader] = tonumber(deadline) end
  return run
end
local function load(runs, id) return parse(call('HGET', runs, 'run:' .. id)) end
local function save(runs, id, run)
  local parts = { run.state, text(run.lease), text(run.length) }
  for reader, deadline in pairs(run.readers) do
    if deadline > now then parts[#parts + 1] = reader .. ' ' .. text(deadline) end
  end
  call('HSET', runs, 'run:' .. id, table.concat(parts, ' '))
end
local function want(runs, id, run, reader, duration)
  if run.state ~= 'open' then return end
  keepFor(runs, 0)
  run.readers[reader] = now + duration
  save(runs, id, run)
end

local function listed(runs)
  local id, joinUntil, listUntil = string.match(call('HGET', runs, 'listed') or '', '^(%S+) (%d+) (%d+)$')
  if id then return id, now < tonumber(joinUntil), tonumber(listUntil) - now end
end
local function list(runs, id, joinFor, listFor)
  call('HSET', runs, 'listed', id .. ' ' .. text(now + joinFor) .. ' ' .. text(now + listFor))
end
local function stalledAt(runs, id)
  local stalled, length = string.match(call('HGET', runs, 'stalled') or '', '^(%S+) (%d+)$')
  return stalled == id and tonumber(length) or -1
end
local function isStalled(runs, id, run) return run.state == 'open' and run.length <= stalledAt(runs, id) end
local function labelOn(runs, ticket)
  local era, label = string.match(call('GET', ticket) or '', '^(%S+) (.*)$')
  if era and era == call('HGET', runs, 'era') then return label end
end
local function listing(runs, id, run, joinable)
  return { id, call('HGET', runs, 'label') or '', run.state, tostring(joinable) }
end
local ops = {}`;

// A mark that a full server cannot keep is as good as evicted: it matches no run.
const LISTINGS = `function ops.claim(runs, entries, ticket, id, label, lease, replace)
  if call('HGET', runs, 'run:' .. id) or call('EXISTS', entries) == 1 then
    return { id, label, load(runs, id).state, tostring(listed(runs) == id) }
  end
  local other, joinable = listed(runs)
  if joinable and replace ~= '*' and replace ~= other then
    local run = load(runs, other)
    if not isStalled(runs, other, run) then
      want(runs, other, run, id, lease)
      return listing(runs, other, run, true)
    end
  end
  save(runs, id, { state = 'open', lease = now + lease, length = 0, readers = {} })
  call('HSET', runs, 'label', label)
  list(runs, id, lease, lease)
  local era = call('HGET', runs, 'era')
  if not era then
    era = id .. '.' .. text(now)
    call('HSET', runs, 'era', era)
  end
  call('SET', ticket, era .. ' ' .. label, 'PX', lease)
  keepFor(runs, 2 * lease)
  local fields = call('HGETALL', runs)
  for i = 1, #fields, 2 do
    if string.sub(fields[i], 1, 4) == 'run:' then
      local run = parse(fields[i + 1])
      if run.state == 'over' or run.lease + lease < now then call('HDEL', runs, fields[i]) end
    end
  end
  return { id, label, 'open', 'true', joinable and other or '' }
end
function ops.find(runs, ticket, wanted)
  local id, joinable, left = listed(runs)
  if wanted and wanted ~= id then
    local label = labelOn(runs, ticket)
    return label and { wanted, label, load(runs, wanted).state, 'false' } or {}
  end
  if not id or left <= 0 then return {} end
  local run = load(runs, id)
  return listing(runs, id, run, joinable and not isStalled(runs, id, run))
end
function ops.unlist(runs, positions)
  local id, joinable = listed(runs)
  call('HDEL', runs, 'listed', 'label', 'stalled')
  if positions ~= 'keep' then call('HDEL', runs, 'era') end
  return { joinable and id or '' }
end
function ops.shorten(runs, entries, ticket, id, ttl)
  if load(runs, id).state ~= 'over' then return {} end
  for _, key in ipairs({ entries, ticket }) do
    if call('PTTL', key) > tonumber(ttl) then call('PEXPIRE', key, ttl) end
  end
  return {}
end
function ops.cancel(runs, channel)
  keepFor(runs, 0)
  local current, _, left = listed(runs)
  local fields = call('HGETALL', runs)
  for i = 1, #fields, 2 do
    local id, run = string.match(fields[i], '^run:(.*)$'), parse(fields[i + 1])
    if id and run.state == 'open' then
      run.state = 'cancelled'
      save(runs, id, run)
      if id == current then list(runs, id, 0, left) end
    end
  end
  wake(channel, '')
  return {}
end
function ops.mark(key, salt, ttl)
  local mark = call('GET', key)
  if mark then
    keepFor(key, tonumber(ttl))
  else
    mark = string.sub(redis.sha1hex(salt .. time[1] .. '.' .. time[2]), 1, 32)
    local reply = redis.pcall('SET', key, mark, 'PX', ttl)
    if type(reply) == 'table' and reply.err and not string.find(reply.err, 'OOM') then return reply end
  end
  return { mark }
end`;

// XADD would make an evicted stream anew, with its start missing, so its absence ends the run.
const ENTRIES = `function ops.append(runs, entries, ticket, staged, id, channel, from, count, lease, listFor, joinFor, ending, replacedFor)
  local batch = call('GET', staged)
  call('DEL', staged)
  local run = load(runs, id)
  if run.state ~= 'open' then return { run.state, '0' } end
  local wanted = 0
  for _, deadline in pairs(run.readers) do wanted = math.max(wanted, deadline - now) end
  local isListed = listed(runs) == id
  from, count = tonumber(from), tonumber(count)
  if from > run.length or (run.length > 0 and call('EXISTS', entries) == 0) then
    call('HDEL', runs, 'run:' .. id)
    call('DEL', ticket)
    if isListed then call('HDEL', runs, 'listed', 'label') end
    wake(channel, id)
    return { 'over', '0' }
  end
  if from < run.length or (ending == 'unless wanted' and wanted > 0) then return { 'open', text(wanted) } end
  if count > 0 then
    if not batch then return { 'unstaged', '0' } end
    run.length = from + count
    call('XADD', entries, text(run.length) .. '-0', 'entries', batch)
  end
  local findFor = isListed and listFor or (labelOn(runs, ticket) and replacedFor)
  if findFor then call('PEXPIRE', ticket, findFor) end
  local ttl = (findFor or lease) + lease
  call('PEXPIRE', entries, text(ttl))
  keepFor(runs, ttl)
  if isListed then list(runs, id, joinFor, listFor) end
  if wanted > 0 and (count > 0 or ending ~= '') then wake(channel, id) end
  if ending ~= '' then
    call('HDEL', runs, 'run:' .. id)
    return { 'over', text(wanted) }
  end
  run.lease = now + lease
  save(runs, id, run)
  return { 'open', text(wanted) }
end
function ops.read(runs, entries, id, from, reader, wantFor)
  local run = load(runs, id)
  want(runs, id, run, reader, wantFor)
  local items = call('XRANGE', entries, text(from + 1) .. '-0', '+', 'COUNT', '256')
  local last = #items % 256 > 0 and items[#items] or call('XREVRANGE', entries, '+', '-', 'COUNT', '1')[1]
  local length = last and string.match(last[1], '%d+') or '0'
  if run.state == 'open' and tonumber(length) < run.length then run.state = 'over' end
  local reply = { run.state, length, text(math.max(0, run.lease - now)) }
  for _, item in ipairs(items) do
    reply[#reply + 1] = string.match(item[1], '%d+')
    reply[#reply + 1] = item[2][2]
  end
  return reply
end
function ops.leave(runs, id, channel, reader, wantFor, stalled)
  local run = load(runs, id)
  want(runs, id, run, reader, wantFor)
  if stalled ~= '' and run.state == 'open' and listed(runs) == id and tonumber(stalled) > stalledAt(runs, id) then
    call('HSET', runs, 'stalled', id .. ' ' .. stalled)
  end
  wake(channel, '')
  return {}
end`;

const DISPATCH = `local values = {}
for i = 1, #KEYS do values[i] = KEYS[i] end
for i = 2, #ARGV do values[#values + 1] = ARGV[i] end
return ops[ARGV[1]](unpack(values))`;

export const LOG_SCRIPT: string = /* @__PURE__ */ [HELPERS, LISTINGS, ENTRIES, DISPATCH].join('\n');
