; A random refutation by cases, which a wrong number for a new variable rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 fail)
(term t1 var 0)
(term t2 var 2)
(term t3 app t1 t2)
(term t4 lam p0 t3)
(term t5 var 1)
(term t6 pair t4 t5)
(term t7 pair t5 t1)
(term t8 match t1 p0 t7)
(term t9 lam p0 t8)
(term t10 var 4)
(term t11 lam p0 t10)
(term t12 app t2 t5)
(term t13 app t11 t12)
(term t14 lam p1 t13)
(term t15 pair t9 t14)
(term t16 app t6 t15)
(term t17 match t0 p1 t16)
(term t18 pair t1 t5)
(term t19 app t18 t15)
(term t20 pair t0 t5)
(term t21 app t20 t15)
(term t22 pair t0 t0)
(term t23 match t22 p1 t21)
(term t24 pair t16 t4)
(term t25 match t22 p1 t0)
(term t26 match t22 p1 t1)
(term t27 match t22 p1 t4)
(term t28 match t0 p1 t10)
(term t29 match t22 p1 t10)
(term t30 app t4 t2)
(term t31 app t0 t1)
(term t32 app t31 t5)

; fail x y
(subject t32 "x" "y")

; fail x y
 (trace t32)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t17 0)
 (instance 0)

(fact 3 derive 1)
 (raise t19 0)
 (instance 0)

(fact 4 touch 2 3 t21)

(fact 5 derive 4)
 (follow 0)
 (trace t23)

(fact 6 derive 1)

(fact 7 next)
 (instance 0)

(fact 8 derive 7)
 (follow 0)
 (trace t24)

(fact 9 derive 1)
 (raise t25 0)
 (instance 0)

(fact 10 split 9 6 7)

(fact 11 derive 1)

(fact 12 next)
 (instance 0)

(fact 13 also)

(fact 14 derive 13)
 (follow 0)
 (trace t26)

(fact 15 derive 12)
 (follow 0)
 (trace t27)

(fact 16 derive 1)
 (raise t28 0)
 (instance 0)

(fact 17 derive 1)
 (raise t10 0)
 (instance 0)

(fact 18 touch 16 17 t10)

(fact 19 derive 18)
 (follow 0)
 (trace t29)

(fact 20 derive 1)

(fact 21 next)
 (instance 0)

(fact 22 derive 21)
 (follow 0)
 (trace t30 l l u lemma l l lemma lemma u 0 0 0 0 0 u 0 0 u l 0 u lemma l 1 1 0 0 0 u r lemma u u u u u u)

(fact 23 derive 1)
 (raise t25 0)
 (instance 0)

(fact 24 split 23 6 7)

(fact 25 derive 1)

(close)
 (instance 0)

(end)
