-- Prints what Macaulay2 finds for each ideal of the engine's fixture, as one JSON object a line.
-- It uses none of the paper's formulas. macaulay2-fixture.sh runs it.

exhaustiveDegree = 10;
largePerSide = 120;
leastGenerators = 8;

-- reesIdeal would reorder the generators, so the Rees map is written out. The block order needs its
-- explicit weights: {3,2} would weigh the variables by their multidegrees.
R = QQ[t0, t1, z, Degrees => {{1,0,0}, {0,1,0}, {0,0,1}}];
reesKernel = (d1, d2, u1, u2) -> (
    S := QQ(monoid[getSymbol "X1", getSymbol "X0", getSymbol "X2", getSymbol "T1", getSymbol "T0",
        Degrees => {{u1,u2,1}, {d1,0,1}, {0,d2,1}, {0,1,0}, {1,0,0}}, Heft => {1,1,1},
        MonomialOrder => {GRevLex => {1,1,1}, GRevLex => {1,1}}]);
    trim ker map(R, S, {t0^u1*t1^u2*z, t0^d1*z, t1^d2*z, t1, t0}));

json = x -> if instance(x, VisibleList) then "[" | demark(",", json \ toList x) | "]" else toString x;

-- The exponents of a binomial's lead and tail, each in the order T0, T1, X0, X1, X2.
leadAndTail = f -> (
    assert(size f == 2 and sum(leadCoefficient \ terms f) == 0);
    apply(exponents f, e -> e_{4,3,1,0,2}));

-- The degrees of the minimal resolution of an ideal, step by step. res can take minutes over this
-- when the exponents are large.
resolutionDegrees = K -> (
    m := mingens K;
    while numColumns m > 0 list sort degrees source m do m = mingens image syz m);

-- "graded_depth" is the depth of the associated graded ring S/(J + I), by Auslander-Buchsbaum.
report = (d1, d2, u1, u2, J) -> (
    S := ring J;
    I := ideal(S_4^d1, S_4^u1*S_3^u2, S_3^d2);
    print concatenate(
        "{\"ideal\":", json {d1, d2, u1, u2},
        ",\"generators\":", json sort(leadAndTail \ J_*),
        ",\"groebner\":", json sort(leadAndTail \ first entries gens gb J),
        ",\"degrees\":", json resolutionDegrees J,
        ",\"graded_depth\":", json(5 - #resolutionDegrees(J + I)), "}"));

for d1 from 2 to exhaustiveDegree do for d2 from 2 to exhaustiveDegree do
    for u1 from 1 to d1 - 1 do for u2 from 1 to d2 - 1 do
        report(d1, d2, u1, u2, reesKernel(d1, d2, u1, u2));

-- Park and Miller's generator, so that the choice does not depend on Macaulay2's version.
state = 1;
draw = (low, high) -> (state = state * 48271 % 2147483647; low + state % (high - low + 1));

-- Long resolutions lie near the line u1/d1 + u2/d2 = 1. Take a point on it, move u1 and u2 by at
-- most one towards the side, and keep the ideal if Macaulay2 finds enough generators.
seen = new MutableHashTable;
for side from -1 to 1 do (
    kept := 0;
    while kept < largePerSide do (
        t := draw(7, 60);
        p := draw(1, t - 1);
        (m, n) := (draw(1, 40), draw(1, 40));
        shift := side * {{1,0}, {0,1}, {1,1}}#(draw(0, 2));
        (d1, d2, u1, u2) := (m*t, n*t, m*p + shift#0, n*(t - p) + shift#1);
        if min(u1, u2, d1 - u1, d2 - u2) < 1 or max(d1, d2) <= exhaustiveDegree then continue;
        if seen#?(d1, d2, u1, u2) then continue;
        seen#(d1, d2, u1, u2) = true;
        J := reesKernel(d1, d2, u1, u2);
        if numgens J < leastGenerators then continue;
        report(d1, d2, u1, u2, J);
        kept = kept + 1));
