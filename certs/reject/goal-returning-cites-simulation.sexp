; A goal that returns is an instance of one that simulates.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t1 p3 t2)
(term t4 pair t0 t0)
(subject t3)   ; t3 = I[<a,b>/<I, I>]
(trace t3)   ; t3 = I[<a,b>/<I, I>]
(unsolvable)
(goal 0 t2) (returns 0) (instance 1 t1)   ; t2 = <I, I>, t1 = I
(goal 1 t4 any) (simulates) (parts)   ; t4 = <#0, #0>
(goal 2 t3) (call 0 r) (instance 0) (cases 0)   ; t3 = I[<a,b>/<I, I>]
(close) (instance 2)
(end)
