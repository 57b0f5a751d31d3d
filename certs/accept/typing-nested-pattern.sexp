; A nested pattern, whose leftmost variable is index 0, and an argument that is never typed.
(solvcert 1)
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(pattern c var "c")
(pattern a-b-c pair a-b c)
(pattern d var "d")
(pattern i var "i")
(pattern w var "w")
(pattern e var "e")
(pattern f var "f")
(pattern e-f pair e f)
(pattern g var "g")
(pattern e-f-g pair e-f g)
(pattern h var "h")
(term v2 var 2)
(term v3 var 3)
(term t2 app v2 v3)
(term t3 lam d t2)
(term t4 lam a-b-c t3)      ; \<<a,b>,c> d.b c
(term t5 fail)
(term v0 var 0)
(term t7 lam i v0)
(term t8 pair t5 t7)
(term t9 pair t7 t7)
(term t10 pair t8 t9)       ; <<fail, I>, <I, I>>
(term t11 app v0 v0)
(term t12 lam w t11)
(term t13 app t12 t12)      ; Omega
(term t14 lam h t2)
(term t15 lam e-f-g t14)
(term t16 app t15 t10)
(term t17 app t16 t13)      ; (\<<e,f>,g> h.f g) <<fail, I>, <I, I>> Omega
(subject t4)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow s2 o)        ; [o]->o
(type s4 multiset s3)       ; [[o]->o]
(type s5 product none s4)   ; []*[[o]->o]
(type s6 multiset s5)       ; [[]*[[o]->o]]
(type s7 product s6 s2)     ; [[]*[[o]->o]]*[o]
(type s8 multiset s7)       ; [[[]*[[o]->o]]*[o]]
(type s9 arrow none o)      ; []->o
(type s10 arrow s8 s9)      ; [[[]*[[o]->o]]*[o]]->[]->o
(typing) (abs s10) (abs s9) (app o) (ax s3) (many s2) (ax o)
(argument t10) (many s8) (pair s7)
(many s6) (pair s5) (many none) (many s4) (abs s3) (ax o) (many s2) (pair o) (many none) (many none)
(argument t13) (many none)
(context t17)
(dB 0 l) (match_s 0) (match_s 0 l) (dB 2) (subs 0) (subs 0) (subs 0) (subs 0) (dB 0) (subs 0)
(end)
