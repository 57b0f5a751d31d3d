; Two matchings have different patterns of three variables.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(pattern p4 var "c") (pattern p5 pair p3 p4) (pattern p6 pair p2 p4) (pattern p7 pair p1 p6)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 pair t2 t1)
(term t4 match t1 p5 t3) (term t5 fail) (term t6 match t1 p7 t3) (term t7 pair t4 t6)
(term t8 pair t0 t0)
(subject t4)   ; t4 = I[<<a,b>,c>/<<I, I>, I>]
(trace t4)   ; t4 = I[<<a,b>,c>/<<I, I>, I>]
(unsolvable)
(goal 0 t5) (fail)   ; t5 = fail
(goal 1 t7) (simulates) (parts) (instance 2 t1) (instance 2 t3)   ; t7 = <I[<<a,b>,c>/<<I, I>, I>], I[<a,<b,c>>/<<I, I>, I>]>, t1 = I, t3 = <<I, I>, I>
(goal 2 t8 any) (simulates) (parts)   ; t8 = <#0, #0>
(fact 1 derive 0) (raise t6 0) (instance 1)   ; t6 = I[<a,<b,c>>/<<I, I>, I>]
(fact 2 derive 1) (follow 0) (trace t5 match_s match_f)   ; t5 = fail
(close) (instance 0)
(end)
