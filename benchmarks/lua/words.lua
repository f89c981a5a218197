-- Splits the text into words, counts them in a table, and sorts them: patterns, short strings and comparisons.
local text = ...
local counts, words = {}, {}
for word in text:lower():gmatch('%a+') do
  if not counts[word] then words[#words + 1] = word end
  counts[word] = (counts[word] or 0) + 1
end
table.sort(words)

local sum = 0
for rank, word in ipairs(words) do
  sum = (sum + rank * counts[word]) % 1000000007
end
return sum
