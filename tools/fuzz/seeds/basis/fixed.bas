NAME          two words
* a comment
 XL two words no side   1.5
 LL y
ENDATA
