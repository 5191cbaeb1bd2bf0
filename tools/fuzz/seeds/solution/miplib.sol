=obj= 11
x 3
café 0.5
