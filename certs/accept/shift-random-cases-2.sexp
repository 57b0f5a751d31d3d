; A random refutation by cases, which a wrong number for a new variable rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 fail)
(term t1 var 1)
(term t2 var 2)
(term t3 app t2 t1)
(term t4 pair t1 t3)
(term t5 lam p0 t4)
(term t6 app t5 t2)
(term t7 lam p0 t6)
(term t8 match t0 p1 t7)
(term t9 pair t2 t2)
(term t10 lam p0 t9)
(term t11 app t10 t2)
(term t12 lam p0 t11)
(term t13 lam p0 t0)
(term t14 app t13 t2)
(term t15 lam p0 t14)
(term t16 pair t0 t0)
(term t17 match t16 p1 t15)
(term t18 var 3)
(term t19 var 0)
(term t20 app t19 t18)
(term t21 pair t18 t20)
(term t22 pair t7 t21)
(term t23 match t16 p1 t0)
(term t24 match t16 p1 t21)
(term t25 pair t19 t19)
(term t26 var 8)
(term t27 app t25 t26)
(term t28 var 6)
(term t29 app t21 t28)
(term t30 app t0 t19)
(term t31 app t30 t1)

; fail x y
(subject t31 "x" "y")

; fail x y
 (trace t31)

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
 (raise t12 0)
 (instance 0)

(fact 4 touch 2 3 t15)

(fact 5 derive 4)
 (follow 0)
 (trace t17)

(fact 6 derive 1)

(fact 7 next)
 (instance 0)

(fact 8 derive 7)
 (follow 0)
 (trace t22)

(fact 9 derive 1)
 (raise t23 0)
 (instance 0)

(fact 10 split 9 10 11)

(fact 11 derive 1)

(fact 12 next)
 (instance 0)

(fact 13 derive 12)
 (follow 0)
 (trace t24)

(fact 14 derive 1)
 (raise t23 0)
 (instance 0)

(fact 15 split 14 10 11)

(fact 16 derive 1)

(fact 17 next)
 (instance 0)

(fact 18 also)

(fact 19 derive 18)
 (follow 0)
 (trace t27)

(fact 20 derive 17)
 (follow 0)
 (trace t29)

(fact 21 derive 1)
 (raise t23 0)
 (instance 0)

(fact 22 split 21 10 11)

(fact 23 derive 1)

(close)
 (instance 0)

(end)
