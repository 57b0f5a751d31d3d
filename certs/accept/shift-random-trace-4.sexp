; A random shared trace of an open term, which a wrong renaming at a turn rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(pattern p2 pair p1 p0)
(pattern p3 pair p0 p2)
(term t0 fail)
(term t1 var 7)
(term t2 var 1)
(term t3 var 8)
(term t4 match t2 p0 t3)
(term t5 match t2 p0 t4)
(term t6 match t1 p0 t5)
(term t7 lam p0 t6)
(term t8 var 3)
(term t9 app t7 t8)
(term t10 lam p0 t9)
(term t11 lam p0 t10)
(term t12 lam p3 t11)
(term t13 match t0 p1 t12)
(term t14 pair t0 t0)
(term t15 match t14 p1 t12)
(term t16 var 0)
(term t17 app t0 t16)
(term t18 app t17 t2)

; fail x y
(subject t18 "x" "y")

; fail x y
 (trace t18)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t13 0)
 (instance 0)

(fact 3 derive 1)
 (raise t12 0)
 (instance 0)

(fact 4 touch 2 3 t12)

(fact 5 derive 4)
 (follow 0)
 (trace t15 l r lemma u 0 0 u lemma l 0 u u 1 u r lemma l l l lemma lemma r u lemma r u lemma u 2 2 u u 4 r lemma u 5 5 5 5 u 4 u 4 2 u u l l 4 2 u u u u u)

(fact 6 derive 1)

(close)
 (instance 0)

(end)
