-- Builds and drops binary trees: many small tables, and work for the collector.
local function grow(depth)
  if depth == 0 then return {} end
  return { grow(depth - 1), grow(depth - 1) }
end

local function count(tree)
  if not tree[1] then return 1 end
  return 1 + count(tree[1]) + count(tree[2])
end

local nodes = 0
for depth = 4, 13 do
  nodes = nodes + count(grow(depth))
end
return nodes
