; A random shared trace of an open term, which a wrong renaming at a turn rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 fail)
(term t1 var 1)
(term t2 lam p0 t1)
(term t3 var 2)
(term t4 app t2 t3)
(term t5 lam p0 t4)
(term t6 app t5 t1)
(term t7 match t0 p1 t6)
(term t8 pair t0 t0)
(term t9 var 0)
(term t10 lam p0 t9)
(term t11 app t10 t1)
(term t12 match t8 p1 t11)
(term t13 app t0 t9)
(term t14 app t13 t1)

; fail x y
(subject t14 "x" "y")

; fail x y
 (trace t14)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t7 0)
 (instance 0)

(fact 3 derive 1)
 (raise t6 0)
 (instance 0)

(fact 4 differ 2 3 t6)

(fact 5 derive 4)
 (follow 0)
 (trace t12 r l l lemma l l u lemma l lemma u 0 0 0 0 0 0 0 u l 0 u l 0 u u 1 u r u dB lemma subs u 0 0 u u lemma l u l lemma lemma u u u u u u)

(fact 6 derive 1)

(close)
 (instance 0)

(end)
