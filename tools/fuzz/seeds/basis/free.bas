NAME
 XU x less
 UL café
 XS y band
 SB two
ENDATA
