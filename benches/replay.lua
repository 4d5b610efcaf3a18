-- For wrk: sends the raw requests in a file, in turn, and counts the replies that are correct.
-- Arguments: the file (requests end in a NUL byte), the text that a correct reply holds, and
-- "rotate" if each request carries a refresh token that its reply replaces.

local threads = {}
function setup(thread) table.insert(threads, thread) end

local requests, expected, rotates, sent = {}, nil, false, 0
correct, wrong = 0, 0

function init(args)
  local file = assert(io.open(args[1], "rb"))
  for raw in file:read("*a"):gmatch("(%Z+)%z") do table.insert(requests, raw) end
  file:close()
  expected, rotates = args[2], args[3] == "rotate"
end

local template, returned = nil, 0

function request()
  sent = sent + 1
  return requests[(sent - 1) % #requests + 1]
end

function response(status, headers, body)
  local text = headers["x-vestibule-email"] or body or ""
  if status == 200 and text:find(expected, 1, true) then correct = correct + 1 else wrong = wrong + 1 end
  local token = rotates and text:match('"refreshToken":"([^"]+)"')
  if token then
    -- It takes the oldest place that has been sent, so no token is ever sent twice. wrk asks
    -- for one request before it starts, and drops it: that first place keeps its token.
    template = template or requests[1]:gsub('"refreshToken": "[^"]+"', '"refreshToken": "%%s"')
    returned = returned + 1
    if returned == 1 then returned = 2 end
    requests[(returned - 1) % #requests + 1] = template:format(token)
  end
end

function done(summary, latency)
  local right, failed = 0, summary.errors.timeout + summary.errors.connect + summary.errors.read
  for _, thread in ipairs(threads) do
    right, failed = right + thread:get("correct"), failed + thread:get("wrong")
  end
  io.write(string.format("RESULT %d %d %d %d\n", right, failed, summary.duration, latency:percentile(99)))
end
