-- Protected calls, of which one in ten fails: setjmp and longjmp.
local function check(n)
  if n % 10 == 0 then error(n) end
  return 1
end

local sum = 0
for n = 1, 5000 do
  local _, value = pcall(check, n)
  sum = sum + value
end
return sum
