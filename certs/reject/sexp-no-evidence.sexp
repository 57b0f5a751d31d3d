; Neither (solvable) nor (unsolvable) follows the subject.
(solvcert 1) (term t fail) (subject t)
(goal 0 t) (fail) (close) (instance 0)
(end)
