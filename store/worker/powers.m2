-- powers prints one line for an ideal: the length of I^n/(J*I^(n-1)) for n from 1 to last, and then
-- colength,regularity,v-number for each listed power. The syzygies of a power lie at its corners.
powers = (d1, d2, u1, u2, last, listed) -> (
    (a, m, b) := (A_{d1, 0}, A_{u1, u2}, A_{0, d2});
    I := ideal(a, m, b);
    J := if u1*d2 + u2*d1 < d1*d2 then ideal(m, a + b) else ideal(a, b);
    words := for n from 1 to last list
        toString(degree(A^1/(ideal leadTerm(J*I^(n-1)))) - degree(A^1/I^n));
    words = words | apply(listed, n -> (
        power := monomialIdeal flatten for i to n list for j to n - i list A_{i*d1 + j*u1, j*u2 + (n-i-j)*d2};
        steps := sort apply(power_*, g -> first exponents g);
        corners := apply(#steps - 1, k -> steps#(k+1)#0 + steps#k#1);
        demark(",", apply({colength(d1, d2, u1, u2, n), max corners - 1, min corners - 2}, toString))));
    print demark(" ", words));
