; The derivation of an argument has a step too many.
(solvcert 1)
(pattern p0 var "i")
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 app t1 t2)
(subject t1)   ; t1 = I
(solvable)
(type s0 multiset) (type s1 product s0 s0) (type s2 multiset s1) (type s3 arrow s2 s1)
(typing) (abs s3) (ax s1)   ; s3 = [o]->o, s1 = o
(argument t2) (many s2) (pair s1) (many s0) (many s0) (many s0)   ; t2 = <I, I>, s2 = [o], s1 = o, s0 = []
(context t3) (dB 0) (subs 0)   ; t3 = I <I, I>
(end)
