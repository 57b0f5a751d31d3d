; match_s moves a body with the free y under a blocked matching.
(solvcert 1)
(pattern c var "c")
(pattern d var "d")
(pattern c-d pair c d)
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(pattern i var "i")
(pattern x var "x")
(pattern y var "y")
(term v0 var 0)
(term v3 var 3)
(term t2 app v0 v3)
(term v1 var 1)
(term t4 pair v1 v0)
(term t5 match t4 a-b v0)
(term t6 match t2 c-d t5)   ; (c y)[<c,d>/<b, a>[<a,b>/x]]
(term t7 fail)
(term t8 lam i v0)
(term t9 pair t7 t8)        ; <fail, I>
(term t10 pair t8 t8)       ; <I, I>
(term t11 match t6 x t9)
(term t12 match t11 y t10)  ; ((c y)[<c,d>/<b, a>[<a,b>/x]])[x/<fail, I>][y/<I, I>]
(subject t6 "x" "y")

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow s2 o)        ; [o]->o
(type s4 multiset s3)       ; [[o]->o]
(type s5 product s4 none)   ; [[o]->o]*[]
(type s6 multiset s5)       ; [[[o]->o]*[]]
(type s7 product none s4)   ; []*[[o]->o]
(type s8 multiset s7)       ; [[]*[[o]->o]]
(typing) (sub o) (many s6) (sub s5) (many s8) (ax s7)
(pair s5) (many s4) (ax s3) (many none)
(app o) (ax s3) (many s2) (ax o)
(binding t9) (many s8) (pair s7) (many none) (many s4) (abs s3) (ax o)
(binding t10) (many s2) (pair o) (many none) (many none)
(context t12)
(match_s 0 l l) (subs 0 l l) (subs 1) (subs 2) (match_s 0) (subs 0 l) (subs 1) (dB 0) (subs 0) (subs 1)
(end)
