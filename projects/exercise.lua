-- Touches what a C port gets wrong: longjmp, deep C calls, callbacks, number formats and files.
local words = {}
for word in ("the quick brown fox"):gmatch("%a+") do words[#words + 1] = word:upper() end
table.sort(words, function(a, b) return a > b end)
print(table.concat(words, " "))

print(pcall(error, "raised", 0))
local squares = coroutine.wrap(function() for i = 1, 3 do coroutine.yield(i * i) end end)
print(squares(), squares(), squares())

local function nest() return (("x"):gsub(".", nest)) end
print((select(2, pcall(nest))):match("stack overflow"))

print(string.format("%.3f %g %d %s", math.pi, 2 ^ 53, math.maxinteger, utf8.char(26085)))
print(string.unpack("<i8", string.pack("<i8", -5)))

local file = assert(io.open("scratch.txt", "w+"))
file:write("first\n", 42, "\n"):seek("set")
print(file:read("l", "n"))
file:close()
print(os.remove("scratch.txt"), os.date("!%F", 86400), load(string.dump(function() return "dumped" end))())
