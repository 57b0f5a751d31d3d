; Four differences under 3, 3, 3 and 0 bound variables; empty traces and splits pin the facts and counts of the cases.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 var "c")
(pattern p4 pair p2 p3) (pattern p5 pair p1 p4) (pattern p6 pair p1 p2) (pattern p7 pair p6 p3)
(term t0 fail) (term t1 var 0) (term t2 app t0 t1) (term t3 var 1) (term t4 app t2 t3)
(term t5 lam p0 t1) (term t6 var 3) (term t7 app t1 t6) (term t8 app t7 t3) (term t9 var 2)
(term t10 pair t8 t9) (term t11 match t10 p5 t3) (term t12 match t5 p7 t11) (term t13 var 4)
(term t14 app t9 t13) (term t15 app t14 t1) (term t16 app t3 t6) (term t17 pair t15 t16)
(term t18 match t17 p5 t1) (term t19 app t0 t0) (term t20 pair t19 t0) (term t21 match t20 p5 t0)
(term t22 pair t0 t0) (term t23 match t22 p6 t21) (term t24 app t9 t1) (term t25 pair t11 t24)
(term t26 var 7) (term t27 app t26 t3) (term t28 pair t18 t27) (term t29 pair t11 t6)
(term t30 var 5) (term t31 pair t18 t30) (term t32 pair t11 t13) (term t33 var 6)
(term t34 app t33 t1) (term t35 pair t18 t34) (term t36 pair t11 t3) (term t37 pair t18 t1)
(subject t4 "x" "y")   ; t4 = fail #0 #1
(trace t0 l la_f u la_f)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t12 0) (instance 0)   ; t12 = I[<<a,b>,c>/<(a #0) b, c>[<a,<b,c>>/#1]]
(fact 2 derive 0) (raise t18 0) (instance 0)   ; t18 = <(c #1) a, b #0>[<a,<b,c>>/#0]
(fact 3 touch 1 2 t21)   ; t21 = <fail fail, fail>[<a,<b,c>>/fail]
(fact 4 derive 3) (follow 0) (trace t23)   ; t23 = <fail, fail>[<a,b>/<fail fail, fail>[<a,<b,c>>/fail]]
(fact 5 split 1 2 3)
(fact 6 derive 0)
(fact 7 next) (instance 0)
(fact 8 also)
(fact 9 derive 7) (follow 0) (trace t25)   ; t25 = <<a #0 b, c>[<a,<b,c>>/#1], #2 #0>
(fact 10 derive 8) (follow 0) (trace t28)   ; t28 = <<c #1 a, b #0>[<a,<b,c>>/#0], #7 #1>
(fact 11 split 1 12 13)
(fact 12 derive 8) (rewrite 8 l 0 l)
(fact 13 derive 0)
(fact 14 next) (instance 0)
(fact 15 derive 0)
(fact 16 next) (instance 0)
(fact 17 derive 0)
(fact 18 next) (instance 0)
(fact 19 also)
(fact 20 derive 18) (follow 0) (trace t29)   ; t29 = <<a #0 b, c>[<a,<b,c>>/#1], #3>
(fact 21 derive 19) (follow 0) (trace t31)   ; t31 = <<c #1 a, b #0>[<a,<b,c>>/#0], #5>
(fact 22 split 1 12 13)
(fact 23 derive 19) (rewrite 19 l 0 l)
(fact 24 derive 0)
(fact 25 next) (instance 0)
(fact 26 derive 0)
(fact 27 next) (instance 0)
(fact 28 derive 0)
(fact 29 next) (instance 0)
(fact 30 also)
(fact 31 derive 29) (follow 0) (trace t32)   ; t32 = <<a #0 b, c>[<a,<b,c>>/#1], #4>
(fact 32 derive 30) (follow 0) (trace t35)   ; t35 = <<c #1 a, b #0>[<a,<b,c>>/#0], #6 #0>
(fact 33 split 1 12 13)
(fact 34 derive 30) (rewrite 30 l 0 l)
(fact 35 derive 0)
(fact 36 next) (instance 0)
(fact 37 derive 0)
(fact 38 next) (instance 0)
(fact 39 derive 0)
(fact 40 next) (instance 0)
(fact 41 also)
(fact 42 derive 40) (follow 0) (trace t36)   ; t36 = <<a #0 b, c>[<a,<b,c>>/#1], #1>
(fact 43 derive 41) (follow 0) (trace t37)   ; t37 = <<c #1 a, b #0>[<a,<b,c>>/#0], #0>
(fact 44 split 1 6 7)
(fact 45 derive 41) (rewrite 41 l 0 l)
(fact 46 derive 0)
(fact 47 next) (instance 0)
(fact 48 derive 0)
(fact 49 next) (instance 0)
(fact 50 derive 0)
(close) (instance 0)
(end)
