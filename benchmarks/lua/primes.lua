-- A sieve: the interpreter's loop, and little else.
local limit = 100000
local composite, primes = {}, 0
for n = 1, limit do composite[n] = false end
for n = 2, limit do
  if not composite[n] then
    primes = primes + 1
    for multiple = n * n, limit, n do composite[multiple] = true end
  end
end
return primes
