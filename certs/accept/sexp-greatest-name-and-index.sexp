; A name of 255 bytes, one that begins with a digit, free names in byte order, and the index 2³¹−2.
(solvcert 1)
(term t0 fail) (term t1 var 0) (term t2 app t0 t1) (term t3 var 1) (term t4 app t2 t3)
(pattern long var "nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn")
(pattern digit var "1st") (term far var 2147483646)
(subject t4 "Z" "a")   ; t4 = fail #0 #1
(unsolvable)
(goal 0 t4 any any) (la_f 0 l) (la_f 1) (fail)   ; t4 = fail #0 #1
(close) (instance 0 t1 t3)   ; t1 = #0, t3 = #1
(end)
