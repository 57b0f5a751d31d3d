; A random refutation by cases, which a wrong number for a new variable rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(pattern p2 pair p1 p0)
(term t0 fail)
(term t1 var 5)
(term t2 var 1)
(term t3 var 0)
(term t4 pair t2 t3)
(term t5 app t1 t4)
(term t6 lam p1 t5)
(term t7 lam p2 t6)
(term t8 match t0 p1 t7)
(term t9 var 6)
(term t10 app t9 t2)
(term t11 app t10 t1)
(term t12 var 2)
(term t13 pair t11 t12)
(term t14 app t1 t13)
(term t15 lam p1 t14)
(term t16 lam p2 t15)
(term t17 app t1 t0)
(term t18 lam p1 t17)
(term t19 lam p2 t18)
(term t20 pair t0 t0)
(term t21 match t20 p1 t19)
(term t22 var 8)
(term t23 app t2 t22)
(term t24 app t23 t3)
(term t25 var 9)
(term t26 pair t24 t25)
(term t27 pair t16 t26)
(term t28 var 3)
(term t29 pair t28 t12)
(term t30 pair t7 t29)
(term t31 match t20 p1 t0)
(term t32 match t20 p1 t29)
(term t33 app t0 t3)
(term t34 app t33 t2)

; fail x y
(subject t34 "x" "y")

; fail x y
 (trace t34)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t8 0)
 (instance 0)

(fact 3 derive 1)
 (raise t16 0)
 (instance 0)

(fact 4 touch 2 3 t19)

(fact 5 derive 4)
 (follow 0)
 (trace t21)

(fact 6 derive 1)

(fact 7 next)
 (instance 0)

(fact 8 also)

(fact 9 derive 8)
 (follow 0)
 (trace t27)

(fact 10 derive 7)
 (follow 0)
 (trace t30)

(fact 11 derive 1)
 (raise t31 0)
 (instance 0)

(fact 12 split 11 16 17)

(fact 13 derive 1)

(fact 14 next)
 (instance 0)

(fact 15 derive 14)
 (follow 0)
 (trace t32)

(fact 16 derive 1)
 (raise t31 0)
 (instance 0)

(fact 17 split 16 16 17)

(fact 18 derive 1)

(fact 19 next)
 (instance 0)

(fact 20 derive 19)
 (follow 0)
 (trace t0 app_f lemma lemma u 0 u 0 1 1 0 1)

(fact 21 derive 1)
 (raise t31 0)
 (instance 0)

(fact 22 split 21 16 17)

(fact 23 derive 1)

(close)
 (instance 0)

(end)
