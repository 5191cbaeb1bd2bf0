min x + 2 café
st
 r: x - café >= 1
end
