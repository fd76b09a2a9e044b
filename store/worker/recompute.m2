-- colength is that of I^n: the area under its staircase. degree(I^n) is far slower for a large n.
A = QQ(monoid[Variables => 2]);
colength = (d1, d2, u1, u2, n) -> (
    power := monomialIdeal flatten for a to n list for b to n - a list A_{a*d1 + b*u1, b*u2 + (n-a-b)*d2};
    corners := sort apply(power_*, g -> first exponents g);
    sum(#corners - 1, k -> (corners#(k+1)#0 - corners#k#0) * corners#k#1));

-- recompute prints one line for an ideal: whether the claimed generators generate the Rees ideal,
-- the colengths of I, I^n, I^(n+1), I^(n+2), and step,t0,t1,rees for each basis element.
P = QQ[T0, T1, X0, X1, X2];
recompute = (d1, d2, u1, u2, n, claimed) -> (
    S := QQ(monoid[gens P, Degrees => {{1,0,0}, {0,1,0}, {d1,0,1}, {u1,u2,1}, {0,d2,1}}]);
    R := QQ(monoid[Variables => 3, Degrees => {{1,0,0}, {0,1,0}, {0,0,1}}]);
    K := ker map(R, S, {R_0, R_1, R_0^d1*R_2, R_0^u1*R_1^u2*R_2, R_1^d2*R_2});
    words := {if K == ideal apply(claimed, g -> (map(S, P, gens S)) g) then "1" else "0"};
    words = words | apply({1, n, n+1, n+2}, k -> toString colength(d1, d2, u1, u2, k));
    -- Syzygies are alike in every version of Macaulay2, and its types of complexes are not.
    phi := mingens K;
    for i from 0 when numColumns phi > 0 do (
        words = words | apply(degrees source phi, d -> demark(",", apply(prepend(i, d), toString)));
        phi = mingens image syz phi);
    print demark(" ", words));
