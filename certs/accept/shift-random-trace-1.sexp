; A random shared trace of an open term, which a wrong renaming at a turn rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(pattern p2 pair p1 p0)
(pattern p3 pair p0 p2)
(term t0 fail)
(term t1 var 2)
(term t2 lam p3 t1)
(term t3 var 0)
(term t4 var 1)
(term t5 app t3 t4)
(term t6 app t3 t5)
(term t7 app t2 t6)
(term t8 match t7 p1 t4)
(term t9 match t0 p1 t8)
(term t10 pair t0 t0)
(term t11 match t1 p3 t6)
(term t12 match t11 p1 t4)
(term t13 match t10 p1 t12)
(term t14 app t0 t3)
(term t15 app t14 t4)

; fail x y
(subject t15 "x" "y")

; fail x y
 (trace t15)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t9 0)
 (instance 0)

(fact 3 derive 1)
 (raise t8 0)
 (instance 0)

(fact 4 differ 2 3 t8)

(fact 5 derive 4)
 (follow 0)
 (trace t13 r r lemma u 0 u l dB l lemma u u u r u u l l u l lemma lemma u u u u l l 3 3 u lemma u 4 4 4 4 4 u)

(fact 6 derive 1)

(close)
 (instance 0)

(end)
