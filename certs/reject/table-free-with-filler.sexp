; A free variable is called fail, followed by an invisible letter.
(solvcert 1) (term t fail) (term v0 var 0) (term v1 var 1) (term a app t v0) (term b app a v1)
(subject b "a" "failㅤ")
(unsolvable) (goal 0 b any any) (enter 0 l l) (fail) (close) (instance 0 v0 v1)
(end)
