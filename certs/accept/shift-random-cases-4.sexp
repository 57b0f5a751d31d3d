; A random refutation by cases, which a wrong number for a new variable rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 fail)
(term t1 var 6)
(term t2 lam p1 t1)
(term t3 var 2)
(term t4 match t3 p0 t0)
(term t5 app t2 t4)
(term t6 var 0)
(term t7 app t5 t6)
(term t8 lam p0 t7)
(term t9 lam p1 t8)
(term t10 match t0 p1 t9)
(term t11 var 4)
(term t12 app t11 t6)
(term t13 app t12 t6)
(term t14 lam p0 t13)
(term t15 lam p1 t14)
(term t16 app t0 t6)
(term t17 lam p0 t16)
(term t18 lam p1 t17)
(term t19 pair t0 t0)
(term t20 match t19 p1 t18)
(term t21 var 1)
(term t22 var 5)
(term t23 app t21 t22)
(term t24 pair t15 t23)
(term t25 var 3)
(term t26 lam p1 t25)
(term t27 match t11 p0 t0)
(term t28 app t26 t27)
(term t29 pair t9 t28)
(term t30 match t19 p1 t0)
(term t31 match t19 p1 t23)
(term t32 match t19 p1 t28)
(term t33 var 8)
(term t34 app t28 t33)
(term t35 app t16 t21)

; fail x y
(subject t35 "x" "y")

; fail x y
 (trace t35)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t10 0)
 (instance 0)

(fact 3 derive 1)
 (raise t15 0)
 (instance 0)

(fact 4 touch 2 3 t18)

(fact 5 derive 4)
 (follow 0)
 (trace t20)

(fact 6 derive 1)

(fact 7 next)
 (instance 0)

(fact 8 also)

(fact 9 derive 8)
 (follow 0)
 (trace t24)

(fact 10 derive 7)
 (follow 0)
 (trace t29)

(fact 11 derive 1)
 (raise t30 0)
 (instance 0)

(fact 12 split 11 12 13)

(fact 13 derive 1)

(fact 14 next)
 (instance 0)

(fact 15 also)

(fact 16 derive 15)
 (follow 0)
 (trace t31 l r lemma u 0 0 u l u u)

(fact 17 derive 14)
 (follow 0)
 (trace t32)

(fact 18 derive 1)
 (raise t30 0)
 (instance 0)

(fact 19 split 18 12 13)

(fact 20 derive 1)

(fact 21 next)
 (instance 0)

(fact 22 derive 21)
 (follow 0)
 (trace t34)

(fact 23 derive 1)
 (raise t30 0)
 (instance 0)

(fact 24 split 23 12 13)

(fact 25 derive 1)

(close)
 (instance 0)

(end)
