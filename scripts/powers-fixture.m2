-- Prints a line of JSON for each ideal, with what Macaulay2 finds for its first powers. Of the
-- catalogue it uses only the choice of the reduction J.
R = (ZZ/32003)[x, y];
m = ideal(x, y);
toJSON = value -> replace("\\}", "]", replace("\\{", "[", toString value));
field = (name, value) -> "\"" | name | "\":" | toJSON value;
degreesOf = F -> sort apply(degrees F, first);
exponentsOf = I -> sort apply(I_*, g -> first exponents g);
colength = I -> degree(R^1 / I);

describePower = (I, J, n) -> (
    P := trim I^n;
    C := res module P;
    socle := select((trim(P : m))_*, g -> g % P != 0);
    -- J can have zeros away from the origin. Adding I^k removes them, and by Nakayama's lemma
    -- changes nothing at the origin once the length has stopped growing with k.
    Q := J * I^(n-1);
    k := n + 1;
    while colength(Q + I^k) < colength(Q + I^(k+1)) do k = k + 1;
    "{" | demark(",", {
        field("regularity", regularity module P), field("v_number", min apply(socle, g -> first degree g)),
        field("colength", colength P), field("lambda", colength(Q + I^k) - colength P),
        field("degrees", {degreesOf C_0, degreesOf C_1})}) | "}");

-- The bigraded shifts of the Rees ideal of a plane curve, by T-degree and X-degree.
bidegrees = (d, u) -> (
    S := (ZZ/32003)(monoid[Variables => 5, Degrees => {{1,0}, {1,0}, {0,1}, {0,1}, {0,1}}]);
    Rz := (ZZ/32003)(monoid[Variables => 3]);
    C := res module trim kernel map(Rz, S, {Rz_0, Rz_1, Rz_{d,0,1}, Rz_{u,d-u,1}, Rz_{0,d,1}});
    apply(3, k -> sort degrees C_k));

describeIdeal = (d1, d2, u1, u2, powers) -> (
    I := ideal(x^d1, x^u1 * y^u2, y^d2);
    J := if u1 * d2 + u2 * d1 < d1 * d2 then ideal(x^d1 + y^d2, x^u1 * y^u2) else ideal(x^d1, y^d2);
    fields := {field("ideal", {d1, d2, u1, u2}), field("reduction", apply(J_*, exponents)),
        "\"powers\":[" | demark(",", apply(toList(1..powers), n -> describePower(I, J, n))) | "]"};
    if max(d1, d2) <= 5 then (
        closure := trim integralClosure I;
        fields = fields | {field("closure", exponentsOf closure), field("closure_regularity", regularity module closure)});
    if d1 == d2 and u1 + u2 == d1 then fields = append(fields, field("bidegrees", bidegrees(d1, u1)));
    print("{" | demark(",", fields) | "}"));

for d1 from 2 to 6 do for d2 from 2 to 6 do for u1 from 1 to d1 - 1 do for u2 from 1 to d2 - 1 do
    describeIdeal(d1, d2, u1, u2, 7);
-- Late stabilities, each side, and exponents up to 100.
scan({(7,7,2,5), (7,5,2,3), (12,11,9,1), (11,12,1,9), (15,13,9,6), (21,21,6,15), (12,11,5,6), (13,13,5,8), (20,19,14,1),
      (30,29,11,18), (55,34,21,21), (100,99,37,63)},
    i -> describeIdeal(append(i, 12)));
