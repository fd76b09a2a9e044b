------------------------------------------------------------------------------------------------------
-- The checker. It is the same for every statement.
--
-- A case is a set of ideals: those that its coordinates give at the whole points >= 0 of R where all
-- its facts are >= 0. The checker derives the cases of each rule itself, and wants a proof of each.
------------------------------------------------------------------------------------------------------
recursionLimit = 5000;
demand = (ok, why) -> if not ok then error("the certificate is REJECTED: " | why);
inR = p -> (demand(instance(p, ZZ) or instance(p, R), toString p | " is no polynomial with whole coefficients"); promote(p, R));

-- Signs. "tight p" is >= 0 at the same whole points as p, and "opposite p" at just the others.
coefs = p -> last \ listForm p;
evident = p -> all(coefs p, k -> k >= 0);
constantOf = p -> if p == 0 then 0 else ((m, k) := last listForm p; if sum m == 0 then k else 0);
isNumeral = p -> p == constantOf p;
contentOf = p -> gcd prepend(0, coefs p);
roundDown = (p, g) -> if g <= 1 then p else inR sum(listForm p, (m, k) -> (k // g) * R_m);
tight = p -> roundDown(p, contentOf(p - constantOf p));
opposite = p -> -p - 1;
with = (c, changes) -> merge(c, hashTable changes, (old, now) -> now);
assume = (c, ps) -> with(c, {"facts" => c#"facts" | (tight \ ps)});
knows = (c, p) -> (q := tight inR p; any(prepend(0_R, c#"facts"), f -> isNumeral(q - f) and constantOf(q - f) >= 0));

-- A claim {p} has no negative coefficient. In {p, {weight, root, factors}, ...}, p < 0 would make each
-- weight * root^2 * product factors >= 0, although their sum is plainly negative.
follows = (c, claim) -> (
    if #claim == 1 then return evident inR claim#0;
    otherwise := assume(c, {opposite inR claim#0});
    summands := drop(claim, 1);
    all(summands, s -> evident inR s#0 and all(s#2, f -> knows(otherwise, f)))
    and evident opposite sum(summands, s -> inR s#0 * (inR s#1)^2 * product(s#2, inR)));

-- The columns that are polynomials (theorems "coordinates" and "e1"), as pairs of numerator and denominator.
polynomialColumns = c -> (
    if c#"chart" == "exponents" then (
        (s1, t1, s2, t2) := toSequence c#"at";
        return hashTable {"u1" => {s1 + 1, 1_R}, "d1" => {s1 + t1 + 2, 1_R}, "u2" => {s2 + 1, 1_R}, "d2" => {s2 + t2 + 2, 1_R}});
    (pU, pL, qU, qL, x, y, gapA, gapB) := toSequence c#"at";
    (tU, tL, p, q, t) := (pU + qU, pL + qL, pU + pL, qU + qL, pU + pL + qU + qL);
    (m, pm, n, qn) := if c#"side" == 0 then (tL, pL, tU, qU) else (tU, pU, tL, qL);
    hashTable {
        "d1" => {t*x + m*gapA, 1_R}, "u1" => {p*x + pm*gapA, 1_R}, "d2" => {t*y + n*gapB, 1_R}, "u2" => {q*y + qn*gapB, 1_R},
        "p" => {p, 1_R}, "t" => {t, 1_R}, "upper_t" => {tU, 1_R}, "side" => {inR c#"side", 1_R},
        "e1" => {t*(t-1)*x*y + (t-1)*(n-1)*x*gapB + (t-1)*(m-1)*gapA*y + (m-1)*(n-1)*gapA*gapB, 2_R}});

-- lambda_n while the walk's latest fractions are U and L, each {p, t} (theorem "reduction").
lambdaAt = (c, cols, U, L) -> (
    formA := f -> cols#"u1"#0 * f#1 - cols#"d1"#0 * f#0;
    formB := f -> cols#"u2"#0 * f#1 - cols#"d2"#0 * (f#1 - f#0);
    if c#"side" == 0 then formB U * formA L else formA U * formB L);

-- The sum of weight(n) * lambda_n over 1 <= n <= final, or null if the path to p/t is not known so far.
lambdaSum = (c, cols, final, weight) -> (
    (U, L, n, total) := ({1, 1}, {0, 1}, 1, 0_R);
    while true do (
        M := U + L;
        total = total + sum(toList(n .. min(final, M#1 - 1)), weight) * lambdaAt(c, cols, U, L);
        n = M#1;
        excess := cols#"p"#0 * M#1 - cols#"t"#0 * M#0;
        if n > final or excess == 0 then return {total, 1_R};
        if knows(c, excess - 1) then L = M else if knows(c, opposite excess) then U = M else return null));

-- A value is {numerator, denominator > 0}, or null where it is not known. A known value is never NULL.
lowest = (a, b) -> if b == 1 then {a, b} else (g := gcd(contentOf a, contentOf b); {roundDown(a, g), roundDown(b, g)});
addUp = (f, g) -> if f#1 == g#1 then lowest(f#0 + g#0, f#1) else lowest(f#0*g#1 + g#0*f#1, f#1*g#1);
takeAway = (f, g) -> addUp(f, {-g#0, g#1});
multiplied = (f, g) -> lowest(f#0*g#0, f#1*g#1);
numeral = f -> if f#1 == 1 and isNumeral f#0 then constantOf f#0;
headOf = n -> if instance(n, List) then n#0 else "";
member' = (x, names) -> any(names, y -> x === y);
conditions = {"=", "<", "<=", ">", ">=", "not", "and", "or", "is null"};
integral = n -> (instance(n, ZZ) or instance(n, String)
    or member'(headOf n, {"call", "floor", "ceil", "isqrt", "gcd", "lcm", "binomial"})
    or member'(headOf n, {"neg", "+", "-", "*", "abs", "min", "max"}) and all(drop(n, 1), integral));

-- The operations that are short for others, and the columns that have a formula.
spelledOut = n -> (
    if instance(n, String) and formulas#?n then return spelledOut formulas#n;
    if not instance(n, List) or #n == 1 then return n;
    (o, a, b) := (n#0, n#1, last n);
    longer := if o == "abs" then {"max", a, {"neg", a}}
        else if o == "sign" then {"-", {">", a, 0}, {"<", a, 0}}
        else if o == "ceil" then {"neg", {"floor", {"neg", a}}}
        else if o == "trunc" then {"if", {">=", a, 0}, {"floor", a}, {"ceil", a}}
        else if o == "mod" then {"-", a, {"*", b, {"floor", {"/", a, b}}}}
        else if o == "lcm" then {"if", {"=", {"gcd", a, b}, 0}, 0, {"/", {"abs", {"*", a, b}}, {"gcd", a, b}}}
        else if o == "congruent" then {"=", {"mod", {"-", a, n#2}, b}, 0}
        else if o == "in" then fold((some, item) -> {"or", some, {"=", a, item}}, 0, drop(n, 2))
        else if o == "!=" then {"not", {"=", a, b}}
        else if o == "implies" then {"or", {"not", a}, b}
        else if o == "iff" then {"=", a, b}
        else if o == "=" and headOf b == "family" then {"and", {"and", {"=", "side", b#3}, {"=", "t", b#2}}, {"=", "p", b#1}}
        else if o == "call" and a == "h" then {"-", {"call", "lambda", b}, {"call", "lambda", {"+", b, 1}}}
        else if o == "call" and a == "power_generators" then {"if", {">=", b, 1},
            {"-", {"binomial", {"+", b, 2}, 2}, {"binomial", {"max", {"-", {"+", b, 2}, "t"}, 0}, 2}}, {"null"}};
    if longer === null then n else spelledOut longer);

-- Whether the statement is sure to be true throughout a case. "sure", "atLeast", "void" and "defined"
-- answer true only where they are certain, so that their false is never negated.
trueIn = c -> (
    cols := polynomialColumns c;
    walked := c#"chart" == "sides";
    local worth; local sure; local atLeast; local void; local defined;
    unknown := key -> (found := select(c#"unknowns", u -> u#0 == key#0 and u#1 == key#1 and u#2 == key#2);
        if #found > 0 then {(last found)#3, 1_R});
    scaled := (f, b) -> if f =!= null then lowest(f#0, b);
    either := (test, yes, no) -> if sure(test, true) then worth yes else if sure(test, false) then worth no;
    divided := (f, g, divisor) -> if atLeast(divisor, 0, 1) then multiplied(f, {g#1, g#0})
        else if atLeast(0, divisor, 1) then multiplied(f, {-g#1, -g#0});
    column := n -> if sides#?n then {inR sides#n, 1_R}
        else if cols#?n then lowest toSequence cols#n
        else if n == "side" then (
            excess := cols#"u1"#0 * cols#"d2"#0 + cols#"u2"#0 * cols#"d1"#0 - cols#"d1"#0 * cols#"d2"#0;
            if knows(c, opposite excess) then worth "below" else if knows(c, excess - 1) then worth "above"
            else if knows(c, excess) and knows(c, -excess) then worth "on")
        else if n == "betti0" and walked then (if c#"open" then unknown {"betti", 0, 0} else {3 + c#"letters", 1_R})
        else if n == "e2" and walked then (t := numeral cols#"t";
            if t =!= null and t <= 2000 then lambdaSum(c, cols, t, j -> j - 1) else scaled(unknown {"e2", 0, 0}, 2_R));
    called := (name, k) -> if k === null or k < 0 or not walked then null
        else if name == "lambda" then (if k == 0 then worth "e0" else lambdaSum(c, cols, k, j -> if j == k then 1 else 0))
        else if name == "power_colength" and k > 0 then (
            (e, lost) := (worth "e0", lambdaSum(c, cols, k, j -> k + 1 - j));
            if e =!= null and lost =!= null then takeAway(multiplied(e, worth binomial(k + 1, 2)), lost));
    worth = memoize(node -> (
        n := spelledOut node;
        if instance(n, ZZ) or instance(n, QQ) then return {inR numerator(n/1), inR denominator(n/1)};
        if instance(n, String) then return column n;
        o := n#0;
        if o == "null" then return null;
        if member'(o, conditions) then return either(n, 1, 0);
        if o == "if" then return either(n#1, n#2, n#3);
        if o == "coalesce" then return if void n#1 then worth n#2 else worth n#1;
        if o == "nullif" then return if sure({"=", n#1, n#2}, false) then worth n#1;
        (a, b) := (if o == "call" then n#2 else n#1, last n);
        (f, g) := (worth a, worth b);
        if f === null or g === null then return null;
        (k, wholeA, wholeB) := (numeral g, f#1 == 1 or integral a, g#1 == 1 or integral b);
        if o == "call" then called(n#1, k)
        else if o == "neg" then {-f#0, f#1}
        else if o == "+" then addUp(f, g)
        else if o == "-" then takeAway(f, g)
        else if o == "*" then multiplied(f, g)
        else if o == "/" then divided(f, g, b)
        else if o == "min" then (if atLeast(b, a, 0) then f else if atLeast(a, b, 0) then g)
        else if o == "max" then (if atLeast(a, b, 0) then f else if atLeast(b, a, 0) then g)
        else if o == "floor" then (if wholeA then f else unknown {"floor", f#0, f#1})
        else if o == "isqrt" then (
            if f#1 != 1 then f = unknown {"floor", f#0, f#1};
            if f =!= null then unknown {"isqrt", f#0, 0})
        else if o == "^" and k =!= null then (
            if k < 0 then f = divided(worth 1, f, a);
            if f =!= null then lowest((f#0)^(abs k), (f#1)^(abs k)))
        else if o == "binomial" and k =!= null and wholeA then (
            if k < 0 then worth 0 else fold(multiplied, worth(1/k!), apply(k, j -> takeAway(f, worth j))))
        else if o == "gcd" and wholeA and wholeB then scaled(unknown {"gcd", f#0*g#1, g#0*f#1}, f#1*g#1)));
    -- a >= b for strict = 0, and a > b for strict = 1.
    atLeast = (a, b, strict) -> (
        if headOf a == "sqrt" then return atLeast(a#1, 0, 0) and (atLeast(0, b, 1) or atLeast(a#1, {"*", b, b}, strict));
        if headOf b == "sqrt" then return atLeast(b#1, 0, 0) and atLeast(a, 0, 0) and atLeast({"*", a, a}, b#1, strict);
        (f, g) := (worth a, worth b);
        f =!= null and g =!= null and knows(c, (takeAway(f, g))#0 - strict));
    sure = memoize((node, want) -> (
        n := spelledOut node;
        o := headOf n;
        if not member'(o, conditions) then return sure({"=", n, 0}, not want);
        (a, b) := if o == "<" or o == "<=" then (n#2, n#1) else (n#1, last n);
        strict := if o == "<" or o == ">" then 1 else 0;
        if o == "not" then sure(a, not want)
        else if o == "and" and want or o == "or" and not want then sure(a, want) and sure(b, want)
        else if o == "and" or o == "or" then sure(a, want) or sure(b, want)
        else if o == "is null" then (if want then void a else defined a)
        else if o == "=" then (if want then atLeast(a, b, 0) and atLeast(b, a, 0) else atLeast(a, b, 1) or atLeast(b, a, 1))
        else if want then atLeast(a, b, strict) else atLeast(b, a, 1 - strict)));
    void = memoize(node -> (
        n := spelledOut node;
        o := headOf n;
        if o == "" or o == "is null" then false
        else if o == "null" then true
        else if member'(o, {"coalesce", "and", "or"}) then void n#1 and void n#2
        else if o == "if" then void n#1 or sure(n#1, true) and void n#2 or sure(n#1, false) and void n#3
        else if o == "nullif" then void n#1 or sure({"=", n#1, n#2}, true)
        else any(drop(n, 1), void) or o == "/" and sure({"=", n#2, 0}, true)));
    defined = memoize(node -> (
        n := spelledOut node;
        o := headOf n;
        total := member'(o, {"neg", "+", "-", "*", "floor", "min", "max", "if", "=", "<", "<=", ">", ">=", "not", "and", "or"})
            or o == "gcd" and integral n#1 and integral n#2;
        if o == "/" then defined n#1 and sure({"=", n#2, 0}, false)
        else member'(n, {"d1", "d2", "u1", "u2", "side", "p", "t", "upper_t", "e1", "e2", "betti0"})
            or total and all(drop(n, 1), defined) or worth n =!= null));
    sure(statement, true));

-- The rules. Each gives cases that together hold every ideal of c.
polynomialsOf = c -> c#"at" | c#"facts" | {c#"letters"} | flatten apply(c#"unknowns", u -> drop(u, 1));
absent = (v, ps) -> all(ps, p -> not member(v, support p));
replaced = (c, images) -> (
    phi := map(R, R, apply(gens R, v -> (found := select(images, i -> i#0 == v); if #found > 0 then inR found#0#1 else v)));
    with(c, {"at" => apply(c#"at", p -> phi p), "facts" => apply(c#"facts", p -> tight phi p), "letters" => phi c#"letters",
        "unknowns" => apply(c#"unknowns", u -> {u#0, phi u#1, phi u#2, phi u#3})}));
W = matrix {{1 + w1, w2}, {w3, 1 + w4}};
S1 = k -> matrix {{1_R, k}, {0, 1}};
S2 = k -> matrix {{1_R, 0}, {k, 1}};
spelled = (c, M, letters, open) -> (
    demand(M_(0,0) * M_(1,1) - M_(0,1) * M_(1,0) == 1, "a word's determinant is not 1");
    d := replaced(c, {w1 => M_(0,0) - 1, w2 => M_(0,1), w3 => M_(1,0), w4 => M_(1,1) - 1});
    with(d, {"letters" => d#"letters" + letters, "open" => open}));

-- For a number that is no polynomial: {the unknown at z, what must be known before, what is then >= 0}.
bounds = (c, rule, ps, z) -> (
    if rule == "betti" and c#"open" then {{rule, 0_R, 0_R, 3 + c#"letters" + z}, {}, {w1 + w2 + w3 + w4 - z}}
    else if rule == "e2" and c#"chart" == "sides" then (
        cols := polynomialColumns c;
        (t, twiceE1) := (cols#"t"#0, cols#"e1"#0);
        twiceE2 := twiceE1 - 2*lambdaAt(c, cols, {1, 1}, {0, 1}) + (t - 2)*(t - 3) + 2*z;
        {{rule, 0_R, 0_R, twiceE2}, {}, {(t - 2)*twiceE1 - 2*twiceE2}})
    else if rule == "floor" and #ps == 3 then (
        rest := ps#0 - ps#1 * (ps#2 + z);
        {{rule, ps#0, ps#1, ps#2 + z}, {ps#1 - 1, ps#0 - ps#1 * ps#2}, {rest, ps#1 - 1 - rest}})
    else if rule == "isqrt" and #ps == 2 then
        {{rule, ps#0, 0_R, ps#1 + z}, {ps#1, ps#0 - (ps#1)^2}, {ps#0 - (ps#1 + z)^2, (ps#1 + z + 1)^2 - 1 - ps#0}}
    else if rule == "gcd" and #ps >= 5 and odd(#ps) then (
        room := apply(pack(2, drop(ps, 3)), r -> r#0 * ps#1 + r#1 * ps#2 - 1);
        {{rule, ps#0 * ps#1, ps#0 * ps#2, ps#0 * (1 + z)}, prepend(ps#0, room), apply(room, r -> r - z)})
    else demand(false, "the rule " | rule | " does not apply"));

casesOf = (c, rule, vs, ps) -> (
    given := ok -> demand(ok, "the rule " | rule | " does not apply");
    given all(vs, v -> member(v, drop(gens R, 4)));
    if c === null then (
        given(rule == "exponents" or rule == "sides");
        chart := (side, at, known) -> hashTable {"chart" => rule, "side" => side, "at" => inR \ at, "facts" => known,
            "letters" => 0_R, "open" => rule == "sides", "unknowns" => {}};
        word := {1 + w1, w2, w3, 1 + w4, 1 + x0, 1 + y0};
        return if rule == "exponents" then {chart(null, {a1, b1, a2, b2}, {})}
        else {chart(0, word | {A, B}, {A + B - 1}), chart(1, word | {0, 0}, {}), chart(2, word | {A, B}, {A + B - 1})});
    v := if #vs > 0 then vs#0;
    if rule == "holds" then (demand(trueIn c, "the claims of a case do not make the statement true"); {})
    else if rule == "absurd" then (given knows(c, -1); {})
    else if rule == "sign" then {assume(c, {ps#0}), assume(c, {opposite ps#0})}
    else if rule == "zero" then {replaced(c, {v => 0}), replaced(c, {v => v + 1})}
    else if rule == "order" then (given(v != vs#1); {replaced(c, {v => v + vs#1}), replaced(c, {vs#1 => v + vs#1 + 1})})
    else if rule == "residue" then (
        given(isNumeral ps#0 and constantOf ps#0 >= 1);
        apply(constantOf ps#0, j -> replaced(c, {v => ps#0 * v + j})))
    else if rule == "shift" or rule == "solve" then (
        given(absent(v, ps) and knows(c, v - ps#0) and (rule == "shift" or knows(c, ps#0 - v)));
        {replaced(assume(c, {v}), {v => if rule == "shift" then v + ps#0 else ps#0})})
    else if rule == "first" or rule == "last" then (
        given c#"open";
        prepend(spelled(c, S1 0, 0, false), apply({S1 1, S2 1}, S -> spelled(c, if rule == "first" then S*W else W*S, 1, true))))
    else if rule == "run1" or rule == "run2" then (
        given(c#"open" and absent(v, polynomialsOf c));
        (repeated, other) := if rule == "run1" then (S1 v, S2 1) else (S2 v, S1 1);
        {spelled(c, repeated, v, false), spelled(c, repeated * other * W, v + 1, true)})
    else (
        -- With no variable, the first bound has to fail at z = 1. It falls as z grows, so z = 0.
        given if v === null then knows(c, opposite first last bounds(c, rule, ps, 1_R)) else absent(v, polynomialsOf c | ps);
        named := bounds(c, rule, ps, if v === null then 0_R else v);
        given all(named#1, p -> knows(c, p));
        {with(assume(c, named#2), {"unknowns" => append(c#"unknowns", named#0)})}));

-- A step is {claims, rule, variables, polynomials, a step for each case}. It returns the number of cases that end.
verify = (c, s) -> (
    for claim in s#0 do (
        demand(c =!= null and follows(c, claim), "the claim " | toString claim#0 | " >= 0 does not follow");
        c = assume(c, {inR claim#0}));
    parts := casesOf(c, s#1, s#2, inR \ s#3);
    demand(#parts == #(s#4), "the rule " | s#1 | " gives " | toString(#parts) | " cases, and " | toString(#(s#4)) | " are proved");
    if #parts == 0 then 1 else sum(#parts, k -> verify(parts#k, s#4#k)));

ends = verify(null, certificate);
print("The certificate is accepted: the statement is true in each of " | toString ends | " cases, which cover all ideals.");
print("This relies on the theorems: " | demark(", ", theorems) | ".");
