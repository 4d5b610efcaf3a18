-- For wrk: sends the raw requests in a file, in turn, and counts the replies that are correct.
--
-- The arguments are the file and a pattern. In the file, each request follows the text that the
-- pattern must find in its reply, and both end in a NUL byte. wrk does not say which connection a
-- reply came on, so one is correct if it is a 200 with the text of a request still unanswered.

local threads = {}
function setup(thread) table.insert(threads, thread) end

local requests, texts, unanswered = {}, {}, {}
local pattern, refresh, sent = nil, nil, 0
correct, wrong = 0, 0

function init(args)
  local file = assert(io.open(args[1], "rb"))
  for text, raw in file:read("*a"):gmatch("(%Z+)%z(%Z+)%z") do
    table.insert(texts, text)
    table.insert(requests, raw)
    unanswered[text] = 0
  end
  file:close()
  pattern = args[2]
  local template, found = requests[1]:gsub('"refreshToken": "[^"]+"', '"refreshToken": "%%s"')
  refresh = found > 0 and template
end

function request()
  local place = sent % #requests + 1
  sent = sent + 1
  unanswered[texts[place]] = unanswered[texts[place]] + 1
  return requests[place]
end

function response(status, headers, body)
  local text = (headers["x-vestibule-email"] or body or ""):match(pattern)
  if status ~= 200 or (unanswered[text] or 0) == 0 then
    wrong = wrong + 1
    return
  end
  unanswered[text], correct = unanswered[text] - 1, correct + 1
  if refresh then
    -- The new token joins the end of the queue, so none is ever sent twice.
    table.insert(texts, text)
    table.insert(requests, refresh:format(body:match('"refreshToken":"([^"]+)"')))
  end
end

function done(summary, latency)
  local errors = summary.errors
  local right, failed = 0, errors.timeout + errors.connect + errors.read + errors.write
  for _, thread in ipairs(threads) do
    right, failed = right + thread:get("correct"), failed + thread:get("wrong")
  end
  io.write(string.format("RESULT %d %d %d %d\n", right, failed, summary.duration, latency:percentile(99)))
end
