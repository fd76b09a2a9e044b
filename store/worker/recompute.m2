-- recompute prints one line for an ideal: whether the claimed generators generate the Rees ideal,
-- the colengths of I, I^n, I^(n+1), I^(n+2), and step,t0,t1,rees for each basis element.
P = QQ[T0, T1, X0, X1, X2];
recompute = (d1, d2, u1, u2, n, claimed) -> (
    S := QQ(monoid[gens P, Degrees => {{1,0,0}, {0,1,0}, {d1,0,1}, {u1,u2,1}, {0,d2,1}}]);
    R := QQ(monoid[Variables => 3, Degrees => {{1,0,0}, {0,1,0}, {0,0,1}}]);
    K := ker map(R, S, {R_0, R_1, R_0^d1*R_2, R_0^u1*R_1^u2*R_2, R_1^d2*R_2});
    F := res K;
    A := QQ(monoid[Variables => 2]);
    I := monomialIdeal(A_0^d1, A_0^u1*A_1^u2, A_1^d2);
    words := {if K == ideal apply(claimed, g -> (map(S, P, gens S)) g) then "1" else "0"};
    words = words | apply({1, n, n+1, n+2}, k -> toString degree(I^k));
    for i from 0 to length F - 1 do
        words = words | apply(degrees F_(i+1), d -> demark(",", apply(prepend(i, d), toString)));
    print demark(" ", words));
